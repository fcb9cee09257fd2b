using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>What the manifest at the top of a tree says about commands from elsewhere.</summary>
/// <param name="Path">The manifest.</param>
/// <param name="ProjectCommands">Whether the nearest project's commands join the tree.</param>
/// <param name="ProjectTasks">Whether its tasks do.</param>
/// <param name="Sources">The git repositories whose commands do.</param>
internal sealed record ManifestSharing(
    string Path,
    bool ProjectCommands,
    bool ProjectTasks,
    IReadOnlyList<GitSource> Sources
)
{
    /// <summary>For a manifest that is not at the top, where these keys have no effect.</summary>
    public Problem Misplaced =>
        new(
            Severity.Error,
            "ManifestFault",
            Path,
            $"{Path}: 'sources', 'projectCommands' and 'projectTasks' are passed over here. "
                + "Put them in the tree's own top manifest."
        );

    /// <summary>Null when the manifest asks for none of them.</summary>
    public static ManifestSharing? Read(ManifestSection top)
    {
        var projectCommands = top.Flag("projectCommands") ?? false;
        var projectTasks = top.Flag("projectTasks") ?? false;
        GitSource[] sources = top["sources"] switch
        {
            null or DataScalar { Value: null } => [],
            DataList list => [.. list.Items.Select(item => ReadSource(item, top.Path))],
            _ => throw top.Fault(
                "sources",
                "'sources' must be a list, with items such as '- { git: URL, ref: main }'."
            ),
        };
        var asks = projectCommands || projectTasks || sources.Length > 0;
        return asks ? new ManifestSharing(top.Path, projectCommands, projectTasks, sources) : null;
    }

    private static GitSource ReadSource(DataNode item, string path)
    {
        var entry = new ManifestSection(item, path, "a source").Allowing(["git", "ref", "path", "as"]);
        var url = entry.Text("git") ?? throw entry.Fault("git", "a source needs 'git', the repository's address.");
        var source = new GitSource(url)
        {
            Ref = entry.Text("ref"),
            Path = entry.Text("path"),
            As = entry.Text("as"),
        };
        return entry.At(item, source.Checked);
    }
}
