using System.Collections;
using CliTree.Configuration;
using CliTree.Discovery;
using CliTree.Help;
using CliTree.PowerShell.Scripts;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsLifecycle.Register, "CliTree", SupportsShouldProcess = true)]
[OutputType(typeof(TreeEntry))]
public sealed class RegisterCliTreeCommand : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    public string Name { get; set; } = "";

    [Parameter(Position = 1)]
    public string[] Path { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Repository { get; set; }

    [Parameter]
    public string? RepositoryRef { get; set; }

    [Parameter]
    public string? RepositoryPath { get; set; }

    [Parameter]
    public SwitchParameter ProjectCommands { get; set; }

    [Parameter]
    public string[] Mcp { get; set; } = [];

    [Parameter]
    public string Prefix { get; set; } = "";

    [Parameter]
    public string Separator { get; set; } = "";

    [Parameter]
    public string? Summary { get; set; }

    [Parameter]
    public string? Version { get; set; }

    [Parameter]
    public object[] Command { get; set; } = [];

    [Parameter]
    public object[] FallbackCommand { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public object? Root { get; set; }

    [Parameter]
    public string[] ArgumentList { get; set; } = [];

    [Parameter]
    public int MaxDepth { get; set; } = -1;

    [Parameter]
    public string? GroupMarker { get; set; }

    [Parameter]
    public ProbeMode Probe { get; set; }

    [Parameter]
    public object[]? Contract { get; set; }

    [Parameter]
    public IProbeCache? Cache { get; set; }

    [Parameter]
    public TimeSpan? CacheExpiry { get; set; }

    [Parameter]
    public string[] DisableBuiltIn { get; set; } = [];

    [Parameter]
    public IDictionary? Limit { get; set; }

    [Parameter]
    public IDictionary? Setting { get; set; }

    [Parameter]
    public IDictionary? Variable { get; set; }

    [Parameter]
    public string? ConfigFile { get; set; }

    [Parameter]
    public string? ConfigDirectory { get; set; }

    [Parameter]
    public SwitchParameter ConfigFlags { get; set; }

    [Parameter]
    public IVariableStore? VariableStore { get; set; }

    [Parameter]
    public ScriptBlock? OnIdentified { get; set; }

    [Parameter]
    public ScriptBlock? OnNotFound { get; set; }

    [Parameter]
    public ScriptBlock? OnError { get; set; }

    [Parameter]
    public ScriptBlock? Around { get; set; }

    [Parameter]
    public int MenuDepth { get; set; } = 1;

    [Parameter]
    public ScriptBlock? MenuHeading { get; set; }

    [Parameter]
    public ScriptBlock? MenuRenderer { get; set; }

    [Parameter]
    public ScriptBlock? HelpRenderer { get; set; }

    [Parameter]
    public UsageStyle UsageStyle { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool WritesObjects => PassThru;

    private protected override void Process()
    {
        TreeRules.CheckName(Name);
        RefuseShadowing();
        var tree = new CommandTree(Name, Options(), RootCommand());
        if (!ShouldProcess(Name, "Register the tree"))
        {
            return;
        }

        Registration.Add(Registry, tree);
        var given = Recipe.Keep(tree, MyInvocation).Parameters;
        given[nameof(Path)] = tree.Options.Paths;
        given[nameof(Repository)] = tree.Options.Repository?.Url;
        given[nameof(ConfigFile)] = FullPathIfGiven(ConfigFile);
        given[nameof(ConfigDirectory)] = FullPathIfGiven(ConfigDirectory);
        if (PassThru)
        {
            WriteObject(new TreeEntry(tree, Surroundings));
        }
    }

    private void RefuseShadowing()
    {
        if (Force || Registry.Shadowed(Name) is not { } shadowed || Export.LauncherFiles.IsLauncher(shadowed))
        {
            return;
        }

        var kind = shadowed.CommandType.ToString().ToLowerInvariant();
        var place = shadowed is ApplicationInfo or ExternalScriptInfo ? $" at '{shadowed.Definition}'" : "";
        throw new CliTreeException(
            "NameInUse",
            $"A tree named '{Name}' would shadow the {kind} '{shadowed.Name}'{place}. "
                + "Choose another name, or add -Force."
        );
    }

    private Command RootCommand()
    {
        var root = Root is null ? new Command(Name) : Declarations.Command(Root);
        if (ConfigFlags || (Setting ?? Variable ?? ConfigFile ?? ConfigDirectory ?? (object?)VariableStore) is not null)
        {
            root = Configured(root);
        }

        if (Command.Length == 0 && Summary is null && Version is null)
        {
            return root;
        }

        return root with
        {
            Summary = Summary ?? root.Summary,
            Version = Version ?? root.Version,
            Commands = [.. root.Commands, .. Command.Select(Declarations.Command)],
        };
    }

    private GitSource? RepositorySource()
    {
        if (Repository is not null)
        {
            var source = new GitSource(Repository) { Ref = RepositoryRef, Path = RepositoryPath }.Checked();
            return source.IsOnDisk ? source with { Url = FullPath(Repository) } : source;
        }

        if (RepositoryRef is not null || RepositoryPath is not null)
        {
            throw new DeclarationException("-RepositoryRef and -RepositoryPath need -Repository.");
        }

        return null;
    }

    private Command Configured(Command root)
    {
        var options = new ConfigOptions
        {
            File = FullPathIfGiven(ConfigFile),
            Directory = FullPathIfGiven(ConfigDirectory),
            Flags = ConfigFlags,
            VariableStore = VariableStore,
        };
        return SettingRules.Merge(
            root with
            {
                Settings = SettingTables.Settings(Setting),
                Variables = SettingTables.Variables(Variable),
                Config = options.Over(root.Config),
            },
            root
        );
    }

    private HelpOptions? HelpLayout()
    {
        if (HelpRenderer is null && UsageStyle == default)
        {
            return null;
        }

        return new HelpOptions { UsageStyle = UsageStyle, Renderer = ScriptCallbacks.Renderer(HelpRenderer) };
    }

    private TreeOptions Options() =>
        new()
        {
            Paths = TreeRules.Folders(Path.Where(path => path.Length > 0).Select(FullPath), WriteWarning),
            Repository = RepositorySource(),
            ProjectCommands = ProjectCommands,
            Mcp = Mcp,
            Prefix = Prefix,
            Separator = Separator,
            MaxDepth = MaxDepth < 0 ? null : MaxDepth,
            GroupMarker = GroupMarker,
            Probe = Probe,
            Contracts = TreeSettings.Contracts(Contract),
            Cache = Cache,
            CacheExpiry = CacheExpiry,
            FallbackCommands = Array.ConvertAll(FallbackCommand, Declarations.Command),
            DisabledBuiltIns = TreeRules.BuiltIns(DisableBuiltIn),
            LeadingArguments = ArgumentList,
            FindBranch = Branches.Find,
            Limits = TreeSettings.Limits(Limit),
            Hooks = new TreeHooks
            {
                Identified = ScriptCallbacks.Hook(OnIdentified),
                NotFound = ScriptCallbacks.NotFound(OnNotFound),
                Error = ScriptCallbacks.Error(OnError),
                Around = ScriptCallbacks.Around(Around),
            },
            Help = HelpLayout(),
            Menu = new MenuOptions
            {
                Depth = MenuDepth < 1 ? int.MaxValue : MenuDepth,
                Heading = ScriptCallbacks.Heading(MenuHeading),
                Renderer = ScriptCallbacks.Renderer(MenuRenderer),
            },
        };
}
