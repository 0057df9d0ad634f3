namespace UcTyped.Solving.Search;

/// <summary>
/// Every number that tunes the search. None can make an answer wrong: they decide only how soon it is proven. A "share"
/// is a share of the gap asked for, unless it says otherwise.
/// </summary>
internal static class SearchTuning
{
    /// <summary>An error in cost of this share is not worth a tangent or a MIP.</summary>
    public const double NegligibleShare = 0.05;

    /// <summary>
    /// A schedule's cost is what the gap is measured from, so its squares are refined well inside the gap.
    /// </summary>
    public const double DispatchShare = 0.02;

    /// <summary>
    /// Up to this many integer columns, branching settles a model sooner than searching parts of it would.
    /// </summary>
    public const int SmallIntegerCount = 1000;

    public static class Relaxation
    {
        /// <summary>
        /// Before the dive, the LP only has to guide it, so rounds that gain less than this share can wait.
        /// </summary>
        public const double RoughShare = 0.2;

        /// <summary>
        /// However small the gap, a first schedule does not wait for a larger model's bound to be finer than this.
        /// </summary>
        public const double FinestRoughGain = 2e-4;

        /// <summary>After the dive, any gain that a cheap LP round offers spares far dearer branching.</summary>
        public const double FineShare = 0.01;

        /// <summary>
        /// A lazy row within this fraction of its limit is loaded, since a MIP solution that breaks one costs a whole
        /// run.
        /// </summary>
        public const double NearLimit = 0.05;
    }

    public static class Decomposition
    {
        /// <summary>
        /// A row of this many entries is taken to tie all units together. A unit's own rows are no longer than its
        /// horizon.
        /// </summary>
        public const int ShortestLink = 100;

        /// <summary>Prices that have not settled by then are better left to the whole relaxation.</summary>
        public const int MostRounds = 8;

        /// <summary>
        /// A second round of cuts gives most of their gain, and the next prices would want others anyway.
        /// </summary>
        public const int MostCutRounds = 2;

        /// <summary>
        /// A shortage costs this many times the highest price: enough to bring units in, too little to bring in all.
        /// </summary>
        public const double CeilingFactor = 3;

        /// <summary>The rounds stop short of a smaller gap, which only branching can close.</summary>
        public const double SmallestGap = 2e-3;

        /// <summary>
        /// The part may lie this share above the bound, which leaves the rest of the gap for rounding it.
        /// </summary>
        public const double CloseShare = 0.5;

        /// <summary>The part and the bound are each refined to well within <see cref="CloseShare"/>.</summary>
        public const double PartShare = 0.2;

        /// <summary>Finer than the part's, since this error is lost from the bound itself.</summary>
        public const double TangentShare = 0.1;

        /// <summary>The part is meant to be small; the next round frees whatever it lacks.</summary>
        public const int Reach = 1;
    }

    public static class Dive
    {
        /// <summary>A unit that is rounded on must be able to stay on for a typical minimum time.</summary>
        public const int Reach = 4;

        /// <summary>Each round halves what is fractional, so a dive this long is going nowhere.</summary>
        public const int MostRounds = 100;

        /// <summary>
        /// Each infeasible rounding costs an LP, and this many cost about what a neighbourhood's MIP does.
        /// </summary>
        public const int MostSetbacks = 40;

        /// <summary>
        /// Everything is rounded up at once if that uses only this share; the squares' error may need the rest.
        /// </summary>
        public const double RoundAllShare = 0.8;
    }

    public static class Neighbourhood
    {
        /// <summary>
        /// Each round of a probe finds the replacements of the last round's replacements, and few are new after this.
        /// </summary>
        public const int ProbeRounds = 4;

        /// <summary>What is less than half on is pushed off, to see what would replace it.</summary>
        public const double PushDownBelow = 0.5;

        /// <summary>Lower than a half, since switching on is the safer guess and shows what could go instead.</summary>
        public const double PushUpAbove = 0.3;

        /// <summary>
        /// The first part is a quick try, worth its MIP only with at most this fraction of the integer columns.
        /// </summary>
        public const double LargestFirstPart = 0.05;

        /// <summary>
        /// With more than this fraction, the root of a part costs about as much as that of the whole, and proves
        /// nothing.
        /// </summary>
        public const double LargestProbedPart = 0.4;

        /// <summary>
        /// A wider part is tried only after one below this fraction, since it would otherwise be too large.
        /// </summary>
        public const double LargestToWiden = 0.2;

        /// <summary>
        /// The wider part is a last try before the whole MIP, and so has less to gain than the probed one.
        /// </summary>
        public const double LargestWidePart = 0.3;

        /// <summary>
        /// The part's LP decides whether its MIP could gain more than is negligible, so it is as exact as that.
        /// </summary>
        public const double LpShare = NegligibleShare;

        /// <summary>Whatever a part's MIP leaves unfound is lost from the gap of the whole.</summary>
        public const double MipShare = 0.1;

        /// <summary>
        /// HiGHS finds its good solutions at the root; branching is better spent on the whole, where it gives a bound.
        /// </summary>
        public const int MostNodes = 1;

        /// <summary>
        /// HiGHS's default amount of strong branching. The whole MIP does without, as its nodes are too dear.
        /// </summary>
        public const int StrongBranchings = 8;
    }

    public static class BranchAndCut
    {
        /// <summary>Just inside the gap, so that rounding cannot leave HiGHS content and the gap open.</summary>
        public const double LinearShare = 0.999;

        /// <summary>The tangents underestimate the squares, and the rest of the gap is kept for that.</summary>
        public const double QuadraticShare = 0.8;

        /// <summary>
        /// A run that learnt nothing is repeated with its gap times this, which reaches the tolerances in a few runs.
        /// </summary>
        public const double StuckFactor = 0.25;
    }
}
