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
    /// A script cannot learn which alias led to it when it is called as <c>&amp; $command</c>, so the module holds this
    /// many copies of Entry.ps1, and each tree gets its own. Further trees share the last, and are told apart by name.
    /// </summary>
    private const int EntryScripts = 32;
    private const int LongestAliasChain = 16;
    private const CommandTypes InSession = CommandTypes.All & ~(CommandTypes.Application | CommandTypes.ExternalScript);

    private static readonly ConditionalWeakTable<Runspace, TreeRegistry> All = [];

    private readonly Dictionary<string, Registration> trees = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, object> programs = [];
    private readonly GlobalScope global;

    private TreeRegistry(EngineIntrinsics engine)
    {
        Engine = engine;
        global = new GlobalScope(engine);
    }

    /// <summary>Raised when one of its trees is about to run.</summary>
    public event Action? Calling;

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
    public CommandInfo? Shadowed(string name)
    {
        var isOwn = trees.GetValueOrDefault(name)?.Owns(global.Alias(name)) == true;
        return isOwn ? null : global.Find(name, PathFiles.MayHave(name) ? CommandTypes.All : InSession);
    }

    public void Add(CommandTree tree)
    {
        var previous = trees.GetValueOrDefault(tree.Name);
        var entry = previous?.Entry ?? FreeEntry();
        var replaced = previous?.Replaced;
        if (global.Alias(tree.Name) is { } alias && previous?.Owns(alias) != true)
        {
            replaced = new FormerAlias(alias.Definition, alias.Options);
        }

        global.SetAlias(tree.Name, entry, (replaced?.Options ?? default) & ScopedItemOptions.AllScope);
        MockedName.Add(global.Alias(tree.Name)!);
        HelpFunction.Add(global, entry, tree.Name);
        previous?.Tree.Forget();
        trees[tree.Name] = new Registration(tree, entry, replaced);
    }

    public void Remove(CommandTree tree)
    {
        trees.Remove(tree.Name, out var known);
        tree.Forget();
        HelpFunction.Remove(global, known!.Entry);
        if (!known.Owns(global.Alias(tree.Name)))
        {
            return;
        }

        if (known.Replaced is { } former)
        {
            global.SetAlias(tree.Name, former.Definition, former.Options);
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
            if (trees.TryGetValue(name, out var known) && known.Owns(alias))
            {
                return known.Tree;
            }

            name = alias.Definition;
        }

        return null;
    }

    public bool IsEntry(string script) => trees.Values.Any(known => known.Entry == script);

    /// <summary>The tree that a script was called for; null for a script that is no tree's.</summary>
    public CommandTree? TreeOf(InvocationInfo call, CommandAst? syntax = null)
    {
        var entry = ((ExternalScriptInfo)call.MyCommand).Path;
        var sharing = trees.Values.Where(known => known.Entry == entry).ToList();
        return sharing switch
        {
            [] => null,
            [var only] => only.Tree,
            _ => Behind(NameIn(call, syntax)),
        };
    }

    /// <summary>The tree that an entry script is to run.</summary>
    public CommandTree Called(InvocationInfo call, CommandAst? syntax)
    {
        Calling?.Invoke();

        // This is what Pester leaves when it is given another alias of a tree, and it stands in no call's way.
        if (Alias(Path.GetFileName(((ExternalScriptInfo)call.MyCommand).Path)) is not null)
        {
            throw new CliTreeException(
                "TreeMocked",
                "The tree is mocked by an alias, and was not run. Mock its own name."
            );
        }

        return TreeOf(call, syntax)
            ?? throw new CliTreeException(
                "TreeNotFound",
                $"'{NameIn(call, syntax)}' leads to no tree that is registered in this runspace. "
                    + "Call the tree by its name, or run Register-CliTree here."
            );
    }

    /// <summary>
    /// A program as PowerShell calls it. That holds nothing but the path, so it is kept, which spares each run a search
    /// through the providers.
    /// </summary>
    public object Program(string path)
    {
        if (!programs.TryGetValue(path, out var program))
        {
            var isPattern = WildcardPattern.ContainsWildcardCharacters(path);
            var found = isPattern ? null : global.Find(path, CommandTypes.Application);
            program = found ?? (object)path;
            programs[path] = program;
        }

        return program;
    }

    private string NameIn(InvocationInfo call, CommandAst? syntax)
    {
        var name = syntax?.CommandElements[0] is VariableExpressionAst variable
            ? Engine.SessionState.PSVariable.GetValue(variable.VariablePath.UserPath)?.ToString()
            : syntax?.GetCommandName();
        return name ?? call.InvocationName;
    }

    private AliasInfo? Alias(string name) => global.Find(name, CommandTypes.Alias) as AliasInfo;

    private string FreeEntry()
    {
        for (var number = 1; ; number++)
        {
            var entry = Path.Join(ModuleFiles.Folder, "entry", $"tree{number}.ps1");
            if (number == EntryScripts || !IsEntry(entry))
            {
                return entry;
            }
        }
    }

    /// <summary>The alias that a tree's took the place of, to be put back.</summary>
    private sealed record FormerAlias(string Definition, ScopedItemOptions Options);

    private sealed record Registration(CommandTree Tree, string Entry, FormerAlias? Replaced)
    {
        public bool Owns(CommandInfo? command) => command is AliasInfo alias && alias.Definition == Entry;
    }
}
