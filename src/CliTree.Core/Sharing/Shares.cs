using CliTree.Discovery;

namespace CliTree.Sharing;

/// <summary>
/// What git sources and the current project add to a tree, for one inquiry. Nothing here uses the network.
/// It stands among the root's sources with no command of its own: a run finds it there, and whoever lists the root
/// is told what is missing from the list.
/// </summary>
internal sealed class Shares : ICommandSource
{
    private readonly Inquiry inquiry;
    private readonly List<MountedSource> sources = [];
    private readonly List<Problem> faults = [];
    private bool takesCommands;
    private bool takesTasks;

    /// <param name="inquiry">The run or the look.</param>
    /// <param name="folders">The tree's own folders, whose outlines have just been read.</param>
    public Shares(Inquiry inquiry, IEnumerable<FolderSource> folders)
    {
        this.inquiry = inquiry;
        takesCommands = inquiry.Options.ProjectCommands;
        takesTasks = inquiry.Options.ProjectTasks;
        foreach (var folder in folders)
        {
            Follow(folder.Sharing, folder.Path, isInRepository: false);
        }

        if (inquiry.Options.Repository is { } repository)
        {
            MountRepository(repository);
        }

        if (takesTasks)
        {
            inquiry.TaskProjectAround = folder => TaskProject.Around(folder, inquiry)?.Folder;
        }
    }

    /// <summary>Whether the tree has asked for a project's commands or tasks.</summary>
    public bool TakesProjects => takesCommands || takesTasks;

    /// <summary>The layers of the root that the tree's own sources make, strongest first.</summary>
    public List<Command> SourceLayers { get; } = [];

    /// <summary>The tree's sources, and after <see cref="JoinProject"/> those of a trusted project.</summary>
    public IReadOnlyList<MountedSource> Sources => sources;

    /// <summary>Set by <see cref="JoinProject"/> for a project that is not trusted.</summary>
    public UntrustedProject? Untrusted { get; private set; }

    /// <summary>Set by <see cref="JoinTasks"/>.</summary>
    public ProjectTasks? Tasks { get; private set; }

    /// <summary>Null for a tree that uses neither feature.</summary>
    public static Shares? In(CommandNode root)
    {
        var all = root.Command.Sources;
        return all.Count > 0 ? all[^1] as Shares : null;
    }

    /// <summary>The layers of the root that the nearest project makes.</summary>
    /// <param name="treeRoot">The root without them, which has the first claim on every word.</param>
    public List<Command> JoinProject(CommandNode treeRoot)
    {
        if (!takesCommands || inquiry.LeavesOutProject || ProjectFolder.Nearest(inquiry) is not { } project)
        {
            return [];
        }

        if (!project.IsTrusted)
        {
            Untrusted = new UntrustedProject(project, treeRoot);
            return [ProjectCommands.Join(Untrusted.StandIns(), treeRoot, project)];
        }

        var folder = SharedFolders.Of(inquiry.Memory).Open("project", project.Commands, inquiry.TreeName, Unprefixed);
        List<Command> layers = [folder.Outline()];
        if (folder.Sharing is { } sharing)
        {
            layers.AddRange(MountAll(sharing, SourcePins.Beside(folder.Path, inquiry)));
        }

        return layers.ConvertAll(layer => ProjectCommands.Join(layer, treeRoot, project));
    }

    /// <summary>The layer of the root that the project's tasks make, if the tree takes them.</summary>
    /// <param name="stronger">All the other layers.</param>
    public List<Command> JoinTasks(List<Command> stronger)
    {
        if (!takesTasks || inquiry.LeavesOutProject)
        {
            return [];
        }

        Tasks = new ProjectTasks(new CommandNode(inquiry, null, [.. stronger]));
        return [new Command(inquiry.TreeName) { Sources = [Tasks] }];
    }

    public IEnumerable<Command> Named(string name) => [];

    public string? AdviceOnMissing(IReadOnlyList<string> group) =>
        sources
            .Where(source => source.Declared.As is null || group.Take(1).Contains(source.Declared.As))
            .MinBy(source => source.IsReady)
            ?.Advice();

    public IEnumerable<Command> Starting(string prefix)
    {
        if (prefix.Length > 0)
        {
            return [];
        }

        faults.ForEach(inquiry.Report);
        foreach (var source in sources.Where(source => !source.IsReady))
        {
            inquiry.Report(source.Fault ?? source.NotFetched());
        }

        if (Untrusted is { MayHoldMore: true })
        {
            inquiry.Report(Untrusted.Request.Refusal with { Severity = Severity.Error });
        }

        return [];
    }

    // The prefix tells the tree's files from their neighbours, and these folders hold no others.
    private TreeOptions Unprefixed() => inquiry.Options with { Prefix = "" };

    private void Follow(ManifestSharing? sharing, string folder, bool isInRepository)
    {
        if (sharing is null)
        {
            return;
        }

        takesCommands |= sharing.ProjectCommands;
        takesTasks |= sharing.ProjectTasks;
        var pins = isInRepository ? SourcePins.InRepository(folder, inquiry) : SourcePins.Beside(folder, inquiry);
        SourceLayers.AddRange(MountAll(sharing, pins));
    }

    // The repository is one of the tree's own folders, so its manifest is a top manifest.
    private void MountRepository(GitSource repository)
    {
        var source = new MountedSource(repository, SourcePins.ForWholeTree(inquiry), inquiry);
        sources.Add(source);
        if (source.Folder is not { } path)
        {
            return;
        }

        var folder = SharedFolders.Of(inquiry.Memory).Open("repository", path, inquiry.TreeName, () => inquiry.Options);
        SourceLayers.Add(folder.Outline());
        Follow(folder.Sharing, path, isInRepository: true);
    }

    private List<Command> MountAll(ManifestSharing sharing, SourcePins pins)
    {
        var layers = new List<Command>();
        foreach (var declared in sharing.Sources)
        {
            var source = new MountedSource(declared, pins, inquiry);
            sources.Add(source);
            var group = GroupOf(source);
            if (declared.As is null)
            {
                layers.Add(GuestGroup.Of(group));
            }
            else
            {
                layers.Add(new Command(inquiry.TreeName) { Sources = [new CommandList([group])] });
            }
        }

        return layers;
    }

    private Command GroupOf(MountedSource source)
    {
        var name = source.Declared.As ?? inquiry.TreeName;
        if (source.Folder is not { } path)
        {
            // A group that has something to describe is listed although it is empty.
            return new Command(name, "Not fetched yet")
            {
                Sources = [CommandList.Empty],
                Describe = (placed, _, _) => placed,
            };
        }

        var folder = SharedFolders.Of(inquiry.Memory).Open($"source {sources.Count} {name}", path, name, Unprefixed);
        var group = folder.Outline();
        if (folder.Sharing is { Sources.Count: > 0 } nested)
        {
            faults.Add(nested.Misplaced);
        }

        return group;
    }
}
