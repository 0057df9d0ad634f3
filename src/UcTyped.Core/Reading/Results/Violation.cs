namespace UcTyped;

/// <summary>A row or a bound that does not hold, or a reported value that does not match the solution.</summary>
public sealed class Violation
{
    private readonly string _text;

    internal Violation(string name, IReadOnlyList<string> ids, double amount, string text)
    {
        Name = name;
        Ids = ids;
        Amount = amount;
        _text = text;
    }

    /// <summary>The published name of the constraint, variable or expression.</summary>
    public string Name { get; }

    /// <summary>Its ids, one for each axis.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>
    /// The left side less the right, in the member's own unit: negative when short, positive when over.
    /// </summary>
    public double Amount { get; }

    /// <summary>The violation in words, such as <c>pb[bus 1, T2]: 20 MW short</c>.</summary>
    public override string ToString() => _text;

    internal static Violation Of(
        IResultOwner routine,
        IndexedMember member,
        int flat,
        double amount,
        string? fault = null
    ) => Of(routine, member, member.PositionsOf(flat), amount, fault);

    internal static Violation Of(
        IResultOwner routine,
        IndexedMember member,
        int[] at,
        double amount,
        string? fault = null
    ) =>
        new(
            member.Info.Name,
            member.IdsAt(at),
            amount,
            $"{member.Label(at)}: {routine.FormatAmount(Math.Abs(amount), member.Info.Unit)} "
                + $"{fault ?? (amount < 0 ? "short" : "over")}"
        );
}
