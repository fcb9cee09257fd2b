using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using CliTree.PowerShell.Engine;
using CliTree.Text;

namespace CliTree.PowerShell.Session;

/// <summary>The trees of one runspace, and the aliases that make them commands.</summary>
internal sealed class TreeRegistry
{
    /// <summary>
    /// A script cannot learn which alias led to it when it is called as <c>&amp; $command</c>, so the module holds this many copies of
    /// Entry.ps1, and each tree gets its own. Further trees share the last, and are told apart by name.
    /// </summary>
    private const int EntryScripts = 32;
    private const int LongestAliasChain = 16;

    private static readonly ConditionalWeakTable<Runspace, TreeRegistry> All = [];

    private readonly Dictionary<string, Registration> trees = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, CommandInfo?> programs = [];
    private readonly GlobalScope global;

    private TreeRegistry(EngineIntrinsics engine)
    {
        Engine = engine;
        global = new GlobalScope(engine);
    }

    /// <summary>The registry of the runspace that is running, if it has one.</summary>
    public static TreeRegistry? Current =>
        Runspace.DefaultRunspace is { } runspace && All.TryGetValue(runspace, out var registry) ? registry : null;

    public EngineIntrinsics Engine { get; }

    public IEnumerable<CommandTree> Trees =>
        trees.Values.Select(known => known.Tree).OrderBy(tree => tree.Name, StringComparer.OrdinalIgnoreCase);

    public static TreeRegistry Of(EngineIntrinsics engine) =>
        All.GetValue(Runspace.DefaultRunspace, _ => new TreeRegistry(engine));

    public CommandTree? Find(string name) => trees.GetValueOrDefault(name)?.Tree;

    /// <exception cref="CliTreeException">There is no such tree.</exception>
    public CommandTree Get(string name) =>
        Find(name)
        ?? throw new CliTreeException(
            "TreeNotFound",
            $"No tree named '{name}' is registered.{Spelling.Hint(name, trees.Keys)}"
        );

    /// <summary>The command, other than a tree, that this name means now.</summary>
    public CommandInfo? Shadowed(string name) =>
        global.Find(name, CommandTypes.All) is { } found
        && !(trees.TryGetValue(name, out var known) && known.IsBehind(found))
            ? found
            : null;

    public void Add(CommandTree tree)
    {
        var previous = trees.GetValueOrDefault(tree.Name);
        var entry = previous?.Entry ?? FreeEntry();
        var replaced =
            Alias(tree.Name) is { } alias && previous?.IsBehind(alias) != true
                ? new FormerAlias(alias.Definition, alias.Options)
                : previous?.Replaced;
        global.SetAlias(tree.Name, entry, (replaced?.Options ?? default) & ScopedItemOptions.AllScope);
        previous?.Tree.Forget();
        trees[tree.Name] = new Registration(tree, entry, replaced);
    }

    public void Remove(CommandTree tree)
    {
        trees.Remove(tree.Name, out var known);
        tree.Forget();

        if (Alias(tree.Name) is not { } alias || !known!.IsBehind(alias))
        {
            return;
        }

        if (known.Replaced is var (definition, options))
        {
            global.SetAlias(tree.Name, definition, options);
        }
        else
        {
            global.RemoveAlias(tree.Name);
        }
    }

    /// <summary>The tree that a typed name leads to, through any aliases; null for any other command.</summary>
    public CommandTree? Behind(string? name)
    {
        for (var hops = 0; name is not null && hops < LongestAliasChain && Alias(name) is { } alias; hops++)
        {
            if (trees.TryGetValue(name, out var known) && known.IsBehind(alias))
            {
                return known.Tree;
            }

            name = alias.Definition;
        }

        return null;
    }

    /// <summary>The tree that an entry script was called for.</summary>
    public CommandTree Called(InvocationInfo call, CommandAst? syntax)
    {
        var entry = ((ExternalScriptInfo)call.MyCommand).Path;
        var sharing = trees.Values.Where(known => known.Entry == entry).ToList();
        var name = syntax?.CommandElements[0] is VariableExpressionAst variable
            ? Engine.SessionState.PSVariable.GetValue(variable.VariablePath.UserPath)?.ToString()
            : syntax?.GetCommandName();
        return (sharing is [var only] ? only.Tree : Behind(name ?? call.InvocationName))
            ?? throw new CliTreeException(
                "TreeNotFound",
                $"'{name ?? call.InvocationName}' leads to no tree that is registered in this runspace. Call the tree by its name, or run Register-CliTree here."
            );
    }

    /// <summary>A program as PowerShell calls it. That holds nothing but the path, so it is kept, which spares each run a search through the providers.</summary>
    public object Program(string path) =>
        (
            programs.TryGetValue(path, out var known)
                ? known
                : programs[path] = WildcardPattern.ContainsWildcardCharacters(path)
                    ? null
                    : global.Find(path, CommandTypes.Application)
        ) ?? (object)path;

    private AliasInfo? Alias(string name) => global.Find(name, CommandTypes.Alias) as AliasInfo;

    private string FreeEntry()
    {
        for (var number = 1; ; number++)
        {
            var entry = Path.Join(ModuleFiles.Folder, "entry", $"tree{number}.ps1");
            if (number == EntryScripts || !trees.Values.Any(known => known.Entry == entry))
            {
                return entry;
            }
        }
    }

    /// <summary>The alias that a tree's took the place of, to be put back.</summary>
    private sealed record FormerAlias(string Definition, ScopedItemOptions Options);

    private sealed record Registration(CommandTree Tree, string Entry, FormerAlias? Replaced)
    {
        public bool IsBehind(CommandInfo command) => command is AliasInfo alias && alias.Definition == Entry;
    }
}
