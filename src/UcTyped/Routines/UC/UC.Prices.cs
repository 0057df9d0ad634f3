using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Routines;
using UcTyped.Structure;

namespace UcTyped;

// The price at each bus, in whatever form a subclass writes the balance.
public partial class UC
{
    /// <summary>
    /// The cost of the next p.u. of load for one slot, with the commitment fixed: the dual of pb. NaN where there is no
    /// pb.
    /// </summary>
    [Output(Unit = "$/p.u.")]
    protected virtual double Pi(Bus b, Slot t) => BalanceWeight(b, t) * DualOf(Pb(b, t));

    /// <summary>Locational marginal price.</summary>
    [Output(Unit = "$/MWh")]
    protected virtual double Lmp(Bus b, Slot t) => BalanceWeight(b, t) * DualOf(Pb(b, t)) / (HoursOf(t) * BaseMva);

    internal override double PriceWeight(RowFamily constraint, int flat) =>
        constraint.Info.MemberName == nameof(Pb)
            ? BalanceWeight(Buses[flat / Slots.Count], Slots[flat % Slots.Count])
            : 1;

    /// <summary>Loads and shunts pay for what they draw, however a subclass adds it up.</summary>
    internal override IEnumerable<(Owner Owner, double Constant)> ConstantsIn(RowFamily constraint, int flat)
    {
        if (constraint != Model.Find(nameof(Pb)))
            return [];
        Bus b = Buses[flat / Slots.Count];
        Slot t = Slots[flat % Slots.Count];
        double weight = BalanceWeight(b, t);
        return
        [
            .. LoadBus.To(b).Select(d => (new Owner(Loads, d.Index), -weight * Pds(d, t))),
            .. ShuntBus.To(b).Select(s => (new Owner(Shunts, s.Index), -weight * Psh(s))),
        ];
    }

    /// <summary>The variables that the flows on lines are written in.</summary>
    internal Variable[] VariablesOfFlows()
    {
        RowSet flows = ((RowFamily)Model.Find(nameof(Plf))!).WriteApart(Model.ColumnCount);
        return Array.FindAll(Model.Variables, variable =>
            variable.Size > 0
            && flows
                .Columns.AsSpan(0, flows.EntryCount)
                .ContainsAnyInRange(variable.Offset, variable.Offset + variable.Size - 1)
        );
    }

    internal override IEnumerable<(string File, List<string[]> Rows)> SheetsAbout(RoutineResult result) =>
        SettlementSheets.Of((UCResult)result);

    /// <summary>Whether a subclass writes the balance, perhaps with another sign or unit.</summary>
    [Service]
    private bool IsBalanceOverridden() => RoutineInfo.Find(nameof(Pb))!.Overrides is not null;

    /// <summary>
    /// What one more p.u. of load adds to the right-hand side of a balance; NaN if there is no such row.
    /// </summary>
    private double BalanceWeight(Bus b, Slot t) => IsBalanceOverridden() ? WeightOfOverriddenBalance(b, t) : 1;

    /// <summary>
    /// An override may have supply on the right, or be in MW. The terms that stand for power at the bus tell.
    /// </summary>
    private double WeightOfOverriddenBalance(Bus b, Slot t)
    {
        if (AssembledRow.Of(this, nameof(Pb), (b.Index * Slots.Count) + t.Index) is not { } row)
            return double.NaN;

        double demand = 0;
        foreach (Load d in LoadBus.To(b))
        {
            if (row.CoefficientOf(Pdu.Column(d, t)) is not 0 and double unserved)
                return unserved;
            demand += Pds(d, t);
        }

        double outflow = 0;
        foreach (Line l in FromBus.To(b))
            outflow += ToBus[l] == b || IsCoupled(l) ? 0 : Susceptance(l);
        foreach (Line l in ToBus.To(b))
            outflow += FromBus[l] == b || IsCoupled(l) ? 0 : Susceptance(l);
        if (outflow != 0 && row.CoefficientOf(ABus.Column(b, t)) is not 0 and double angle)
            return -angle / outflow;

        // A factor on a unit's output may be its losses, and then the load still stands as it is.
        double output = row.FirstCoefficientOf(Pg);
        if (output == 0)
            return demand != 0 && row.Rhs / demand < 0 ? -1 : 1;
        return demand != 0 && Math.Abs(row.Rhs) == Math.Abs(demand) ? Math.Sign(output) : output;
    }

    private void ReviewPrices(UCResult result, Findings warnings)
    {
        if (!IsBalanceOverridden() || !result.HasDuals)
            return;
        (Bus Bus, Slot Slot)[] unpriced =
        [
            .. Buses.SelectMany(b => Slots.Select(t => (b, t))).Where(at => double.IsNaN(result.Lmp[at.b, at.t])),
        ];
        if (unpriced is [var first, ..])
        {
            warnings.Add(
                $"{RoutineInfo.Name} has no balance, and so no price, "
                    + $"at {Buses.Label(first.Bus.Index)} in {Slots.Label(first.Slot.Index)}"
                    + (unpriced.Length > 1 ? $" and in {unpriced.Length - 1} more places" : "")
            );
        }
    }
}
