namespace CliTree;

/// <summary>
/// What only one kind of host can run, such as a PowerShell script. Each host derives the kinds that it knows.
/// </summary>
internal abstract class HostTarget
{
    /// <summary>Whether it speaks a protocol on the standard streams, which the output of a hook would break.</summary>
    public virtual bool OwnsStreams => false;
}
