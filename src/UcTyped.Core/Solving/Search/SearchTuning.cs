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

    /// <summary>
    /// A solution that is further than this from the bound differs from the good ones almost everywhere.
    /// </summary>
    public const double MisleadingGap = 0.015;

    public static class Relaxation
    {
        /// <summary>
        /// The first rounds of rounding cuts give nearly all their gain, and each slows every later LP.
        /// </summary>
        public const int MostRoundingRounds = 5;

        /// <summary>A round of them that gains less than this share is the last.</summary>
        public const double RoundingShare = 0.02;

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

    public static class Sketch
    {
        /// <summary>With fewer than this fraction of the blocks, the prices would be worse than none.</summary>
        public const double LeastOutlined = 0.8;

        /// <summary>
        /// The share of each requirement to keep in hand, and whether to keep to ramps, for one try at a schedule after
        /// another. Each is more often feasible than the last, and dearer.
        /// </summary>
        public static readonly (double Cushion, bool KeepsRamps)[] Cautions =
        [
            (0.002, false),
            (0.01, true),
            (0.1, true),
        ];

        /// <summary>From no prices at all, this many sweeps show which lazy rows matter.</summary>
        public const int FirstSweeps = 20;

        /// <summary>New links only have to move the solution enough to show the next ones.</summary>
        public const int SweepsForNewLinks = 10;

        /// <summary>The relaxation finds whatever is still missing after these.</summary>
        public const int MostLinkRounds = 12;

        /// <summary>
        /// After these, the prices give a bound within a few hundredths of a percent of the relaxation's.
        /// </summary>
        public const int LastSweeps = 60;

        /// <summary>
        /// A round of cuts costs the blocks far less than the whole LP, so even this fraction of the bound repays it.
        /// </summary>
        public const double LeastBlockGain = 1e-5;
    }

    public static class Tree
    {
        /// <summary>About one descent: a second seldom gains what the windows do in the same time.</summary>
        public const int Solves = 100;

        /// <summary>The other side is tried only where the nearer one costs more than this share.</summary>
        public const double LookAheadShare = 0.02;

        /// <summary>Each level is an LP, and a part that needs more is one for HiGHS's cuts.</summary>
        public const int MostDepth = 300;
    }

    public static class Windows
    {
        /// <summary>
        /// Covers a peak. At twice as many slots, a window takes ten times as long and gains no more.
        /// </summary>
        public const int Width = 6;

        /// <summary>A window has few large units in doubt, so a second descent seldom finds more.</summary>
        public const int Solves = 30;

        /// <summary>A window is idle if it gains less than this fraction of what the gap still needs.</summary>
        public const double LeastGain = 0.1;

        /// <summary>After this many idle windows in a row, what is wrong spans more slots than one has.</summary>
        public const int MostIdle = 4;

        /// <summary>The slots on either side in which a slow unit ramps to what the window asks.</summary>
        public const int Margin = 3;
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
