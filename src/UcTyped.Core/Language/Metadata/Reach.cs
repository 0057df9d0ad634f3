namespace UcTyped;

/// <summary>The names that some code uses, to any depth.</summary>
/// <param name="names">Those that it is seen to use.</param>
/// <param name="isOpen">Whether it also runs code that may use anything.</param>
internal sealed class Reach(HashSet<string> names, bool isOpen)
{
    public bool Uses(string name) => names.Contains(name);

    public bool MayUse(string name) => isOpen || names.Contains(name);

    public bool MayUse(RoutineMember member) => MayUse(member.SourceName);
}
