namespace UcTyped;

/// <summary>An output, and the generated loop that computes all its values.</summary>
internal sealed class OutputFamily(RoutineMember info, Axis[] axes, Action<Span<double>> fill)
    : IndexedMember(info, axes)
{
    public Action<Span<double>> Fill => fill;
}
