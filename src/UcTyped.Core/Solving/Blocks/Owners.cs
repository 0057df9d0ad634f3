using UcTyped.Binding;
using UcTyped.Highs;

namespace UcTyped.Solving.Blocks;

/// <summary>
/// Reads from the variables' axes what each column belongs to. The owners are the elements of the first axis of each
/// integer variable that has several: the units, in a unit commitment.
/// </summary>
internal static class Owners
{
    /// <summary>The same for an LP whose columns have those of the model as their ids.</summary>
    public static int[] Of(Model model, LinearProgram program)
    {
        int[] owners = Of(model, model.ColumnCount);
        return [.. program.ColumnIds.Take(program.ColumnCount).Select(id => id < owners.Length ? owners[id] : -1)];
    }

    /// <summary>A number for each column's owner, or -1.</summary>
    public static int[] Of(Model model, int columnCount)
    {
        Dictionary<Axis, int> firstNumbers = [];
        int count = 0;
        foreach (Variable variable in model.Variables)
        {
            if (
                variable is { IsInteger: true, Declaration.Implied: false, AxisArray: [{ } axis, _, ..] }
                && firstNumbers.TryAdd(axis, count)
            )
            {
                count += axis.Count;
            }
        }
        int[] owners = new int[columnCount];
        Array.Fill(owners, -1);
        foreach (Variable variable in model.Variables.Where(variable => variable.Size > 0))
        {
            if (variable.AxisArray is not [{ } axis, ..] || !firstNumbers.TryGetValue(axis, out int first))
                continue;
            int length = variable.Size / axis.Count;
            for (int element = 0; element < axis.Count; element++)
                owners.AsSpan(variable.Offset + (element * length), length).Fill(first + element);
        }
        return owners;
    }
}
