using System.Collections;
using System.ComponentModel;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// Connects trees to Tab. A native completer is registered for each, but PowerShell skips it on <c>-f</c> and follows
/// an empty answer with file names. So <c>TabExpansion2</c> is wrapped too, and hands every other line to the function
/// that it replaced. It is public only so that those script blocks can reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TabHook
{
    private const string Native = "[CliTree.PowerShell.Completion.TabHook]::CompleteNative($args[1], $args[2])";

    private static readonly ConditionalWeakTable<TreeRegistry, TabHook> All = [];

    private readonly GlobalScope global;

    // Each wrapper has its own entry: another module may have wrapped ours in turn, and then keeps calling it.
    private readonly List<ScriptBlock> replaced = [];
    private ScriptBlock? wrapper;

    private TabHook(TreeRegistry registry)
    {
        global = new GlobalScope(registry.Engine);
        registry.Calling += Wrap;
    }

    private FunctionInfo? Installed => global.Function("TabExpansion2");

    public static ScriptBlock Replaced(int number) => Of(TreeRegistry.Current!).replaced[number];

    public static CommandCompletion? Complete(IDictionary parameters)
    {
        if (TreeRegistry.Current is not { } registry)
        {
            return null;
        }

        // The wrapper's parameters would hide the user's variables of the same names from a completer.
        using var scope = EngineInternals.EnterCallerScope(registry.Engine);
        var options = parameters["options"] as Hashtable;
        if (parameters["ast"] is Ast parsed)
        {
            var at = ((IScriptPosition)parameters["positionOfCursor"]!).Offset;
            return Complete(parsed, at, options);
        }

        var line = (string)parameters["inputScript"]!;
        return Complete(line, parameters["cursorColumn"] as int? ?? line.Length, options);
    }

    public static IEnumerable<CompletionResult> CompleteNative(CommandAst command, int cursor)
    {
        if (TabAnswer.For(command, cursor) is not { } answer)
        {
            return [];
        }

        // The wrapper would have answered this line, so another module has put its function in our place.
        Of(TreeRegistry.Current!).Wrap();
        return answer.CompletionMatches;
    }

    internal static TabHook Of(TreeRegistry registry) => All.GetValue(registry, _ => new TabHook(registry));

    internal static CommandCompletion? Complete(string line, int cursor, Hashtable? options = null)
    {
        if (cursor < 0 || cursor > line.Length)
        {
            return null;
        }

        return Complete(Parser.ParseInput(line, out _, out _), cursor, options);
    }

    internal void Attach(string name)
    {
        global.SetNativeCompleter(name, EngineInternals.ParsedOnFirstUse(Native));
        Wrap();
    }

    internal void Detach(string name, bool isLast)
    {
        global.SetNativeCompleter(name, null);
        if (isLast && Installed is { } function && function.ScriptBlock == wrapper)
        {
            global.Redefine(function, replaced[^1]);
        }
    }

    private static CommandCompletion? Complete(Ast script, int cursor, Hashtable? options) =>
        TabAnswer.For(TypedWords.CommandAt(script, cursor), cursor, options)
        ?? PropertyTab.For(script, cursor, options);

    private static string WrapperText(int number) =>
        $"""
            [CmdletBinding(DefaultParameterSetName = 'ScriptInputSet')]
            param(
                [Parameter(ParameterSetName = 'ScriptInputSet', Mandatory, Position = 0)]
                [AllowEmptyString()] [string] $inputScript,
                [Parameter(ParameterSetName = 'ScriptInputSet', Position = 1)]
                [int] $cursorColumn = $inputScript.Length,
                [Parameter(ParameterSetName = 'AstInputSet', Mandatory, Position = 0)]
                [System.Management.Automation.Language.Ast] $ast,
                [Parameter(ParameterSetName = 'AstInputSet', Mandatory, Position = 1)]
                [System.Management.Automation.Language.Token[]] $tokens,
                [Parameter(ParameterSetName = 'AstInputSet', Mandatory, Position = 2)]
                [System.Management.Automation.Language.IScriptPosition] $positionOfCursor,
                [Parameter(ParameterSetName = 'ScriptInputSet', Position = 2)]
                [Parameter(ParameterSetName = 'AstInputSet', Position = 3)]
                [hashtable] $options
            )
            [CliTree.PowerShell.Completion.TabHook]::Complete($PSBoundParameters) ??
                (& ([CliTree.PowerShell.Completion.TabHook]::Replaced({number})) @PSBoundParameters)
            """;

    private void Wrap()
    {
        if (Installed is not { } function || function.ScriptBlock == wrapper)
        {
            return;
        }

        wrapper = EngineInternals.ParsedOnFirstUse(WrapperText(replaced.Count));
        replaced.Add(function.ScriptBlock);
        global.Redefine(function, wrapper);
    }
}
