namespace CliTree;

/// <summary>
/// What only one kind of host can run, such as a PowerShell script. Each host derives the kinds that it knows.
/// </summary>
internal abstract class HostTarget;
