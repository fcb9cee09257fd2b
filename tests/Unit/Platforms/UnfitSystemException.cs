namespace CliTree.Tests.Platforms;

/// <summary>Ends a test as skipped, because this system lacks what it needs.</summary>
public sealed class UnfitSystemException(string reason) : Exception(reason);
