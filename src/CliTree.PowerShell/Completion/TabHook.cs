using System.Collections;
using System.ComponentModel;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// Connects trees to Tab. A native completer is registered for each, but PowerShell skips it on <c>-f</c> and follows an empty answer with
/// file names, so <c>TabExpansion2</c> is wrapped too, and hands every other line to the function it replaced. It is public only so that
/// those script blocks can reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TabHook
{
    private const string Native = "[CliTree.PowerShell.Completion.TabHook]::CompleteNative($args[1], $args[2])";
    private const string Wrapper = """
        [CmdletBinding(DefaultParameterSetName = 'ScriptInputSet')]
        param(
            [Parameter(ParameterSetName = 'ScriptInputSet', Mandatory, Position = 0)] [AllowEmptyString()] [string] $inputScript,
            [Parameter(ParameterSetName = 'ScriptInputSet', Position = 1)] [int] $cursorColumn = $inputScript.Length,
            [Parameter(ParameterSetName = 'AstInputSet', Mandatory, Position = 0)] [System.Management.Automation.Language.Ast] $ast,
            [Parameter(ParameterSetName = 'AstInputSet', Mandatory, Position = 1)] [System.Management.Automation.Language.Token[]] $tokens,
            [Parameter(ParameterSetName = 'AstInputSet', Mandatory, Position = 2)] [System.Management.Automation.Language.IScriptPosition] $positionOfCursor,
            [Parameter(ParameterSetName = 'ScriptInputSet', Position = 2)] [Parameter(ParameterSetName = 'AstInputSet', Position = 3)] [hashtable] $options
        )
        [CliTree.PowerShell.Completion.TabHook]::Complete($PSBoundParameters) ?? (& ([CliTree.PowerShell.Completion.TabHook]::Replaced(NUMBER)) @PSBoundParameters)
        """;

    private static readonly ConditionalWeakTable<TreeRegistry, TabHook> All = [];

    private readonly GlobalScope global;

    // Each wrapper has its own entry: another module may have wrapped ours in turn, and then keeps calling it.
    private readonly List<ScriptBlock> replaced = [];
    private ScriptBlock? wrapper;

    private TabHook(GlobalScope global) => this.global = global;

    private FunctionInfo? Installed => global.Find("TabExpansion2", CommandTypes.Function) as FunctionInfo;

    public static ScriptBlock Replaced(int number) => Of(TreeRegistry.Current!).replaced[number];

    public static CommandCompletion? Complete(IDictionary parameters)
    {
        if (parameters["ast"] is Ast parsed)
        {
            var at = ((IScriptPosition)parameters["positionOfCursor"]!).Offset;
            return TabAnswer.For(TypedWords.CommandAt(parsed, at), at);
        }

        var line = (string)parameters["inputScript"]!;
        return Complete(line, parameters["cursorColumn"] as int? ?? line.Length);
    }

    public static IEnumerable<CompletionResult> CompleteNative(CommandAst command, int cursor) =>
        TabAnswer.For(command, cursor)?.CompletionMatches ?? [];

    internal static TabHook Of(TreeRegistry registry) =>
        All.GetValue(registry, _ => new TabHook(new GlobalScope(registry.Engine)));

    internal static CommandCompletion? Complete(string line, int cursor) =>
        cursor < 0 || cursor > line.Length
            ? null
            : TabAnswer.For(TypedWords.CommandAt(Parser.ParseInput(line, out _, out _), cursor), cursor);

    internal void Attach(string name)
    {
        global.SetNativeCompleter(name, EngineInternals.ParsedOnFirstUse(Native));
        if (Installed is { } function && function.ScriptBlock != wrapper)
        {
            wrapper = EngineInternals.ParsedOnFirstUse(
                Wrapper.Replace(
                    "NUMBER",
                    replaced.Count.ToString(System.Globalization.CultureInfo.InvariantCulture),
                    StringComparison.Ordinal
                )
            );
            replaced.Add(function.ScriptBlock);
            global.Redefine(function, wrapper);
        }
    }

    internal void Detach(string name, bool isLast)
    {
        global.SetNativeCompleter(name, null);
        if (isLast && Installed is { } function && function.ScriptBlock == wrapper)
        {
            global.Redefine(function, replaced[^1]);
        }
    }
}
