using UcTyped.CompilerServices;
using UcTyped.Structure;

namespace UcTyped.Solving.Hull;

/// <summary>
/// What one owner earns and spends; or what a variable, or the limit of a constraint, that nobody owns does.
/// </summary>
internal sealed class Account(Owner? owner, IndexedMember? member)
{
    public Owner? Owner => owner;

    /// <summary>The variable or the constraint, if there is no owner.</summary>
    public IndexedMember? Member => member;

    public Dictionary<RowFamily, double> Revenues { get; } = [];

    /// <summary>NaN if a square ties it to another's.</summary>
    public double Cost { get; set; }

    /// <summary>How much more it could have made at the same prices; NaN if that is not known.</summary>
    public double LostOpportunity { get; set; }

    /// <summary>Whether it has a column or a constant in the model.</summary>
    public bool TakesPart { get; set; }

    public void Earn(RowFamily constraint, double amount)
    {
        Revenues[constraint] = Revenues.GetValueOrDefault(constraint) + amount;
        TakesPart = true;
    }
}
