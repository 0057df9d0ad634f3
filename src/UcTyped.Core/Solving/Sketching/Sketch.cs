using UcTyped.Highs;
using UcTyped.Solving.Blocks;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Sketching;

/// <summary>
/// A quick, rough solution of a relaxation and its prices, without the simplex method. The blocks take turns: each
/// plans its best schedule at the present prices, and moves towards it until the prices have answered.
/// </summary>
internal sealed class Sketch
{
    // A link's price moves by this many times its size over all that the blocks can give. Supply curves are steeper
    // than their mean where it matters, and a link that needs more grows stiffer by itself.
    private const double StiffnessFactor = 5;

    // A link that the blocks hardly reach is taken to have this share of the widest reach, or its price would be wild.
    private const double LeastReach = 1e-4;

    // Statuses stop changing after about this many sweeps.
    private const int RoundingSweeps = 30;

    // Each of those is a little stiffer, so that two blocks do not swap places for ever. Faster gives dearer schedules.
    private const double Firming = 1.03;

    // With the statuses held, the prices start near their limit.
    private const int DispatchSweeps = 20;

    private readonly SolveRun _run;
    private readonly LinearProgram _model;
    private readonly Partition _partition;
    private readonly Planner _planner;
    private readonly Member[] _members;
    private readonly double[] _costs;
    private readonly double[] _plan;

    // The order of turns changes, or the first blocks would take every gain. The seed keeps solves repeatable.
    private readonly Random _random = new(1);
    private Links _links;
    private LinkPrices _prices = null!;
    private int[] _loose = [];

    private enum Mode
    {
        Relaxing,
        Rounding,
        Dispatching,
    }

    /// <param name="model">The relaxation, which may gain links.</param>
    /// <param name="complete">A copy with all the rows of its blocks.</param>
    /// <param name="partition">Its blocks.</param>
    /// <param name="map">Its columns in the full model.</param>
    /// <param name="switches">What those stand for.</param>
    /// <param name="run">The clock.</param>
    public Sketch(
        LinearProgram model,
        LinearProgram complete,
        Partition partition,
        ColumnMap map,
        Switches switches,
        SolveRun run
    )
    {
        _run = run;
        _model = model;
        _partition = partition;
        _links = new Links(model, partition);
        List<int>[] rows = Array.ConvertAll(partition.Columns, _ => new List<int>());
        for (int row = 0; row < complete.RowCount; row++)
        {
            if (partition.BlockOfRow(complete.ColumnsOf(row)) is >= 0 and int block)
                rows[block].Add(row);
        }
        var reader = new OutlineReader(complete, map, switches, _links);
        _members =
        [
            .. partition
                .Columns.Select((columns, block) => reader.Read(columns, rows[block]))
                .OfType<Outline>()
                .Select(outline => new Member(outline)),
        ];
        _costs = new double[model.ColumnCount];
        _plan = new double[model.ColumnCount];
        _planner = new Planner(_costs, _members.Select(member => member.IsOn.Length).DefaultIfEmpty().Max());
        Solution =
        [
            .. Enumerable
                .Range(0, model.ColumnCount)
                .Select(column => Math.Min(Math.Max(0, model.ColumnLower[column]), model.ColumnUpper[column])),
        ];
    }

    /// <summary>The number of blocks that it has an outline of. The others stand idle.</summary>
    public int OutlineCount => _members.Length;

    /// <summary>The LP's columns. Those that no link holds may be left at 0.</summary>
    public double[] Solution { get; }

    /// <summary>The prices by the ids of their rows, as a mean over the last sweeps.</summary>
    public Dictionary<long, double> Prices { get; private set; } = [];

    /// <summary>Takes the links that the relaxation has now, with prices to start from.</summary>
    public void TakeLinks(Dictionary<long, double> prices)
    {
        _links = new Links(_model, _partition);
        _loose =
        [
            .. Enumerable
                .Range(0, Solution.Length)
                .Where(column => _partition.BlockOf[column] == Partition.None && !_links.Of(column).IsEmpty),
        ];
        _prices = new LinkPrices(
            _links,
            Stiffness(),
            Array.ConvertAll(_links.Ids, id => prices.GetValueOrDefault(id)),
            Solution
        );
    }

    /// <summary>Sweeps with statuses free to be fractional.</summary>
    public void Relax(int sweeps) => Settle(sweeps, Mode.Relaxing);

    /// <summary>Makes every status whole, and leaves the prices of a dispatch at those statuses.</summary>
    /// <param name="cushion">
    /// The share of each requirement to keep in hand, against what the outlines leave out.
    /// </param>
    /// <param name="keepsRamps">Whether to count only on what a block can reach from its level before.</param>
    public void Round(double cushion, bool keepsRamps)
    {
        _prices.Cushion = cushion;
        _planner.KeepsRamps = keepsRamps;
        for (int sweep = 0; sweep < RoundingSweeps && !_run.IsStopped; sweep++)
        {
            _prices.Firmness *= Firming;
            Sweep(Mode.Rounding);
        }
        _prices.Cushion = 0;
        _prices.Firmness = 1;
        _planner.KeepsRamps = false;
        Settle(DispatchSweeps, Mode.Dispatching);
    }

