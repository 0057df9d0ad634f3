namespace UcTyped.Cluster;

/// <summary>One scenario on its way through a cluster.</summary>
internal sealed class Errand(int index, Scenario scenario)
{
    public int Index => index;

    public Scenario Scenario => scenario;

    public Guid Ticket { get; } = Guid.NewGuid();

    public string Text { get; } = scenario.ToJson();

    /// <summary>The nodes that were lost while they had it.</summary>
    public int Losses { get; set; }
}
