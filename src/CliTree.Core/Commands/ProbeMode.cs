namespace CliTree.Discovery;

/// <summary>When a command may be run to ask about it.</summary>
public enum ProbeMode
{
    /// <summary>
    /// A script only with a flag that it plainly handles, or declares; a binary for its summary, and for more once it
    /// has answered that.
    /// </summary>
    Auto,

    /// <summary>Every executable, for whatever its comments do not say, as exoskeleton does.</summary>
    Always,

    /// <summary>Nothing is run.</summary>
    Never,
}
