namespace UcTyped.Cluster;

/// <summary>
/// A cluster cannot be reached, has no node for a routine, or keeps losing the node that solves a scenario.
/// </summary>
/// <param name="message">The cause.</param>
public sealed class ClusterException(string message) : Exception(message);
