using CliTree.Discovery;
using CliTree.Help;
using CliTree.Storage;

namespace CliTree;

/// <summary>Where a tree finds its commands, and how it behaves.</summary>
public sealed record TreeOptions
{
    /// <summary>Full paths of folders, searched in order. The first name wins, and groups of one name merge.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>A git repository that is searched as one more folder, after <see cref="Paths"/>.</summary>
    public GitSource? Repository
    {
        get;
        init => field = value?.Checked();
    }

    /// <summary>Whether the nearest <c>.acme/commands/</c>, from the current folder upward, joins the tree.</summary>
    public bool ProjectCommands { get; init; }

    /// <summary>Whether the tasks of the current project, as in its Makefile or justfile, join the tree.</summary>
    public bool ProjectTasks { get; init; }

    /// <summary>
    /// Admits only the files and folders in <see cref="Paths"/> whose names start with this, and drops it.
    /// </summary>
    public string Prefix { get; init; } = "";

    /// <summary>
    /// Splits file names into groups: with <c>-</c>, <c>theme-set</c> is <c>theme set</c>. Empty splits none.
    /// </summary>
    public string Separator { get; init; } = "";

    /// <summary>How many levels of groups are discovered. Zero admits none; null, all.</summary>
    public int? MaxDepth { get; init; }

    /// <summary>Admits only the folders that hold a file of this name.</summary>
    public string? GroupMarker { get; init; }

    /// <summary>When a command may be run to ask about it.</summary>
    public ProbeMode Probe { get; init; }

    /// <summary>What turns a file into a command; the first that applies wins.</summary>
    public IReadOnlyList<ICommandContract> Contracts { get; init; } = Discovery.Contracts.Default;

    /// <summary>The ways in which a script may describe itself; where two say the same, the earlier wins.</summary>
    public IReadOnlyList<IHeaderDialect> Dialects { get; init; } = HeaderDialects.Default;

    /// <summary>Where answers to probes are kept; by default on disk, for all processes.</summary>
    public IProbeCache? Cache { get; init; }

    /// <summary>How long an answer is kept while its file stays the same; by default for ever.</summary>
    public TimeSpan? CacheExpiry { get; init; }

    /// <summary>
    /// Embedded commands that a discovered one of the same name overrides. The root's own override those discovered.
    /// </summary>
    public IReadOnlyList<Command> FallbackCommands { get; init; } = [];

    /// <summary>The names of the built-in commands to leave out.</summary>
    public IReadOnlyList<string> DisabledBuiltIns { get; init; } = [];

    /// <summary>Words that go ahead of the user's on every line.</summary>
    public IReadOnlyList<string> LeadingArguments { get; init; } = [];

    /// <summary>Finds the branch that a manifest names with <c>branch:</c>.</summary>
    public Func<string, Command>? FindBranch { get; init; }

    /// <summary>The commands that <c>mcp</c> serves to agents, as names with wildcards such as <c>db *</c>.</summary>
    public IReadOnlyList<string> Mcp { get; init; } = [];

    /// <summary>Callbacks around every run.</summary>
    public TreeHooks Hooks { get; init; } = new();

    /// <summary>How menus are built and drawn.</summary>
    public MenuOptions Menu { get; init; } = new();

    /// <summary>How help pages are written; by default in the standard way.</summary>
    public HelpOptions? Help { get; init; }

    /// <summary>Bounds on time and size.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>Gives each folder the native launcher's index on disk.</summary>
    internal Func<CachedFolder, IFolderCache>? FolderCache { get; init; }

    /// <summary>Gives one version of a script the file in which the native launcher keeps its flags.</summary>
    internal Func<string, FileStamp, CacheFile>? SynopsisFile { get; init; }
}
