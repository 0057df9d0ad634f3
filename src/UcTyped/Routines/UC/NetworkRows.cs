using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Routines;

/// <summary>
/// Finds where a subclass's rows make another network than the susceptances do. Outage factors need two things: a flow
/// is its line's susceptance times an angle difference, and a balance has these flows and no others. Whatever else is
/// injected or limited leaves them true.
/// </summary>
internal sealed class NetworkRows(UC routine, OwnCode code, Func<Line, Slot, double> susceptanceAt)
{
    // As a share of a coefficient: what another order of the same arithmetic changes, with room to spare.
    private const double Tolerance = 1e-8;

    private readonly RowSet _rows = new();
    private readonly ColumnMarks _marks = new(routine.Model.ColumnCount);

    // By bus, the coefficient that its angle should have in the row at hand.
    private readonly Dictionary<int, double> _expected = [];

    /// <summary>The member that changes the network, if any does.</summary>
    public string? FindChange(string flow, string balance, string injection)
    {
        if (code.Defines(flow))
        {
            RowFamily flows = Assemble(flow);
            if (HasOutputs())
                return AllRows(flows, FollowsShiftFactors) ? null : flow;
            if (!AllRows(flows, FollowsAngles))
                return flow;
        }

        // Most overrides of the injection have no part in the network, and need not be read again for every load.
        bool mayHaveAngles = !code.IsKnown || code.NamedBy(injection).Overlaps([nameof(UC.ABus), flow]);
        if (code.Defines(balance) || (code.Defines(injection) && mayHaveAngles))
        {
            if (!AllRows(Assemble(balance), HasEachFlow))
                return code.Defines(balance) ? balance : injection;
        }
        return FindOwnLine(flow, balance, injection);
    }

    private static bool Near(double expected, double found, double size) =>
        Math.Abs(expected - found) <= Tolerance * size;

    /// <summary>A constraint that ties a variable of the balance to angles or flows, and so makes it a line.</summary>
    private string? FindOwnLine(string flow, string balance, string injection)
    {
        string[] injected = [.. code.Added(MemberKind.Variable).Intersect(code.NamedBy(balance, injection))];
        return code.Added(MemberKind.Constraint).FirstOrDefault(IsLine);

        bool IsLine(string constraint)
        {
            HashSet<string> named = code.NamedBy(constraint);
            bool mayBeEquation =
                routine.RoutineInfo.Find(constraint)?.Formula?.Contains("==", StringComparison.Ordinal) != false;
            return named.Overlaps(injected)
                && (named.Contains(nameof(UC.ABus)) || (named.Contains(flow) && mayBeEquation));
        }
    }

    private RowFamily Assemble(string member)
    {
        var family = (RowFamily)routine.Model.Members[member];
        _rows.Clear();
        var writer = new RowWriter(_rows, family, _marks);
        family.Loop(ref writer);
        writer.Finish();
        return family;
    }

    private bool AllRows(RowFamily family, Func<int, int, Slot, bool> holds)
    {
        for (int row = 0; row < _rows.Count; row++)
        {
            (int element, int slot) = Math.DivRem(_rows.Keys[row] - family.Offset, routine.Slots.Count);
            if (!holds(row, element, new Slot(slot)))
                return false;
        }
        return true;
    }

    /// <summary>Whether the flows are written in the units' outputs, in place of angles.</summary>
    private bool HasOutputs() =>
        Enumerable
            .Range(0, _rows.Count)
            .Any(row =>
                _rows.ColumnsOf(row).ContainsAnyInRange(routine.Pg.Offset, routine.Pg.Offset + routine.Pg.Size - 1)
            );

    private bool FollowsShiftFactors(int row, int line, Slot t)
    {
        NetworkMatrices network = routine.NetworkAt(t);
        foreach (Gen g in routine.Gens)
        {
            int entry = _rows.ColumnsOf(row).IndexOf(routine.Pg.Offset + routine.Pg.Flat(g.Index, t.Index));
            double found = entry < 0 ? 0 : _rows.ValuesOf(row)[entry];
            if (!Near(network.ShiftFactor(new Line(line), routine.GenBus[g]), found, size: 1))
                return false;
        }
        return true;
    }

    private bool FollowsAngles(int row, int line, Slot t)
    {
        ReadOnlySpan<int> columns = _rows.ColumnsOf(row);
        ReadOnlySpan<double> values = _rows.ValuesOf(row);
        if (double.IsInfinity(susceptanceAt(new Line(line), t)))
        {
            return values is [1]
                && !_rows.Inner.Owns(columns[0])
                && !OwnCode.Defines(Binding.Model.OwnerIn(routine.Model.Variables, columns[0]).Info);
        }
        for (int entry = 0; entry < columns.Length; entry++)
        {
            if (values[entry] != 0 && BusOfAngle(columns[entry], t) < 0)
                return false;
        }
        _expected.Clear();
        Expect(new Line(line), t, sign: 1);
        return HasExpectedAngles(row, t, scale: 1);
    }

    /// <summary>A balance may be written either way round, and in p.u. or MW.</summary>
    private bool HasEachFlow(int row, int bus, Slot t)
    {
        _expected.Clear();
        foreach (Line l in routine.FromBus.To(new Bus(bus)))
            Expect(l, t, sign: 1);
        foreach (Line l in routine.ToBus.To(new Bus(bus)))
            Expect(l, t, sign: -1);
        double mva = routine.BaseMva;
        foreach (double scale in (ReadOnlySpan<double>)[-1, 1, -mva, mva])
        {
            if (HasExpectedAngles(row, t, scale))
                return true;
        }
        return false;
    }

    private void Expect(Line l, Slot t, int sign)
    {
        double susceptance = sign * susceptanceAt(l, t);
        if (double.IsInfinity(susceptance))
            return;
        int from = routine.FromBus[l].Index;
        int to = routine.ToBus[l].Index;
        _expected[from] = _expected.GetValueOrDefault(from) + susceptance;
        _expected[to] = _expected.GetValueOrDefault(to) - susceptance;
    }

    private bool HasExpectedAngles(int row, Slot t, double scale)
    {
        double size = _expected.Values.Sum(Math.Abs);
        double unmatched = size;
        ReadOnlySpan<int> columns = _rows.ColumnsOf(row);
        for (int entry = 0; entry < columns.Length; entry++)
        {
            int bus = BusOfAngle(columns[entry], t);
            if (bus < 0)
                continue;
            double expected = _expected.GetValueOrDefault(bus);
            if (!Near(expected, _rows.ValuesOf(row)[entry] / scale, size))
                return false;
            unmatched -= Math.Abs(expected);
        }
        return Near(0, unmatched, size);
    }

    /// <summary>The bus whose angle in a slot a column is, or -1.</summary>
    private int BusOfAngle(int column, Slot t)
    {
        int flat = column - routine.ABus.Offset;
        bool isAngle = flat >= 0 && flat < routine.ABus.Size && flat % routine.Slots.Count == t.Index;
        return isAngle ? flat / routine.Slots.Count : -1;
    }
}
