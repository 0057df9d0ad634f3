using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Export;

/// <summary>
/// One row of a member, found from a name such as <c>pb[1,T2]</c>. The spellings of conflicts and of MPS files are read
/// too.
/// </summary>
internal readonly record struct RowAddress(RowFamily Family, long Flat)
{
    public static RowAddress Parse(Model model, string text)
    {
        string trimmed = text.Trim();
        int open = trimmed.EndsWith(']') ? trimmed.IndexOf('[', StringComparison.Ordinal) : -1;
        RowFamily family = FindFamily(model, open < 0 ? trimmed : trimmed[..open].TrimEnd());
        string inside = open < 0 ? "" : trimmed[(open + 1)..^1];
        string[] parts = string.IsNullOrWhiteSpace(inside) ? [] : inside.Split(',');
        if (Match(family.AxisArray, parts, 0) is { } flat)
            return new(family, flat);
        if (parts.Length != family.AxisArray.Length)
            throw new KeyNotFoundException(ShapeOf(family));
        (Axis axis, string id) = family.AxisArray.Zip(parts).First(pair => Position(pair.First, pair.Second) < 0);
        throw new KeyNotFoundException($"{family.Info.Name}: {axis.NotFound(id.Trim())}");
    }

    private static RowFamily FindFamily(Model model, string name)
    {
        RowFamily[] families = [.. model.Constraints, .. model.Cuts, .. model.Expressions, .. model.Objectives];
        return Array.Find(families, family => family.Info.Name == name)
            ?? Array.Find(families, family => family.Info.MemberName == name)
            ?? throw new KeyNotFoundException(
                $"{model.Info.Name} has no constraint or expression "
                    + $"'{name}'{Spelling.Suggest(name, families.Select(family => family.Info.Name))}"
            );
    }

    private static string ShapeOf(RowFamily family) =>
        family.AxisArray.Length == 0
            ? $"{family.Info.Name} takes no ids"
            : $"name a row of {family.Info.Name} as "
                + $"{family.Info.Name}[{string.Join(',', family.AxisArray.Select(axis => axis.Key))}]";

    /// <summary>An id may hold commas itself, so each axis tries every number of the parts that are left.</summary>
    private static long? Match(ReadOnlySpan<Axis> axes, ReadOnlySpan<string> parts, long flat)
    {
        if (axes.IsEmpty)
            return parts.IsEmpty ? flat : null;
        for (int taken = 1; taken <= parts.Length; taken++)
        {
            int position = Position(axes[0], string.Join(',', parts[..taken]!));
            if (position >= 0 && Match(axes[1..], parts[taken..], (flat * axes[0].Count) + position) is { } found)
                return found;
        }
        return null;
    }

    private static int Position(Axis axis, string written)
    {
        string id = written.Trim();
        string prefix = axis.Key + " ";
        string[] readings =
        [
            id,
            Uri.UnescapeDataString(id),
            id.StartsWith(prefix, StringComparison.Ordinal) ? id[prefix.Length..] : id,
        ];
        return readings.Select(axis.IndexOf).FirstOrDefault(position => position >= 0, -1);
    }
}
