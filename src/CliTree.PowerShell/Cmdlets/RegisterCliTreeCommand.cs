using System.Collections;
using CliTree.Configuration;
using CliTree.Discovery;
using CliTree.Help;
using CliTree.PowerShell.Completion;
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
    public SwitchParameter ProjectTasks { get; set; }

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
    [ArgumentCompleter(typeof(ContractNameCompleter))]
    public object[]? Contract { get; set; }

    [Parameter]
    public IProbeCache? Cache { get; set; }

    [Parameter]
    public TimeSpan? CacheExpiry { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(BuiltInNameCompleter))]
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
        var tree = Given().ToTree(FullPath, WriteWarning);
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

    private TreeRegistration Given() =>
        new(Name, Options())
        {
            Repository = Repository,
            RepositoryRef = RepositoryRef,
            RepositoryPath = RepositoryPath,
            MaxDepth = MaxDepth,
            MenuDepth = MenuDepth,
            UsageStyle = UsageStyle,
            Limits = TreeSettings.Limits(Limit),
            Root = Root is null ? null : Declarations.Command(Root),
            Summary = Summary,
            Version = Version,
            Commands = Array.ConvertAll(Command, Declarations.Command),
            Settings = Setting is null ? null : SettingTables.Declarations(Setting),
            Variables = Variable is null ? null : SettingTables.Declarations(Variable),
            Config = new ConfigOptions
            {
                File = FullPathIfGiven(ConfigFile),
                Directory = FullPathIfGiven(ConfigDirectory),
                Flags = ConfigFlags,
                VariableStore = VariableStore,
            },
        };

    private TreeOptions Options() =>
        new()
        {
            Paths = Path,
            ProjectCommands = ProjectCommands,
            ProjectTasks = ProjectTasks,
            Mcp = Mcp,
            Prefix = Prefix,
            Separator = Separator,
            GroupMarker = GroupMarker,
            Probe = Probe,
            Contracts = TreeSettings.Contracts(Contract),
            Cache = Cache,
            CacheExpiry = CacheExpiry,
            FallbackCommands = Array.ConvertAll(FallbackCommand, Declarations.Command),
            DisabledBuiltIns = DisableBuiltIn,
            LeadingArguments = ArgumentList,
            FindBranch = Branches.Find,
            Hooks = new TreeHooks
            {
                Identified = ScriptCallbacks.Hook(OnIdentified),
                NotFound = ScriptCallbacks.NotFound(OnNotFound),
                Error = ScriptCallbacks.Error(OnError),
                Around = ScriptCallbacks.Around(Around),
            },
            Help = HelpRenderer is null ? null : new HelpOptions { Renderer = ScriptCallbacks.Renderer(HelpRenderer) },
            Menu = new MenuOptions
            {
                Heading = ScriptCallbacks.Heading(MenuHeading),
                Renderer = ScriptCallbacks.Renderer(MenuRenderer),
            },
        };
}
