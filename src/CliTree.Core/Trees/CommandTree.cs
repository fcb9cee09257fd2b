using CliTree.BuiltIns;
using CliTree.Completion;
using CliTree.Discovery;
using CliTree.Execution;
using CliTree.Parsing;
using CliTree.Sharing;

namespace CliTree;

/// <summary>
/// One command made of many. Making a tree reads no file, and a tree may be used from several threads.
/// </summary>
public sealed class CommandTree
{
    private readonly Command declared;
    private RootLayers? layers;

    /// <summary>A tree of embedded commands, named after its root.</summary>
    public CommandTree(Command root, TreeOptions? options = null)
        : this(root.Name, options ?? new TreeOptions(), root) { }

    /// <summary>
    /// A tree of what <paramref name="options"/> discovers, behind the commands of <paramref name="root"/>.
    /// </summary>
    public CommandTree(string name, TreeOptions options, Command? root = null)
    {
        Name = name;
        Options = options;
        declared = root ?? new Command(name);
        if (!DiscoversCommands && options.FallbackCommands.Count == 0)
        {
            DeclarationRules.Check(declared);
        }
    }

    /// <summary>The word that users type.</summary>
    public string Name { get; }

    /// <summary>Where it finds its commands, and how it behaves.</summary>
    public TreeOptions Options { get; }

    internal TreeMemory Memory { get; } = new();

    private bool DiscoversCommands => Options.Paths.Count > 0 || OptionsShare;

    private bool OptionsShare => Options.ProjectCommands || Options.ProjectTasks || Options.Repository is not null;

    /// <summary>The root, for looking through the tree. Summaries may be probed for.</summary>
    public CommandNode Root(Surroundings surroundings) => Root(new Inquiry(this, surroundings, Detail.Summary));

    /// <summary>Reads a line and runs nothing.</summary>
    /// <exception cref="CliTreeException">The line names no command, or misuses it.</exception>
    public Invocation Resolve(IEnumerable<Word> words, Surroundings surroundings)
    {
        var route = Route.Find(Root(new Inquiry(this, surroundings, Detail.Run)), words).OrThrow();
        var node = route.Node;

        // A run leaves the words of a .ps1 to PowerShell, but its parameters tell what they would mean.
        if (node.Command is { ParsesItself: true, Options.Count: > 0 } script)
        {
            var parsed = script with { ParsesItself = false, Describe = null };
            route = route with { Node = new CommandNode(node.Inquiry, node.Parent, [parsed]) };
        }

        return RunPlan.Bind(route, input: null);
    }

    /// <summary>What Tab offers for the last word, which is empty when a new one is to start.</summary>
    public Completions Complete(IReadOnlyList<Word> words, Surroundings surroundings) =>
        LineCompleter.Complete(Root(new Inquiry(this, surroundings, Detail.Completion)), words);

    /// <summary>
    /// Runs a line, reports any failure to the host, and returns the exit code. When a shell asks for completions, it
    /// writes those instead.
    /// </summary>
    public int Run(IEnumerable<string> words, CommandHost host)
    {
        List<string> line = [.. words];
        if (ShellCompletion.Answer(this, line, host.Surroundings) is { } candidates)
        {
            Array.ForEach(candidates, host.Write);
            return 0;
        }

        using var run = NewRun(host);
        return run.Run(line.ConvertAll(word => new Word(word)));
    }

    /// <summary>
    /// Finds what is wrong with the tree. Probes are made afresh, as far as <see cref="TreeOptions.Probe"/> allows.
    /// </summary>
    public IReadOnlyList<Problem> Test(Surroundings surroundings) => Test(surroundings, host: null);

    /// <summary>Drops what this tree remembers of its files and probes, but not the cache on disk.</summary>
    public void Forget()
    {
        Interlocked.Exchange(ref layers, null)?.Folders.ForEach(folder => folder.StopWatching());
        SharedFolders.Of(Memory).Forget();
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal IReadOnlyList<Problem> Test(Surroundings surroundings, CommandHost? host)
    {
        var now = surroundings.Clock.GetUtcNow();
        var inquiry = new Inquiry(this, surroundings, Detail.Summary) { NotBefore = now, Host = host };
        return [.. TreeCheck.Run(inquiry), .. Agents.ToolNames.TooLong(inquiry.Root())];
    }

    internal LineRun NewRun(CommandHost host) =>
        new(new Inquiry(this, host.Surroundings, Detail.Run) { Host = host }, host);

    internal CommandNode Root(Inquiry inquiry)
    {
        var (folders, last) = layers ??= BuildLayers();
        var all = new List<Command> { declared };
        var isSharing = OptionsShare;
        foreach (var folder in folders)
        {
            all.Add(folder.Outline());
            isSharing |= folder.Sharing is not null;
        }

        if (isSharing)
        {
            return SharingRoot(inquiry, all, new Shares(inquiry, folders), last);
        }

        all.AddRange(last);
        AddMcp(all);
        return new CommandNode(inquiry, null, all);
    }

    // Strongest first: the tree's folders, its git sources, its fallbacks and built-ins, and then the project's commands and tasks.
    private CommandNode SharingRoot(Inquiry inquiry, List<Command> own, Shares shares, List<Command> last)
    {
        List<Command> all = [.. own, .. shares.SourceLayers, .. last];
        AddMcp(all);
        if (shares.TakesProjects)
        {
            all.Add(LayerOf(BuiltInCommands.Trust));
        }

        var ownSources = shares.Sources.Count;
        if (ownSources > 0)
        {
            all.Add(LayerOf(BuiltInCommands.Update));
        }

        all.AddRange(shares.JoinProject(new CommandNode(inquiry, null, [.. all])));
        if (ownSources == 0 && shares.Sources.Count > 0)
        {
            // Only the project has sources, so a command of its own keeps this word.
            all.Add(LayerOf(BuiltInCommands.Update));
        }

        all.AddRange(shares.JoinTasks(all));
        all.Add(new Command(Name) { Sources = [shares] });
        return new CommandNode(inquiry, null, all);
    }

    private void AddMcp(List<Command> all)
    {
        if (Options.Mcp.Count > 0 || all.Exists(layer => layer.Mcp.Count > 0))
        {
            all.Add(LayerOf(McpCommand.Outline));
        }
    }

    private Command LayerOf(Command builtIn) =>
        new(Name) { Sources = [new BuiltInCommands(Options.DisabledBuiltIns) { Offered = [builtIn] }] };

    private RootLayers BuildLayers()
    {
        var last = new List<Command>();
        if (Options.FallbackCommands.Count > 0)
        {
            last.Add(new Command(Name) { Commands = Options.FallbackCommands });
        }

        // A tree that is a single command keeps every word for that command.
        if (!declared.IsRunnable || declared.HasChildren || DiscoversCommands || last.Count > 0)
        {
            last.Add(new Command(Name) { Sources = [new BuiltInCommands(Options.DisabledBuiltIns)] });
        }

        return new RootLayers(
            [.. Options.Paths.Distinct().Select(path => new FolderSource(path, Name, Options, parent: null))],
            last
        );
    }

    private sealed record RootLayers(List<FolderSource> Folders, List<Command> Last);
}
