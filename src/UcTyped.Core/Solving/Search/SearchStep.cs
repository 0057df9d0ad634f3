using UcTyped.Highs;

namespace UcTyped.Solving.Search;

/// <summary>What a step works from.</summary>
[Flags]
internal enum Needs
{
    Nothing = 0,

    /// <summary>An earlier solution.</summary>
    Start = 1,

    /// <summary>The solved relaxation.</summary>
    Guide = 2,

    /// <summary>The blocks of the relaxation, and a guess at the prices of their links.</summary>
    Prices = 4,
}

/// <summary>What a step may add to the search.</summary>
[Flags]
internal enum Offers
{
    /// <summary>A solution, and so a cost.</summary>
    Cost = 1,

    /// <summary>A proven bound.</summary>
    Bound = 2,

    /// <summary>Lazy rows, cuts or tangents that later steps should have.</summary>
    Rows = 4,

    /// <summary>What <see cref="Needs.Guide"/> asks for.</summary>
    Guide = 8,

    /// <summary>What <see cref="Needs.Prices"/> asks for.</summary>
    Prices = 16,
}

/// <summary>
/// One step of the search. It keeps nothing itself: all that it learns goes into the <see cref="SearchState"/>.
/// </summary>
/// <param name="name">What progress reports call it; null for a step that takes no time.</param>
/// <param name="needs">Without this, the step is skipped.</param>
/// <param name="offers">It changes nothing else.</param>
internal abstract class SearchStep(string? name, Needs needs, Offers offers)
{
    public string? Name => name;

    public Needs Needs => needs;

    public Offers Offers => offers;

    /// <summary>Whether the step is likely to repay its time on this model.</summary>
    public virtual bool IsWorthwhile(SearchState search) => true;

    /// <summary>Returns a verdict that ends the search, or null to go on to the next step.</summary>
    public abstract RunStatus? Run(SearchState search);
}
