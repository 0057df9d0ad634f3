using System.ComponentModel;
using UcTyped.CompilerServices;
using UcTyped.Export;

namespace UcTyped;

/// <summary>
/// The outcome of a solve. Each routine has a generated record derived from this one, with a property for every axis,
/// variable, expression and output. Reading a value throws when there is no solution. Later edits and solves leave a
/// result as it is.
/// </summary>
public record RoutineResult
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal RoutineResult(ResultStore store)
    {
        Store = store;
        Duals = CreateGeneratedDuals(store);
    }

    /// <summary>The routine that was solved.</summary>
    public RoutineInfo RoutineInfo => Store.Model.Info;

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status => Store.Status;

    /// <summary>Whether there are values to read.</summary>
    public bool HasSolution => Store.HasSolution;

    /// <summary>
    /// Whether the duals are known. They are NaN for a solution that was stopped before it could be priced.
    /// </summary>
    public bool HasDuals => Store.HasDuals;

    /// <summary>The true cost of the solution, squares included; NaN when there is none.</summary>
    public double Objective => Store.Objective;

    /// <summary>A proven lower bound on the optimum; negative infinity when none is known.</summary>
    public double Bound => Store.Bound;

    /// <summary>
    /// The distance from cost to bound, relative to the cost or to 1 if that is larger; NaN when there is no solution.
    /// </summary>
    public double Gap => SolveProgress.RelativeGap(Objective, Bound);

    /// <summary>
    /// What the duals, and so the prices, are those of. A solve that was stopped may have another kind than it asked
    /// for.
    /// </summary>
    public PriceKind PriceKind => Store.PriceKind;

    /// <summary>
    /// The cost less all the uplift that relaxed or convex-hull prices leave, which no schedule can undercut. Under
    /// exact convex-hull prices it is the optimum over the units' hulls. NaN under fixed prices.
    /// </summary>
    public double HullBound => Store.HullBound;

    /// <summary>How far, as a fraction, <see cref="HullBound"/> can be below that optimum.</summary>
    public double HullGap => Store.HullGap;

    /// <summary>How long the solve took.</summary>
    public TimeSpan Elapsed => Store.Elapsed;

    /// <summary>
    /// The duals of every constraint, with the integer variables fixed: the change in cost for each unit added to a
    /// row's right-hand side.
    /// </summary>
    public RoutineDuals Duals { get; }

    /// <summary>
    /// For an infeasible model, rows that would have to give way, and by how much, for a solution to exist.
    /// </summary>
    public IReadOnlyList<Violation> Conflicts => Store.Conflicts;

    /// <summary>What is suspicious in the data or the solution.</summary>
    public IReadOnlyList<Problem> Warnings => Store.Warnings ??= Store.Replay().WarningsAbout(this);

    /// <summary>Every variable, expression and output, for code that does not know the routine.</summary>
    public IReadOnlyList<ResultTable> Tables =>
        [.. Store.Model.Valued.Select(member => new ResultTable(member, Store.Numbers(member)))];

    /// <summary>
    /// The cost by kind: what each expression marked as a cost adds to the objective, less the kinds inside it, and
    /// <c>other</c> for what the objective has beyond them.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, double>> Costs
    {
        get
        {
            Store.RequireSolution();
            return CostShares.Of(Store);
        }
    }

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal ResultStore Store { get; }

    /// <summary>
    /// Runs every body as plain C# at this solution, with the parameters that were solved, and lists what does not
    /// hold.
    /// </summary>
    /// <param name="tolerance">
    /// The violation allowed, relative to the size of a row's sides where that is above 1.
    /// </param>
    public Verification Verify(double tolerance = 1e-5)
    {
        Store.RequireSolution();
        return new Verification(Store, tolerance);
    }

    /// <summary>
    /// A copy with one value of a variable changed and nothing recomputed, to <see cref="Verify"/> an edited schedule
    /// or to solve from it.
    /// </summary>
    /// <param name="variable">The variable's published or C# name.</param>
    /// <param name="ids">One id for each of its axes.</param>
    /// <param name="value">The new value.</param>
    public RoutineResult WithValue(string variable, ReadOnlySpan<string> ids, double value)
    {
        Store.RequireSolution();
        Variable found = Array.Find(Store.Model.Variables, candidate =>
            candidate.Info.Name == variable || candidate.Info.MemberName == variable
        ) ?? throw new KeyNotFoundException($"{RoutineInfo.Name} has no variable '{variable}'.");
        ResultStore copy = Store.Copy();
        copy.Values[found.Offset + found.Flat(ids)] = value;
        return Store.Routine.Wrap(copy);
    }

    /// <summary>
    /// Writes tidy CSV files, each whole or not at all: one for each combination of axes, such as <c>gen_slot.csv</c>,
    /// with a column for each member. <c>columns.csv</c> gives their units and meanings.
    /// </summary>
    /// <param name="folder">The folder. It is created if it does not exist.</param>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public void WriteCsv(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        CsvExport.Write(this, folder);
    }

    /// <summary>The routine, the status and the cost.</summary>
    public sealed override string ToString() =>
        HasSolution
            ? FormattableString.Invariant($"{RoutineInfo.Name}: {Status}, cost {Objective:G10}, bound {Bound:G10}")
            : $"{RoutineInfo.Name}: {Status}, no solution";

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual RoutineDuals CreateGeneratedDuals(ResultStore store) => new(store);
}
