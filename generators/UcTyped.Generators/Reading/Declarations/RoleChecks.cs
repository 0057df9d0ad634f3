using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>
/// Checks what a class says of time, owners, markets and inherited cuts, once all its members are known.
/// </summary>
internal sealed class RoleChecks(RoutineClass routine)
{
    // As UcTyped.AxisRole has them.
    private enum Role
    {
        Unstated,
        Time,
        Owner,
        System,
    }

    public void Run()
    {
        foreach (Member member in routine.Members)
        {
            if (member is { Kind: MemberKind.Axis, Attribute: { } declared })
                CheckAxis(member, declared);
            if (member.Attribute?.Named("Market") is string market && market.Trim().Length == 0)
            {
                Report(
                    member.Name,
                    member.Attribute.Location("Market"),
                    "names no market; give one, or leave Market out"
                );
            }
        }
        foreach (AttributeData attribute in routine.Symbol.GetAttributes())
        {
            if (attribute.AttributeClass.LibraryName() == "VouchesForCutsAttribute")
                CheckVouch(attribute);
        }
    }

    private static Role RoleIn(AttributeData? declared) => (Role)(declared?.Named("Role") as int? ?? 0);

    /// <summary>Null for a private member of another assembly.</summary>
    private static ISymbol? SymbolOf(Member member) =>
        member.Symbol ?? member.Owner.Symbol.GetMembers(member.Name).OfType<IPropertySymbol>().FirstOrDefault();

    /// <summary>The last attribute of an axis that says anything of its role.</summary>
    private static AttributeData? StatedBy(Member? axis)
    {
        for (ISymbol? level = axis is null ? null : SymbolOf(axis); level is not null; level = level.Overridden())
        {
            AttributeData? declared = MemberAttributes.On(level).FirstOrDefault();
            if (RoleIn(declared) != Role.Unstated || declared?.Named("BelongsTo") is not null)
                return declared;
        }
        return null;
    }

    private void CheckAxis(Member axis, AttributeData declared)
    {
        if (declared.Named("BelongsTo") is string name)
        {
            string? fault =
                RoleIn(declared) == Role.Unstated
                    ? FaultOfHolder(axis, name)
                    : "cannot both have a Role and belong to another owner; remove one of the two";
            Report(axis.Name, declared.Location("BelongsTo"), fault);
        }
        else if (RoleIn(declared) == Role.Time)
        {
            Report(axis.Name, declared.Location("Role"), FaultOfTime(axis));
        }
    }

    private string? FaultOfTime(Member axis)
    {
        if (axis.Symbol!.ValueType().Name != "Axis")
            return "is made from other axes, and has its slots from them; put Role = AxisRole.Time on the whole axis";

        // Of two in one class, the later is the one too many.
        Member? earlier = routine
            .All.Except(routine.Members.SkipWhile(member => member != axis))
            .FirstOrDefault(other => other.Kind == MemberKind.Axis && RoleIn(StatedBy(other)) == Role.Time);
        return earlier is null ? null : $"cannot be time, since {earlier.Name} is; a routine has one axis of time";
    }

    private string? FaultOfHolder(Member axis, string name)
    {
        if (HolderOf(axis, name) is not { } holder)
        {
            return $"cannot belong to '{name}'; name a Ref from {axis.Indices[0].Name}, "
                + "or an axis that this one is made from";
        }

        HashSet<string> seen = [axis.Key];
        for (
            Member? next = holder;
            next is not null;
            next = HolderOf(next, StatedBy(next)?.Named("BelongsTo") as string)
        )
        {
            if (!seen.Add(next.Key))
                return $"belongs to {holder.Name} by way of a circle, and so to no owner";
            if (RoleIn(StatedBy(next)) is Role.Time or Role.System)
                return $"cannot belong to {next.Name}, which owns nothing; name what leads to an owner";
        }
        return null;
    }

    /// <summary>
    /// The axis that a Ref of this name leads to, or that has this name and that the axis is made from.
    /// </summary>
    private Member? HolderOf(Member axis, string? name)
    {
        if (name is null || routine.Find(name) is not { } named || SymbolOf(named) is not IPropertySymbol property)
            return null;
        if (named.Kind == MemberKind.Axis)
        {
            IEnumerable<ITypeSymbol> parts = Signatures.TypeArguments(SymbolOf(axis)!).Skip(1);
            return parts.Count(part => part.Is(named.Indices[0])) == 1 ? named : null;
        }
        return
            property.Type is INamedTypeSymbol { Name: "Ref", TypeArguments: [var from, var to] }
            && from.Is(axis.Indices[0])
            ? routine.AxisOf(to)
            : null;
    }

    private void CheckVouch(AttributeData vouch)
    {
        string[] cuts = [.. vouch.ConstructorArguments.SelectMany(MemberAttributes.Strings)];
        for (int i = 0; i < cuts.Length; i++)
        {
            if (routine.Base?.Find(cuts[i])?.Kind != MemberKind.Cut)
            {
                Report(
                    routine.Symbol.Name,
                    vouch.Location(i),
                    $"vouches for '{cuts[i]}', which is no cut that it inherits"
                );
            }
        }
        foreach (string given in vouch.NamedArguments.SelectMany(argument => argument.Value.Strings()))
        {
            if (routine.Find(given) is null)
                routine.Findings.Report(Rules.UnknownPremise, vouch.Location("Given"), given);
        }
    }

    private void Report(string subject, Location location, string? fault)
    {
        if (fault is not null)
            routine.Findings.Report(Rules.WrongRole, location, subject, fault);
    }
}
