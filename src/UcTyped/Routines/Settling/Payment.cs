namespace UcTyped;

/// <summary>What a participant is paid by the rows of one constraint over the horizon, in $.</summary>
/// <param name="Constraint">The constraint's name in results.</param>
/// <param name="Market">The market that it clears, or null.</param>
/// <param name="Amount">Below 0 for what the participant pays.</param>
public sealed record Payment(string Constraint, string? Market, double Amount);
