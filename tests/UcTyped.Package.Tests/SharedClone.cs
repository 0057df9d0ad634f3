namespace UcTyped.Package.Tests;

/// <summary>The test classes that share one clone, so that it is packed once.</summary>
[CollectionDefinition(nameof(SharedClone))]
public sealed class SharedClone : ICollectionFixture<FreshClone>;
