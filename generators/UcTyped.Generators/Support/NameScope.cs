namespace UcTyped.Generators.Support;

/// <summary>Hands out names that differ from the user's and from each other.</summary>
internal sealed class NameScope(IEnumerable<string> taken)
{
    private readonly HashSet<string> _taken = [.. taken];

    public IEnumerable<string> Taken => _taken.OrderBy(name => name, StringComparer.Ordinal);

    public string Fresh(string stem)
    {
        string name = stem;
        for (int number = 2; !_taken.Add(name); number++)
            name = stem + number;
        return name;
    }
}
