namespace UcTyped;

/// <summary>Finds what a mistyped name probably meant.</summary>
internal static class Spelling
{
    // Comparing takes time by the square of the length, and no typed name is longer.
    private const int LongestCompared = 64;

    /// <summary>The text to append to an error: a suggestion, or nothing when no candidate is close.</summary>
    public static string Suggest(string name, IEnumerable<string> candidates)
    {
        if (string.IsNullOrWhiteSpace(name))
            return "";
        string? nearest = null;
        // With as many edits as it has letters, nothing of the name is left.
        int best = Math.Min(Math.Max(2, name.Length / 2) + 1, name.Length);
        foreach (string candidate in candidates.Where(candidate => !string.IsNullOrWhiteSpace(candidate)))
        {
            int distance = Math.Abs(candidate.Length - name.Length) < best ? Distance(name, candidate) : best;
            if (distance < best)
            {
                nearest = candidate;
                best = distance;
            }
        }
        return nearest is null ? "" : $"; did you mean '{nearest}'?";
    }

    /// <summary>Edits between two names, letter case aside; swapping neighbours is one edit.</summary>
    public static int Distance(string first, string second)
    {
        if (first.Length > LongestCompared || second.Length > LongestCompared)
            return Math.Max(first.Length, second.Length);
        int width = second.Length + 1;
        Span<int> edits = stackalloc int[(first.Length + 1) * width];
        for (int i = 0; i <= first.Length; i++)
        {
            for (int j = 0; j <= second.Length; j++)
            {
                int at = (i * width) + j;
                if (i == 0 || j == 0)
                {
                    edits[at] = i + j;
                    continue;
                }
                int replaced = edits[at - width - 1] + (Same(first[i - 1], second[j - 1]) ? 0 : 1);
                edits[at] = Math.Min(replaced, Math.Min(edits[at - width], edits[at - 1]) + 1);
                if (i > 1 && j > 1 && Same(first[i - 1], second[j - 2]) && Same(first[i - 2], second[j - 1]))
                    edits[at] = Math.Min(edits[at], edits[at - (2 * width) - 2] + 1);
            }
        }
        return edits[^1];
    }

    private static bool Same(char first, char second) => char.ToUpperInvariant(first) == char.ToUpperInvariant(second);
}
