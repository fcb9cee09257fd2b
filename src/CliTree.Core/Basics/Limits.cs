namespace CliTree;

/// <summary>Bounds on the work that a file or a probed program can cause.</summary>
public sealed record Limits
{
    /// <summary>How long one probe may run before its process tree is ended.</summary>
    public TimeSpan ProbeTime { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>How much one probe may print.</summary>
    public int ProbeBytes { get; init; } = 4 * 1024 * 1024;

    /// <summary>How long one Tab may wait for all its probes together.</summary>
    public TimeSpan TabTime { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>How much of a script is read for its header comments.</summary>
    public int HeaderBytes { get; init; } = 64 * 1024;

    /// <summary>The size of a manifest, configuration or variables file.</summary>
    public int FileBytes { get; init; } = 8 * 1024 * 1024;

    /// <summary>How deeply such a file may nest.</summary>
    public int Nesting { get; init; } = 64;

    /// <summary>How many values such a file may hold once its aliases are expanded.</summary>
    public int Nodes { get; init; } = 1_000_000;

    /// <summary>How long an agent's call may run before its process tree is ended.</summary>
    public TimeSpan ToolTime { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>How much of a call's output an agent gets.</summary>
    public int ToolBytes { get; init; } = 32 * 1024;

    /// <summary>How deep a tree may be, and how often one line's shortcuts may expand.</summary>
    public int Depth { get; init; } = 32;
}
