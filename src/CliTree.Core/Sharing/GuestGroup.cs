namespace CliTree.Sharing;

/// <summary>A group from a project or a source that merges with one of the tree's own.</summary>
internal static class GuestGroup
{
    /// <summary>
    /// The group as a layer under the tree's. It brings its commands, options and settings, but does not describe the
    /// tree's group, take words ahead of its commands, or move the tree's configuration.
    /// </summary>
    public static Command Of(Command group) =>
        group with
        {
            Summary = null,
            Description = null,
            Usage = [],
            Examples = [],
            Prolog = null,
            Epilog = null,
            Aliases = [],
            Tags = [],
            Deprecated = null,
            Version = null,
            Legal = [],
            Arguments = [],
            Config = null,
            Mcp = [],
            Source = null,
            Environments = [.. group.Environments.Select(environment => environment with { IsGuest = true })],
        };
}
