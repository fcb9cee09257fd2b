namespace CliTree.Discovery;

/// <summary>
/// Keeps what programs answered. It must be safe to use from several threads, and a fault in it may cost time only.
/// </summary>
public interface IProbeCache
{
    /// <summary>The answer kept under the key, or null.</summary>
    ProbeAnswer? Read(ProbeKey key);

    /// <summary>Keeps an answer.</summary>
    void Write(ProbeKey key, ProbeAnswer answer);

    /// <summary>
    /// Keeps other askers of the same question waiting until it is disposed, so that they find the answer; null when
    /// the cache does not do that.
    /// </summary>
    IDisposable? Reserve(ProbeKey key, TimeSpan patience);

    /// <summary>Drops every answer.</summary>
    void Clear();
}

/// <summary>One question to one version of a file.</summary>
/// <param name="RealPath">The file, with links followed.</param>
/// <param name="Length">Its size.</param>
/// <param name="Ticks">When it was last written, at full resolution.</param>
/// <param name="Question">The name that it is called by, and its arguments.</param>
public sealed record ProbeKey(string RealPath, long Length, long Ticks, string Question)
{
    /// <summary>Tells apart two versions of the same size and write time.</summary>
    internal long ChangeTicks { get; init; }
}

/// <summary>What a program answered.</summary>
/// <param name="Output">Its standard output.</param>
/// <param name="Failure">Why that is no answer, such as "exited with 2"; null for a good one.</param>
/// <param name="Time">When it was asked.</param>
public sealed record ProbeAnswer(string Output, string? Failure, DateTimeOffset Time);
