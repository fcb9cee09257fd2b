namespace CliTree.Configuration;

/// <summary>Where a tree keeps its configuration and its variables, when not in the usual places.</summary>
public sealed record ConfigOptions
{
    /// <summary>The file that takes the place of the user's. Its extension gives its format.</summary>
    public string? File { get; init; }

    /// <summary>
    /// The folder that the search for a project's file, and relative paths in settings, start from. By default the
    /// current one.
    /// </summary>
    public string? Directory { get; init; }

    /// <summary>
    /// Whether the tree takes <c>--config</c> and <c>--directory</c>, which override those two for one run.
    /// </summary>
    public bool Flags { get; init; }

    /// <summary>What keeps the variables, in place of <c>vars.properties</c>.</summary>
    public IVariableStore? VariableStore { get; init; }

    /// <summary>These options, with their gaps filled from weaker ones.</summary>
    internal ConfigOptions Over(ConfigOptions? weaker) =>
        new()
        {
            File = File ?? weaker?.File,
            Directory = Directory ?? weaker?.Directory,
            Flags = Flags || weaker is { Flags: true },
            VariableStore = VariableStore ?? weaker?.VariableStore,
        };
}
