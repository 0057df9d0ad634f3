using UcTyped.Network;
using UcTyped.Routines;

namespace UcTyped;

// Lines with no reactance. The angles at their ends do not determine their flow, so it is a variable.
public partial class UC
{
    /// <summary>The lines that have x = 0 in the case, and spare places for lines whose x is set to 0 later.</summary>
    [Axis(CouplerTable.Name, Role = AxisRole.System)]
    private partial Axis<Coupler> Couplers { get; }

    /// <summary>The flow on a line with no reactance, which plf also gives.</summary>
    [Var(Unit = "p.u.", Implied = true)]
    private partial Var<Coupler, Slot> CouplerFlow { get; }

    /// <summary>The line that each coupler stands for.</summary>
    [Service(nameof(PlaceCouplers))]
    private partial CouplerPlaces CoupledLines { get; }

    /// <summary>
    /// The ends of a line with no reactance have one angle, but for its phase shift. An unused coupler has no flow.
    /// </summary>
    [Constraint(Unit = "rad", Firmness = Firmness.Firm)]
    private Relation CouplerAngle(Coupler k, Slot t)
    {
        Line l = CoupledLines.LineOf(k);
        if (CoupledLines.HasLine(k) && IsCoupled(l))
            return ABus[FromBus[l], t] - ABus[ToBus[l], t] == Phi[l];

        // Nothing else holds this flow, so the row never fails, and its unit is never shown.
#pragma warning disable UCT037
        return CouplerFlow[k, t] == 0;
#pragma warning restore UCT037
    }

    private bool IsCoupled(Line l) => double.IsInfinity(Susceptance(l)) && CoupledLines.HasCoupler(l);

    private CouplerPlaces PlaceCouplers()
    {
        CouplerPlaces places = Scratch.Couplers ??= new CouplerPlaces(Lines, Couplers);
        places.Assign(X.AsSpan());
        return places;
    }

    private void CheckCoupler(ref Checker check, Line l)
    {
        if (X[l] == 0 && Ul[l] != 0 && !CoupledLines.HasCoupler(l))
        {
            check.Fail(
                X,
                l.Index,
                $"x can be set to 0 for {CouplerTable.Spares} further lines; for more, put x = 0 in the case"
            );
        }
    }
}
