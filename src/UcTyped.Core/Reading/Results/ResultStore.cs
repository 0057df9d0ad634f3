using System.ComponentModel;
using UcTyped.Binding;
using UcTyped.Matrix;
using UcTyped.Solving;

namespace UcTyped.CompilerServices;

/// <summary>
/// The numbers behind a result, with a copy of the parameters that were solved. Generated properties are views of it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ResultStore
{
    private readonly ParameterSnapshot _parameters;

    // For a routine whose bodies read state: its fields as they were, and the rows that read more than those.
    private IResultOwner? _state;
    private Dictionary<string, Relation[]>? _keptRows;

    internal ResultStore(IResultOwner routine)
        : this(routine, routine.Model, new ParameterSnapshot(routine.Model.Parameters)) { }

    private ResultStore(IResultOwner routine, Model model, ParameterSnapshot parameters)
    {
        Routine = routine;
        Model = model;
        _state = routine.CopyOfState();
        _parameters = parameters;
        Values = new double[Model.ValueCount];
        Duals = new double[Model.ConstraintKeyCount];
        _sparseDuals = Array.ConvertAll(Model.Pooled, _ => new Dictionary<long, double>());
        _denseDuals = new double[]?[Model.Pooled.Length];
    }

    internal IResultOwner Routine { get; }

    internal Model Model { get; }

    internal SolveStatus Status { get; set; } = SolveStatus.Cancelled;

    internal bool HasSolution => !double.IsNaN(Objective);

    internal bool HasDuals { get; set; }

    internal double Objective { get; set; } = double.NaN;

    internal double Bound { get; set; } = double.NegativeInfinity;

    internal PriceKind PriceKind { get; set; }

    internal double HullBound { get; set; } = double.NaN;

    internal double HullGap { get; set; } = double.NaN;

    internal TimeSpan Elapsed { get; set; }

    /// <summary>The part of <see cref="Elapsed"/> spent inside HiGHS.</summary>
    internal TimeSpan SolverTime { get; set; }

    internal IReadOnlyList<Violation> Conflicts { get; set; } = [];

    /// <summary>Found when first asked for, so that a solve does not pay for the text.</summary>
    internal IReadOnlyList<Problem>? Warnings { get; set; }

    /// <summary>Variables, expressions and outputs, each at its member's offset.</summary>
    internal double[] Values { get; }

    /// <summary>By row key; 0 where a constraint has no row.</summary>
    internal double[] Duals { get; }

    /// <summary>The value, or for a constraint the dual, of a member with no index.</summary>
    public double Get(string member) => Numbers(Model.Find(member)!).Span[0];

    /// <summary>The values, or for a constraint the duals, of a member.</summary>
    public Values<T> Get<T>(string member)
        where T : struct, IIndex => new(Model.Find(member)!.AxisArray[0], Numbers(Model.Find(member)!));

    /// <summary>The values, or for a constraint the duals, of a member.</summary>
    public Values<T1, T2> Get<T1, T2>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
    {
        IndexedMember found = Model.Find(member)!;
        return new(found.AxisArray[0], found.AxisArray[1], Numbers(found));
    }

    /// <summary>The values, or for a constraint the duals, of a member.</summary>
    public Values<T1, T2, T3> Get<T1, T2, T3>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex => new(Model.Find(member)!.AxisArray, Numbers(Model.Find(member)!));

    /// <summary>The values, or for a constraint the duals, of a member.</summary>
    public Values<T1, T2, T3, T4> Get<T1, T2, T3, T4>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex => new(Model.Find(member)!.AxisArray, Numbers(Model.Find(member)!));

    /// <summary>The values, or for a constraint the duals, of a member.</summary>
    public Values<T1, T2, T3, T4, T5> Get<T1, T2, T3, T4, T5>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex
        where T5 : struct, IIndex => new(Model.Find(member)!.AxisArray, Numbers(Model.Find(member)!));

    /// <summary>An axis.</summary>
    public Axis<T> GetAxis<T>(string member)
        where T : struct, IIndex => (Axis<T>)Model.FindAxis(member);

    internal ReadOnlyMemory<double> Numbers(IndexedMember member)
    {
        RequireSolution();
        if (member is RowFamily { Pool: not null } pooled)
            return DenseDuals(pooled);
        return (member.Info.Kind == MemberKind.Constraint ? Duals : Values).AsMemory(member.Offset, member.Size);
    }

    /// <summary>
    /// The values that a parameter had in the solve, by its position in <see cref="Model.Parameters"/>.
    /// </summary>
    internal double[] SolvedParameter(int position) => _parameters.ValuesAt(position);

    internal void RequireSolution()
    {
        if (!HasSolution)
            throw new InvalidOperationException($"There is no solution to read: the status is {Status}.");
    }

    /// <summary>
    /// A routine of its own with the parameters that were solved, in which variables have this result's values.
    /// </summary>
    internal IResultOwner Replay()
    {
        IResultOwner replica = (_state ?? Routine).Replica(Model, _parameters);
        replica.Model.SetPoint(HasSolution ? Values : null);
        foreach ((string key, Relation[] rows) in _keptRows ?? [])
            ((RowFamily)replica.Model.Find(key)!).AsWritten = flat => rows[flat];
        return replica;
    }

    /// <summary>
    /// Runs at once the bodies that read what cannot be copied, which a result otherwise runs when asked.
    /// </summary>
    internal void KeepSharedState(RoutineResult result)
    {
        if ((Model.StateRead & CodeTraits.ReadsShared) != 0)
            KeepRowsAndWarnings(result);
    }

    private void KeepRowsAndWarnings(RoutineResult result)
    {
        try
        {
            if (HasSolution)
            {
                Model model = Replay().Model;
                _keptRows = model
                    .Stored.Concat(model.Expressions)
                    .Concat(model.Objectives)
                    .Where(family => model.StateReadBy(family.Info).HasFlag(CodeTraits.ReadsShared))
                    .ToDictionary(
                        family => family.Info.Key,
                        family => Enumerable.Range(0, family.Size).Select(family.AsWritten).ToArray()
                    );
            }
            if (Model.Info.CodeMap.StateReadBy("Review").HasFlag(CodeTraits.ReadsShared))
                _ = result.Warnings;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The solution is not lost for that: whoever asks for the verification or the warnings gets the exception.
        }
    }

    /// <summary>Overwrites this with what the solver found, for the routine's parameters as they are now.</summary>
    internal void Take(Solution solution)
    {
        Restart();
        Status = solution.Status;
        Bound = solution.Bound;
        HasDuals = solution.HasDuals;
        PriceKind = solution.PriceKind;
        HullBound = solution.Hull.Bound;
        HullGap = SolveProgress.RelativeGap(solution.Hull.Cost, solution.Hull.Bound);
        KeepLinearised(solution);
        SolverTime = solution.SolverTime;
        if (solution.Conflicts.Count > 0)
            Conflicts = [.. solution.Conflicts.Select(Describe)];
        if (HasDuals)
            solution.Duals.AsSpan(0, Duals.Length).CopyTo(Duals);
        TakePooledDuals();
        if (!double.IsNaN(solution.Objective))
        {
            solution.Columns.AsSpan(0, Model.ColumnCount).CopyTo(Values);
            Complete();
            // In a schedule that was not priced, the column for a maximum may stand above it.
            RowSet cost = Routine.Assembler.Objective;
            Objective = cost.Inner.Count > 0 && !HasDuals ? cost.TotalAt(Values) : solution.Objective;
        }
        TakeWarnings(solution.Warnings);
    }

    private Violation Describe(Conflict conflict)
    {
        RowFamily family = Model.OwnerIn(Model.Constraints, conflict.Key);
        return Violation.Of(Routine, family, conflict.Key - family.Offset, conflict.Amount);
    }

    /// <summary>
    /// Forgets the last solve, and takes the routine's parameters as they are now. The values stay until they are
    /// overwritten.
    /// </summary>
    private void Restart()
    {
        _state = Routine.CopyOfState();
        _keptRows = null;
        _parameters.Retake();
        Objective = double.NaN;
        Conflicts = [];
        Warnings = null;
    }

    internal void ComputeExpressions()
    {
        RowSet expressions = Routine.Assembler.Expressions;
        double[] point = expressions.Inner.Extend(Values);
        for (int row = 0; row < expressions.Count; row++)
            Values[expressions.Keys[row]] = expressions.Activity(row, point) - expressions.Rhs[row];
        for (int term = 0; term < expressions.Squares.Count; term++)
            Values[expressions.Keys[expressions.Squares[term].Row]] += expressions.Squares.Value(term, point);
    }

    /// <summary>Computes the expressions and the outputs from the columns and the duals.</summary>
    internal void Complete()
    {
        Model model = Routine.Model;
        ComputeExpressions();
        if (!HasDuals)
            Array.Fill(Duals, double.NaN);
        foreach (RowFamily constraint in model.Stored)
            constraint.Duals = Duals.AsMemory(constraint.Offset, constraint.Size);
        foreach (RowFamily constraint in model.Pooled)
            constraint.SparseDuals = HasDuals ? SparseDualsOf(constraint) : null;
        model.SetPoint(Values);
        try
        {
            foreach (OutputFamily output in model.Outputs)
                output.Fill(Values.AsSpan(output.Offset, output.Size));
        }
        finally
        {
            model.SetPoint(null);
        }
    }

    /// <summary>
    /// The columns of <paramref name="model"/>, matched by name and id. Continuous variables that this result lacks are
    /// 0.
    /// </summary>
    internal double[] PointFor(Model model)
    {
        RequireSolution();
        if (model == Model && !Values.AsSpan(0, model.ColumnCount).Contains(double.NaN))
            return Values;
        double[] point = new double[model.ColumnCount];
        foreach (Variable variable in model.Variables.Where(variable => variable.Size > 0))
        {
            var source = Model.Find(variable.Info.Key) as Variable;
            int[][]? positions =
                source?.AxisArray.Length == variable.AxisArray.Length
                    ?
                    [
                        .. variable.AxisArray.Select(
                            (axis, i) => axis.Ids.Select(source.AxisArray[i].IndexOf).ToArray()
                        ),
                    ]
                    : null;
            if (source is null || positions is null || positions.Any(list => list.Contains(-1)))
            {
                if (variable.IsInteger)
                {
                    throw new ArgumentException(
                        $"The result does not give every value of {variable.Info.Name}: "
                            + $"it is of another routine or has other ids."
                    );
                }
                continue;
            }
            for (int flat = 0; flat < variable.Size; flat++)
            {
                int at = 0;
                for (int i = 0; i < positions.Length; i++)
                    at = (at * source.AxisArray[i].Count) + positions[i][variable.PositionOn(i, flat)];
                point[variable.Offset + flat] = double.IsNaN(Values[source.Offset + at])
                    ? 0
                    : Values[source.Offset + at];
            }
        }
        return point;
    }

    internal ResultStore Copy()
    {
        var copy = new ResultStore(Routine, Model, _parameters.Copy())
        {
            Status = Status,
            HasDuals = HasDuals,
            Objective = Objective,
            Bound = Bound,
            PriceKind = PriceKind,
            HullBound = HullBound,
            HullGap = HullGap,
            Elapsed = Elapsed,
            SolverTime = SolverTime,
            Conflicts = Conflicts,
        };
        copy._state = _state;
        Values.CopyTo(copy.Values, 0);
        Duals.CopyTo(copy.Duals, 0);
        for (int i = 0; i < _sparseDuals.Length; i++)
            copy._sparseDuals[i] = new(_sparseDuals[i]);
        return copy;
    }
}
