namespace CliTree.Configuration;

/// <summary>
/// A declared persistent variable. It belongs to the command that declares it, and the commands below that one share
/// it.
/// </summary>
/// <param name="Name">Its key within that command's scope.</param>
/// <param name="Default">Its value while none is stored.</param>
public sealed record Variable(string Name, string? Default = null)
{
    /// <summary>One line for Tab and lists.</summary>
    public string? Summary { get; init; }

    /// <summary>
    /// A key of the configuration, starting at the same command, that is tried before <see cref="Default"/>.
    /// </summary>
    public string? ConfigKey { get; init; }
}
