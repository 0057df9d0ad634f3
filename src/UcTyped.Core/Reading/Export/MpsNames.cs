using System.Globalization;
using System.Text;
using UcTyped.Binding;

namespace UcTyped.Export;

/// <summary>
/// Names such as <c>pgub[G1,T3]</c>: distinct, in ASCII without blanks, and within the 255 characters that solvers
/// read.
/// </summary>
internal sealed class MpsNames
{
    // A name and three ids then stay within 255 characters, as do a name and five of the shorter length.
    private const int LongestPart = 48;
    private const int LongestOfMany = 32;

    private readonly Dictionary<Axis, string[]> _ids = [];
    private readonly Dictionary<IndexedMember, string> _members = [];

    public MpsNames(Model model)
    {
        HashSet<string> taken = [];
        int longest = model.Members.Values.Any(member => member.AxisArray.Length > 3) ? LongestOfMany : LongestPart;
        foreach (
            IndexedMember member in (IndexedMember[])[.. model.Variables, .. model.Constraints, .. model.Objectives]
        )
        {
            string name = Escape(member.Info.Name, _members.Count);
            _members[member] = taken.Add(name) ? name : Numbered(name, _members.Count);
            foreach (Axis axis in member.AxisArray.Where(axis => !_ids.ContainsKey(axis)))
                _ids[axis] = [.. axis.Ids.Select((id, position) => Escape(id, position, longest))];
        }
    }

    /// <summary>
    /// Writes other characters as in a URL. A text that is then too long is cut, and told apart by its position.
    /// </summary>
    public static string Escape(string text, int position, int longest = LongestPart)
    {
        var name = new StringBuilder();
        foreach (byte part in Encoding.UTF8.GetBytes(text))
        {
            if (char.IsAsciiLetterOrDigit((char)part) || "_-.+:/()#@&|".Contains((char)part, StringComparison.Ordinal))
                name.Append((char)part);
            else
                name.Append(CultureInfo.InvariantCulture, $"%{part:X2}");
        }
        return name.Length <= longest ? name.ToString() : Numbered(name.ToString(0, longest), position);
    }

    /// <summary>A member with no index keeps its brackets, so that no name is a keyword of the format.</summary>
    public string Of(IndexedMember member, int flat) =>
        $"{_members[member]}[{string.Join(',', member.AxisArray.Select((axis, i) => _ids[axis][member.PositionOn(i, flat)]))}]";

    private static string Numbered(string name, int position) =>
        string.Create(CultureInfo.InvariantCulture, $"{name}~{position + 1}");
}
