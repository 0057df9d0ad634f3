using UcTyped.Routines;

namespace UcTyped;

// Cost curves given by points. The curve is convex, so it is the highest of its segments' lines.
public partial class UC
{
    /// <summary>The points of all cost curves, each unit's by rising output.</summary>
    [Axis("PiecewiseCost", Id = "gen,p", OrderBy = "gen,p", Key = "point", BelongsTo = nameof(PointGen))]
    public partial Axis<CostPoint> CostPoints { get; }

    /// <summary>The unit whose curve a point is on.</summary>
    [Param("PiecewiseCost.gen")]
    public virtual partial Ref<CostPoint, Gen> PointGen { get; }

    /// <summary>The output at a point.</summary>
    [Param("PiecewiseCost.p", Unit = "p.u.")]
    public virtual partial Param<CostPoint> PointOutput { get; }

    /// <summary>The cost at a point.</summary>
    [Param("PiecewiseCost.cost", Unit = "$/h")]
    public virtual partial Param<CostPoint> PointCost { get; }

    /// <summary>How far the unit's curve lies above the line of its first segment, at its output.</summary>
    [Var(Lower = 0, Unit = "$/h")]
    public virtual partial Var<Gen, Slot> CurveExcess { get; }

    /// <summary>The lower convex hull of each unit's points.</summary>
    [Service(nameof(FitHulls))]
    private partial CostHulls CurveHulls { get; }

    /// <summary>Whether a segment of the hull starts at a point. A unit's only point starts a level one.</summary>
    [Service]
    protected virtual bool StartsSegment(CostPoint k) => CurveHulls.StartsSegment(k);

    /// <summary>The slope of the hull at a point, towards higher output.</summary>
    [Service(Unit = "$/(p.u.*h)")]
    protected virtual double SegmentSlope(CostPoint k) => CurveHulls.Slope(k);

    /// <summary>The cost at no output on the line of that segment.</summary>
    [Service(Unit = "$/h")]
    protected virtual double SegmentIntercept(CostPoint k) => CurveHulls.Intercept(k);

    /// <summary>How much steeper a segment is than its unit's first; 0 at a point where none starts.</summary>
    [Service(Unit = "$/(p.u.*h)")]
    protected virtual double ExtraSlope(CostPoint k) =>
        StartsSegment(k) ? SegmentSlope(k) - SegmentSlope(FirstPoint(PointGen[k])) : 0;

    /// <summary>The same for the cost at no output.</summary>
    [Service(Unit = "$/h")]
    protected virtual double ExtraIntercept(CostPoint k) =>
        StartsSegment(k) ? SegmentIntercept(k) - SegmentIntercept(FirstPoint(PointGen[k])) : 0;

    /// <summary>The cost on the unit's curve at its output.</summary>
    [Expression(Unit = "$/h")]
    protected virtual Linear Piecewise(Gen g, Slot t) =>
        PointGen.To(g).Count == 0
            ? 0
            : (SegmentSlope(FirstPoint(g)) * Zug[g, t])
                + (SegmentIntercept(FirstPoint(g)) * Ugd[g, t])
                + CurveExcess[g, t];

    /// <summary>The cost of a unit that is on lies on or above the line of each segment after the first.</summary>
    [Constraint(Unit = "$/h", Firmness = Firmness.Rigid)]
    protected virtual Relation Segment(CostPoint k, Slot t)
    {
        Gen g = PointGen[k];
        return ExtraSlope(k) != 0
            ? CurveExcess[g, t] >= (ExtraSlope(k) * Zug[g, t]) + (ExtraIntercept(k) * Ugd[g, t])
            : Relation.None;
    }

    /// <summary>A unit whose curve is straight, or that has none, has no such excess.</summary>
    [Constraint(Unit = "$/h", Firmness = Firmness.Rigid)]
    protected virtual Relation Straight(Gen g, Slot t) =>
        PointGen.To(g).Count <= 2 ? CurveExcess[g, t] == 0 : Relation.None;

    private CostPoint FirstPoint(Gen g) => PointGen.To(g)[0];

    private CostHulls FitHulls()
    {
        CostHulls hulls = Scratch.Hulls;
        foreach (Gen g in Gens)
            hulls.Fit(PointGen.To(g), PointOutput.AsSpan(), PointCost.AsSpan());
        return hulls;
    }
}
