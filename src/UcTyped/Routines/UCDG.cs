using UcTyped.Routines;

namespace UcTyped;

/// <summary>
/// Unit commitment with distributed generation. It gives each device's output, and does not limit the energy of
/// storage.
/// </summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
[VouchesForCuts(nameof(Cover))] // It still holds with less reserve.
public partial class UCDG(Case data) : UC(data)
{
    /// <summary>The DG devices: the PVD1 table, then the ESD1 table.</summary>
    [Axis("DG", BelongsTo = nameof(Gendg))]
    public partial Axis<Device> Devices { get; }

    /// <summary>Gen of DG.</summary>
    [Param("DG.gen")]
    public virtual partial Ref<Device, Gen> Gendg { get; }

    /// <summary>Ratio of the device's power to that of its static generator.</summary>
    [Param("DG.gammap", Default = 1, Unit = "1")]
    public virtual partial Param<Device> Gammapd { get; }

    /// <summary>DG connection status.</summary>
    [Param("DG.u", Default = 1, Unit = "1")]
    public virtual partial Param<Device> Udg { get; }

    /// <summary>DG output power.</summary>
    [Var(Unit = "p.u.", Implied = true)]
    public virtual partial Var<Device, Slot> Pgdg { get; }

    /// <summary>A device's share of its generator's power; 0 if it is out of service.</summary>
    [Service(Unit = "1")]
    protected virtual double DeviceShare(Device d) => Udg[d] * Gammapd[d];

    /// <summary>Select DG power from pg.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Cdgb(Device d, Slot t) => Pgdg[d, t] == DeviceShare(d) * Pg[Gendg[d], t];

    private protected override double ShareInService(Gen g) =>
        Math.Max(1 - Sum(Gendg.To(g), d => (1 - Udg[d]) * Gammapd[d]), 0);

    /// <inheritdoc/>
    protected override void Validate(Findings errors)
    {
        base.Validate(errors);
        var check = new Checker(errors);
        check.Require(Gammapd, Allowed.NotNegative);
        check.Require(Udg, Allowed.Flag);
    }
}