    private void Settle(int sweeps, Mode mode)
    {
        double[] sums = new double[_links.Count];
        // The prices swing about their limit, and have come near it by the last third.
        int averaged = (sweeps + 2) / 3;
        for (int sweep = 0; sweep < sweeps && !_run.IsStopped; sweep++)
        {
            Sweep(mode);
            for (int link = 0; sweep >= sweeps - averaged && link < sums.Length; link++)
                sums[link] += _prices.Now[link];
        }
        Prices = Enumerable.Range(0, sums.Length).ToDictionary(link => _links.Ids[link], link => sums[link] / averaged);
    }

    private void Sweep(Mode mode)
    {
        _random.Shuffle(_members);
        foreach (Member member in _members)
            Move(member, mode);
        foreach (int column in _loose)
            Move(column);
        _prices.Settle();
    }

    private void Move(Member member, Mode mode)
    {
        foreach (int column in member.Columns)
            _costs[column] = _model.Cost[column] - _links.Earnings(column, _prices.Now);
        member.IsOn.CopyTo(member.Planned, 0);
        if (mode != Mode.Dispatching && !_planner.Schedule(member.Outline, member.Planned))
            return;
        bool isSame = member.IsWhole && member.Planned.AsSpan().SequenceEqual(member.IsOn);
        (double otherCost, double share) = Propose(member, member.Planned);
        if (mode == Mode.Rounding && !isSame)
        {
            // Past a half, the whole step gains more than it costs.
            share = share > 0.5 || !member.IsWhole ? 1 : 0;
            if (share == 0)
            {
                _prices.Accept(0);
                member.IsOn.CopyTo(member.Planned, 0);
                (otherCost, share) = Propose(member, member.Planned);
                isSame = true;
            }
        }
        share = member.HasMoved ? share : 1;
        _prices.Accept(share);
        if (share == 0)
            return;
        foreach (int column in member.Columns)
            Solution[column] += share * (_plan[column] - Solution[column]);
        member.OtherCost += share * (otherCost - member.OtherCost);
        member.IsWhole = share == 1 || isSame;
        member.HasMoved = true;
        member.Planned.CopyTo(member.IsOn, 0);
    }

    private (double OtherCost, double Share) Propose(Member member, bool[] isOn)
    {
        double otherCost = _planner.Dispatch(member.Outline, isOn, _plan);
        double gain = member.OtherCost - otherCost;
        foreach (int column in member.Columns)
        {
            double change = _plan[column] - Solution[column];
            gain -= _costs[column] * change;
            _prices.Propose(column, change);
        }
        return (otherCost, _prices.BestShare(gain));
    }

    private void Move(int column)
    {
        double cost = _model.Cost[column] - _links.Earnings(column, _prices.Now);
        if (cost >= 0 && Solution[column] == _model.ColumnLower[column])
            return;
        double value = Math.Clamp(
            Solution[column] - (cost / _prices.Resistance(column)),
            _model.ColumnLower[column],
            _model.ColumnUpper[column]
        );
        _prices.Propose(column, value - Solution[column]);
        _prices.Accept(share: 1);
        Solution[column] = value;
    }

    /// <summary>
    /// A link's price should change by about its own size over all that the blocks can give. Both are read off the
    /// blocks at their highest levels.
    /// </summary>
    private double[] Stiffness()
    {
        double[] ranges = new double[_links.Count];
        List<(double UnitCost, double Cost)> offers = [];
        foreach (OutlineSlot slot in _members.SelectMany(member => member.Outline.Slots))
        {
            if (slot.Level < 0 || slot.Most <= 0)
                continue;
            double cost =
                slot.CostAtLeast
                + (_model.Cost[slot.Level] * slot.Most)
                + (slot.Status < 0 ? 0 : _model.Cost[slot.Status]);
            offers.Add((Math.Abs(cost) / slot.Most, slot.Most));
            foreach (int column in (ReadOnlySpan<int>)[slot.Level, slot.Spare])
            {
                for (int k = 0; column >= 0 && k < _links.Of(column).Length; k++)
                    ranges[_links.Of(column)[k]] += slot.Most * _links.ValuesOf(column)[k] * _links.ValuesOf(column)[k];
            }
        }
        double[] unitCosts =
        [
            .. offers.Select(offer => offer.UnitCost).Where(cost => cost > 0).DefaultIfEmpty(1).Order(),
        ];
        double price = unitCosts[unitCosts.Length / 2];
        double least = Math.Max(ranges.DefaultIfEmpty().Max(), 1) * LeastReach;
        return Array.ConvertAll(ranges, range => StiffnessFactor * price / Math.Max(range, least));
    }

    private sealed class Member(Outline outline)
    {
        public Outline Outline => outline;

        public int[] Columns { get; } =
        [
            .. outline
                .Slots.SelectMany(slot => new[] { slot.Status, slot.Start, slot.Stop, slot.Level, slot.Spare })
                .Where(column => column >= 0),
        ];

        /// <summary>The statuses that it last moved towards.</summary>
        public bool[] IsOn { get; } = new bool[outline.Slots.Length];

        public bool[] Planned { get; } = new bool[outline.Slots.Length];

        /// <summary>The cost of the block's columns that the outline leaves out.</summary>
        public double OtherCost { get; set; }

        public bool HasMoved { get; set; }

        /// <summary>Whether it has reached <see cref="IsOn"/>, and is no mixture.</summary>
        public bool IsWhole { get; set; }
    }
}
