namespace UcTyped.Network;

/// <summary>A line between two bus positions. Its susceptance is 0 while it is out of service.</summary>
internal readonly record struct Branch(int From, int To, double Susceptance, double Shift)
{
    /// <summary>Whether it is in service and has no reactance.</summary>
    public bool IsCoupler => double.IsInfinity(Susceptance);
}
