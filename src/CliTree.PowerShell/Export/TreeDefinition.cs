using System.Collections;
using System.Management.Automation.Language;
using CliTree.Help;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Export;

/// <summary>
/// PowerShell that registers a tree in another process, written from the calls that made it here. The native launcher's
/// CallReader reads the same forms, and leaves a tree with any other to pwsh.
/// </summary>
internal sealed class TreeDefinition(CommandTree tree)
{
    private static readonly string[] OfThisCall =
    [
        "Force",
        "PassThru",
        .. Cmdlet.CommonParameters,
        .. Cmdlet.OptionalCommonParameters,
    ];

    /// <summary>Writes a text that may be a path.</summary>
    public Func<string, string> Quote { get; init; } = ScriptText.Quote;

    /// <summary>Whether it holds script blocks, which travel without this session's variables and functions.</summary>
    public bool HasBlocks { get; private set; }

    /// <exception cref="CliTreeException">The tree holds something that exists only in this session.</exception>
    public string Write() => Call(Recipe.Of(tree)!) + " -Force";

    private string Call(Recipe recipe) =>
        string.Join(
            ' ',
            recipe
                .Parameters.Where(given => given.Value is not null && !OfThisCall.Contains(given.Key))
                .Select(given => $"-{given.Key}:{Value(given.Value, given.Key)}")
                .Prepend(recipe.Cmdlet)
        );

    private string Value(object? given, string parameter) =>
        LiveValues.Unwrap(given) switch
        {
            null => "$null",
            string text => Quote(text),
            var truth and (bool or SwitchParameter) => LanguagePrimitives.IsTrue(truth) ? "$true" : "$false",
            var number and (int or long or double or decimal) =>
                $"([{number.GetType().Name}]{ScriptText.Quote(LiveValues.Text(number))})",
            var named and (Enum or TimeSpan) => ScriptText.Quote(named.ToString()!),
            Type type => $"([type]{ScriptText.Quote(type.FullName!)})",
            ScriptBlock block => Block(block, parameter),
            Command command when Recipe.Of(command) is { } recipe => $"({Call(recipe)})",
            CommandInfo { ModuleName.Length: > 0 } exported => ScriptText.Quote(
                $@"{exported.ModuleName}\{exported.Name}"
            ),
            PSModuleInfo module when File.Exists(module.Path) => $"(Import-Module {Quote(module.Path)} -PassThru)",
            IDictionary table => Table(table, parameter),
            IList list => $"@({string.Join(", ", list.Cast<object?>().Select(item => Value(item, parameter)))})",
            var other => throw Refusal(parameter, $"'{other}'"),
        };

    private string Table(IDictionary table, string parameter)
    {
        var entries = Scripts
            .Declarations.Pairs(table)
            .Select(pair => $"{ScriptText.Quote(pair.Key)} = {Value(pair.Value, parameter)}");
        return $"([ordered]@{{ {string.Join("; ", entries)} }})";
    }

    private string Block(ScriptBlock block, string parameter)
    {
        HasBlocks = true;
        if (block.Module is not null)
        {
            throw Refusal(parameter, "a closure or a module's script block");
        }

        if (block.Ast.Find(NamesItsOwnFile, searchNestedScriptBlocks: true) is { } place)
        {
            throw Refusal(parameter, $"a script block that reads {place.Extent.Text}");
        }

        return $"{{{block}\n}}";
    }

    private static bool NamesItsOwnFile(Ast node) =>
        node is VariableExpressionAst variable
        && variable.VariablePath.UserPath.ToUpperInvariant() is "PSSCRIPTROOT" or "PSCOMMANDPATH";

    private CliTreeException Refusal(string parameter, string what)
    {
        var message =
            $"The tree '{tree.Name}' cannot be made again in another process: its -{parameter} holds {what}, "
            + "which exists only in this session. "
            + "Put its declaration in a .ps1 file that calls Register-CliTree, and name that file with -Script.";
        return new CliTreeException("TreeNotPortable", TerminalText.Line(message));
    }
}
