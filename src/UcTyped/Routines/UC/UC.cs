using System.Globalization;
using UcTyped.Network;
using UcTyped.Routines;

namespace UcTyped;

/// <summary>Unit commitment on a DC network, with reserves, ramps, minimum durations and unserved load.</summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
public partial class UC(Case data)
    : Routine(CouplerTable.AddTo((data ?? throw new ArgumentNullException(nameof(data))).Layout))
{
    // As a share of a power: less than this is a solver's rounding, also in an initial output taken from an earlier
    // result.
    private protected const double Rounding = 1e-6;

    // As a share of the peak load: a tenth of the rounding, since one load is a small part of the whole.
    private const double NegligibleShare = 1e-7;

    // In slots: 2.1 h is three slots of 0.7 h, though the quotient rounds upwards.
    private const double StepTolerance = 1e-9;

    private Workspace? _workspace;

    /// <summary>The case that this routine was made from.</summary>
    public Case Case { get; } = data;

    /// <summary>Time slot for multi-period UC.</summary>
    [Axis("UCSlot", Name = "timeslot", Role = AxisRole.Time)]
    public partial Axis<Slot> Slots { get; }

    /// <summary>The areas.</summary>
    [Axis("Area", Role = AxisRole.System)]
    public partial Axis<Area> Areas { get; }

    /// <summary>The buses.</summary>
    [Axis("Bus", Role = AxisRole.System)]
    public partial Axis<Bus> Buses { get; }

    /// <summary>The generating units: the rows of the PV and Slack tables.</summary>
    [Axis("StaticGen", Role = AxisRole.Owner)]
    public partial Axis<Gen> Gens { get; }

    /// <summary>The loads.</summary>
    [Axis("StaticLoad", Role = AxisRole.Owner)]
    public partial Axis<Load> Loads { get; }

    /// <summary>The lines and transformers.</summary>
    [Axis("Line", Role = AxisRole.Owner)]
    public partial Axis<Line> Lines { get; }

    /// <summary>The shunts.</summary>
    [Axis("Shunt", Role = AxisRole.Owner)]
    public partial Axis<Shunt> Shunts { get; }

    /// <summary>Time interval in hours: the length of a slot.</summary>
    [Param("Config.t", Name = "t", Unit = "h", Default = 1)]
    public virtual partial Param Hours { get; }

    /// <summary>The power that is 1 p.u.</summary>
    [Param("Config.mva", Unit = "MVA", Default = 100)]
    public virtual partial Param BaseMva { get; }

    // A result is verified on a shallow copy of its routine, which must not write into the original's arrays.
    private Workspace Scratch =>
        ReferenceEquals(_workspace?.Owner, this) ? _workspace : _workspace = new Workspace(this);

    /// <summary>The length of one slot, for costs, energy and prices.</summary>
    [Service(Unit = "h")]
    protected virtual double HoursOf(Slot t) => Hours;

    /// <summary>The fewest slots that cover a duration, or one more than the horizon has if that is fewer.</summary>
    protected int Steps(double hours) =>
        (int)Math.Clamp(Math.Ceiling((hours / Hours) - StepTolerance), 0, Slots.Count + 1);

    /// <inheritdoc/>
    protected override string FormatAmount(double amount, string unit) =>
        unit switch
        {
            "p.u." => base.FormatAmount(amount * BaseMva, "MW"),
            "p.u.*h" => base.FormatAmount(amount * BaseMva, "MWh"),
            _ => base.FormatAmount(amount, unit),
        };

    /// <summary>
    /// The power below which unserved load or a unit's output is rounding. It scales with the system, not the base.
    /// </summary>
    [Service(Unit = "p.u.")]
    private double NegligiblePower() => NegligibleShare * Slots.Max(t => Loads.Sum(d => Math.Abs(Pds(d, t))));

    private protected static bool Exceeds(double power, double limit) => power - (Rounding * Math.Abs(power)) > limit;

    private protected static string Show(double number) => number.ToString("G6", CultureInfo.InvariantCulture);
}
