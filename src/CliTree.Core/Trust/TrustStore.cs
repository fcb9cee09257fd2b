using CliTree.Storage;

namespace CliTree.Trust;

/// <summary>
/// The projects that the user trusts for one tree. It reads the user's state and the environment, and never the
/// configuration, so nothing in a project can add to it.
/// </summary>
internal sealed class TrustStore(string tree, Surroundings surroundings, Limits limits)
{
    /// <summary>Lists folders, as <c>PATH</c> does. Every project in or below one is trusted.</summary>
    public const string Variable = "CLITREE_TRUST";

    private TrustFile? Approved
    {
        get
        {
            // A relative home would put the list inside whichever project the user stands in.
            var state = StandardFolders.State(surroundings);
            if (state is null || !Path.IsPathFullyQualified(state))
            {
                return null;
            }

            return new TrustFile(Path.Join(state, tree, "trusted-projects"), limits);
        }
    }

    /// <summary>The project that is meant when none is named: the nearer of that with <c>.acme/</c> and that with tasks.</summary>
    public string? NearestFolder
    {
        get
        {
            var own = Project.NearestFolder(tree, surroundings);
            var ofTasks = TaskProjectAround?.Invoke(surroundings.CurrentDirectory);
            return ofTasks is not null && (own is null || PathNesting.IsWithin(ofTasks, RealPaths.Of(own)))
                ? ofTasks
                : own;
        }
    }

    private Func<string, string?>? TaskProjectAround { get; init; }

    public static TrustStore Of(Inquiry inquiry) =>
        new(inquiry.TreeName, inquiry.Surroundings, inquiry.Options.Limits)
        {
            TaskProjectAround = inquiry.TaskProjectAround,
        };

    /// <summary>Whether an environment variable decides what is trusted. No setting may be passed on as one.</summary>
    public static bool DependsOn(string variable) => variable is Variable or "XDG_STATE_HOME";

    /// <param name="folder">The folder that holds <c>.acme/</c>.</param>
    public bool Trusts(string folder) => Project.At(folder, tree, surroundings) is { } project && Trusts(project);

    /// <summary>
    /// A list that cannot be read trusts nothing; <see cref="Approve"/> and <see cref="List"/> say why.
    /// </summary>
    public bool Trusts(Project project)
    {
        try
        {
            return IsNamedByVariable(project) || Approved?.Holds(project) == true;
        }
        catch (Exception failure) when (failure is CliTreeException or IOException)
        {
            return false;
        }
    }

    /// <summary>The project in a folder, or with no folder the nearest one.</summary>
    /// <exception cref="CliTreeException">There is none.</exception>
    public Project Find(string? folder)
    {
        if (
            (folder ?? NearestFolder) is { } found
            && (Directory.Exists(Path.Join(found, "." + tree)) || HasTasks(found))
        )
        {
            return Project.Of(found, tree, surroundings);
        }

        var wanted = TaskProjectAround is null ? $"folder .{tree}" : "project";
        var place = folder is null ? $"in or above '{surroundings.CurrentDirectory}'" : $"in '{folder}'";
        throw new CliTreeException("ProjectNotFound", $"There is no {wanted} {place}.");
    }

    /// <summary>As <see cref="Find"/>, but a folder that was approved is found also when it is gone.</summary>
    public Project FindKnown(string? folder)
    {
        if (folder is null || Directory.Exists(Path.Join(folder, "." + tree)))
        {
            return Find(folder);
        }

        var real = RealPaths.Of(folder);
        return Approved?.Read().Find(approved => approved.IsIn(real)) ?? Find(folder);
    }

    public void Approve(Project project)
    {
        var file = Approved
            ?? throw new CliTreeException("NoHome", "There is nowhere to keep trust: set HOME or XDG_STATE_HOME.");
        file.Set(project.Folder, project);
    }

    /// <param name="project">The project.</param>
    /// <param name="warn">Is told when the project stays trusted all the same.</param>
    public void Revoke(Project project, Action<string> warn)
    {
        Approved?.Set(project.Folder, null);
        if (Trusts(project))
        {
            warn(Help.TerminalText.Line($"'{project.Folder}' is still trusted, because {Variable} covers it."));
        }
    }

    /// <summary>The approved projects, each as it stands now.</summary>
    public List<ProjectEntry> List() =>
        [.. (Approved?.Read() ?? []).Select(Describe).OrderBy(entry => entry.Path, StringComparer.Ordinal)];

    public ProjectEntry Describe(Project project)
    {
        var mayHaveTasks = TaskProjectAround is not null && Directory.Exists(project.Folder);
        var now = mayHaveTasks
            ? Project.Of(project.Folder, tree, surroundings)
            : Project.At(project.Folder, tree, surroundings);
        var isThere = now is not null && now.IsIn(project.Folder);
        return new ProjectEntry(tree, project, isThere && Trusts(now!));
    }

    // A repository may have all its tasks in the subfolder where the user stands.
    private bool HasTasks(string folder) =>
        TaskProjectAround is { } around
        && RealPaths.Of(folder) is var real
        && (around(folder) == real || around(surroundings.CurrentDirectory) == real);

    // A relative entry is ignored: "." would trust whatever the user stands in.
    private bool IsNamedByVariable(Project project) =>
        surroundings.Variable(Variable) is { } folders
        && folders
            .Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Any(folder => PathNesting.IsWithin(project.Folder, RealPaths.Of(folder)));
}
