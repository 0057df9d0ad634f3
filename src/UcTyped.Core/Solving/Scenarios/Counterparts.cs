using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// Pairs the columns and rows of one scenario with those of another by what they stand for, since two cases may list
/// their rows in different orders, and each pool takes rows in an order of its own.
/// </summary>
internal sealed class Counterparts
{
    private readonly Model _leadModel;

    // By axis of either scenario: each element's position in the other.
    private readonly Dictionary<Axis, int[]> _positions = [];

    // For each pooled constraint, the place in this scenario's pool of each of the lead's combinations.
    private readonly Dictionary<RowFamily, Dictionary<long, int>> _places = [];

    private Counterparts(Future future, Future lead)
    {
        Future = future;
        _leadModel = lead.Model;
        Columns = new int[future.Matrix.ColumnCount];
    }

    public Future Future { get; }

    /// <summary>For each of the scenario's columns, the lead's.</summary>
    public int[] Columns { get; }

    /// <summary>Null, with the cause, if they do not pair off.</summary>
    public static Counterparts? Find(Future future, Future lead, out string cause)
    {
        var found = new Counterparts(future, lead);
        cause = found.Match(lead) is { } difference
            ? $"scenarios '{lead.Name}' and '{future.Name}' differ in {difference}"
            : "";
        return cause.Length == 0 ? found : null;
    }

    /// <summary>A point of the lead's in the scenario's columns.</summary>
    public double[] PointIn(double[] leadPoint) => Array.ConvertAll(Columns, column => leadPoint[column]);

    /// <summary>The key of the row that stands for one of the lead's; -1 if its pool lacks it.</summary>
    public int KeyOf(int leadKey, Func<Model, RowFamily[]> familiesOf)
    {
        RowFamily[] leadFamilies = familiesOf(_leadModel);
        RowFamily leadFamily = Model.OwnerIn(leadFamilies, leadKey);
        RowFamily family = familiesOf(Future.Model)[Array.IndexOf(leadFamilies, leadFamily)];
        int flat = leadKey - leadFamily.Offset;
        if (leadFamily.Pool is null)
            return family.Offset + (int)Other(leadFamily, flat);
        return _places[leadFamily].TryGetValue(leadFamily.Pool.Rows[flat], out int place) ? family.Offset + place : -1;
    }

    /// <summary>Has the lead write the pooled rows that the scenario has.</summary>
    public void CopyPoolsTo(Future lead)
    {
        foreach ((int i, RowFamily family) in Future.Model.Pooled.Index())
            lead.Include(_leadModel.Pooled[i], [.. family.Pool!.Rows.Select(row => Other(family, row))]);
    }

    /// <summary>Has the scenario write the pooled rows that the lead has.</summary>
    public void CopyPoolsFromLead()
    {
        foreach ((RowFamily family, RowFamily leadFamily) in Future.Model.Pooled.Zip(_leadModel.Pooled))
        {
            Future.Include(family, [.. leadFamily.Pool!.Rows.Select(row => Other(leadFamily, row))]);
            _places[leadFamily] = family
                .Pool!.Rows.Index()
                .ToDictionary(row => Other(family, row.Item), row => row.Index);
        }
    }

    /// <summary>What keeps the two from pairing off, or null.</summary>
    private string? Match(Future lead)
    {
        Model model = Future.Model;
        foreach ((string name, Axis axis) in model.Axes)
        {
            Axis leadAxis = _leadModel.Axes[name];
            if (AxisMatch.Find(model, axis, _leadModel, leadAxis) is not { } positions)
                return $"the rows of {axis.Table?.Name ?? leadAxis.Table?.Name ?? name}";
            if (!positions.SequenceEqual(Enumerable.Range(0, axis.Count)))
            {
                _positions[axis] = positions;
                _positions[leadAxis] = [.. Enumerable.Range(0, axis.Count).OrderBy(i => positions[i])];
            }
        }

        // What stands for Abs, Max, Min and When is numbered as it is met, and has no ids.
        if (!Future.HasLayoutOf(lead) || (Future.IsLinearised && _positions.Count > 0))
            return "the number or the order of their terms of Abs, Max, Min or When";
        foreach ((Variable variable, Variable leadVariable) in model.Variables.Zip(_leadModel.Variables))
        {
            for (int flat = 0; flat < variable.Size; flat++)
                Columns[variable.Offset + flat] = leadVariable.Offset + (int)Other(variable, flat);
        }
        bool isPlanPaired = Future.Shared.TrueForAll(column =>
            lead.Common[Columns[column]] is int common && (common < 0 || common == Future.Common[column])
        );
        return isPlanPaired ? null : "what the elements of the plan refer to";
    }

    /// <summary>The number that a combination of a member's indices has in the other scenario.</summary>
    private long Other(IndexedMember member, long combination)
    {
        if (_positions.Count == 0)
            return combination;
        var all = new Combinations(member.AxisArray);
        Span<int> at = stackalloc int[member.AxisArray.Length];
        all.Locate(combination, at);
        for (int i = 0; i < at.Length; i++)
            at[i] = _positions.GetValueOrDefault(member.AxisArray[i])?[at[i]] ?? at[i];
        return all.NumberOf(at);
    }
}
