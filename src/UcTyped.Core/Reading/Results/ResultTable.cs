namespace UcTyped;

/// <summary>The values or duals of one member, without its index types.</summary>
public sealed class ResultTable
{
    private readonly ReadOnlyMemory<double> _numbers;

    internal ResultTable(IndexedMember member, ReadOnlyMemory<double> numbers)
    {
        Member = member;
        _numbers = numbers;
    }

    /// <summary>The member's name, description and unit.</summary>
    public RoutineMember Info => Member.Info;

    /// <summary>Its axes.</summary>
    public IReadOnlyList<Axis> Axes => Member.Axes;

    internal IndexedMember Member { get; }

    /// <summary>A value by its ids, one for each axis.</summary>
    public double Get(params ReadOnlySpan<string> ids) => _numbers.Span[Member.Flat(ids)];

    /// <summary>All values, with the last axis running fastest.</summary>
    public ReadOnlySpan<double> AsSpan() => _numbers.Span;
}
