using System.Collections;
using CliTree.Help;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.New, "CliTreeCommand", DefaultParameterSetName = nameof(Action))]
[OutputType(typeof(Command))]
public sealed class NewCliTreeCommandCommand : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string Name { get; set; } = "";

    [Parameter(Position = 1, ParameterSetName = nameof(Action))]
    public ScriptBlock? Action { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Function))]
    [ArgumentCompleter(typeof(FunctionNameCompleter))]
    public object? Function { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Module))]
    [ArgumentCompleter(typeof(ModuleNameCompleter))]
    public object? Module { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Exec))]
    public string[]? Exec { get; set; }

    [Parameter(ParameterSetName = nameof(Exec))]
    public OutputFormat? Output { get; set; }

    [Parameter(ParameterSetName = nameof(Exec))]
    public string? Pattern { get; set; }

    [Parameter(ParameterSetName = nameof(Exec))]
    public string[] Header { get; set; } = [];

    [Parameter]
    public string? Summary { get; set; }

    [Parameter]
    public string? Description { get; set; }

    [Parameter]
    public string[] Usage { get; set; } = [];

    [Parameter]
    public string[] Example { get; set; } = [];

    [Parameter]
    public IDictionary? Section { get; set; }

    [Parameter]
    public string[] Link { get; set; } = [];

    [Parameter]
    public string? Prolog { get; set; }

    [Parameter]
    public string? Epilog { get; set; }

    [Parameter]
    public IDictionary? Placeholder { get; set; }

    [Parameter]
    public string[] Alias { get; set; } = [];

    [Parameter]
    public object[] Option { get; set; } = [];

    [Parameter]
    public object[] Argument { get; set; } = [];

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MinArguments { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaxArguments { get; set; }

    [Parameter]
    public string? ArgumentPattern { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    [Parameter]
    public object[] Command { get; set; } = [];

    [Parameter]
    public string? Default { get; set; }

    [Parameter]
    public IDictionary? Setting { get; set; }

    [Parameter]
    public IDictionary? Variable { get; set; }

    [Parameter(ParameterSetName = nameof(Exec))]
    public string[] UseConfig { get; set; } = [];

    [Parameter]
    public IDictionary? Shortcut { get; set; }

    [Parameter]
    public SwitchParameter Hidden { get; set; }

    [Parameter]
    public string[] Tag { get; set; } = [];

    [Parameter]
    public string? Deprecated { get; set; }

    [Parameter]
    public string? Question { get; set; }

    [Parameter]
    public SwitchParameter ReadOnly { get; set; }

    [Parameter]
    public string? Version { get; set; }

    [Parameter]
    public string[] Legal { get; set; } = [];

    [Parameter]
    public ScriptBlock? Initialize { get; set; }

    [Parameter]
    public ScriptBlock? Before { get; set; }

    [Parameter]
    public ScriptBlock? After { get; set; }

    [Parameter]
    public ScriptBlock? Completer { get; set; }

    private protected override void Process()
    {
        var command = new Command(Name, Summary)
        {
            Description = Description,
            Usage = Usage,
            Examples = Example,
            Sections =
            [
                .. Declarations.Pairs(Section).Select(pair => new HelpSection(pair.Key, LiveValues.Text(pair.Value))),
            ],
            Links = Array.ConvertAll(Link, HelpLink.Parse),
            Prolog = Prolog,
            Epilog = Epilog,
            Placeholders = ScriptCallbacks.Placeholders(Placeholder),
            Aliases = Alias,
            Options = Array.ConvertAll(Option, Declarations.Option),
            Arguments = Arguments(),
            AllowUnknown = AllowUnknown,
            Commands =
            [
                .. Command.Select(Declarations.Command),
                .. Module is null ? [] : MountedFunctions.Exports(FindModule()),
            ],
            Default = Default,
            Shortcuts = Declarations.Shortcuts(Shortcut),
            Settings = SettingTables.Settings(Setting),
            Variables = SettingTables.Variables(Variable),
            UsesConfig = UseConfig,
            Hidden = Hidden,
            Tags = Tag,
            Deprecated = Deprecated,
            Question = Question,
            ReadOnly = ReadOnly,
            Version = Version,
            Legal = Legal,
            Initialize = ScriptCallbacks.Hook(Initialize),
            Before = ScriptCallbacks.Hook(Before),
            After = ScriptCallbacks.Hook(After),
            Completer = ScriptCompleter.Of(Completer),
            Program = Program(),
            Output = OutputRule.Of(Output, Pattern, Header),
        };
        var function = Function is null ? null : FindFunction();
        if (Action is not null)
        {
            command = new ScriptAction(Action).Describe(command);
        }
        else if (function is not null)
        {
            command = MountedFunctions.Function(command, function);
        }

        DeclarationRules.Check(command);
        var given = Recipe.Keep(command, MyInvocation).Parameters;
        given[nameof(Function)] = function;
        given[nameof(Exec)] = command.Program?.Arguments.Prepend(command.Program.Path).ToArray();
        WriteObject(command);
    }

    // Going on would register the tree around it with a command missing.
    private protected override void Fail(ErrorRecord failure) => ThrowTerminatingError(failure);

    private ExternalProgram? Program()
    {
        if (Exec is not [var program, .. var words])
        {
            return null;
        }

        var isBareName = program.AsSpan().IndexOfAny('/', '\\') < 0;
        return new ExternalProgram(isBareName ? program : FullPath(program), words);
    }

    private Argument[] Arguments()
    {
        if (MinArguments is null && MaxArguments is null && ArgumentPattern is null)
        {
            return Array.ConvertAll(Argument, Declarations.Argument);
        }

        if (Argument.Length > 0)
        {
            throw new DeclarationException(
                $"'{Name}' declares its arguments, so put their counts and pattern there, "
                    + @"as in '<file>...  Files [least: 2] [pattern: \.txt$]'."
            );
        }

        return [CliTree.Argument.AnyWords(ParamBlock.AnyValue, MinArguments, MaxArguments, ArgumentPattern)];
    }

    private CommandInfo FindFunction() =>
        LiveValues.Unwrap(Function) as CommandInfo
        ?? InvokeCommand.GetCommand(
            Function!.ToString(),
            CommandTypes.Function | CommandTypes.Filter | CommandTypes.Cmdlet | CommandTypes.Alias
        )
        ?? throw new CliTreeException("FunctionNotFound", $"There is no function or cmdlet '{Function}'.");

    private PSModuleInfo FindModule()
    {
        if (LiveValues.Unwrap(Module) is PSModuleInfo given)
        {
            return given;
        }

        const string LoadedOrImported = """
            param($Name)
            (Get-Module -Name $Name) ?? (Import-Module -Name $Name -PassThru -Scope Local -ErrorAction Ignore)
            """;
        var found = InvokeCommand.InvokeScript(LoadedOrImported, Module!.ToString()).LastOrDefault();
        return found?.BaseObject as PSModuleInfo
            ?? throw new CliTreeException("ModuleNotFound", $"The module '{Module}' was not found.");
    }
}
