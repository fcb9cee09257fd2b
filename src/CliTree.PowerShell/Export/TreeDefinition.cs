using System.Collections;
using System.Management.Automation.Language;
using CliTree.Help;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Export;

/// <summary>PowerShell that registers a tree in another process, written from the calls that made it here.</summary>
internal sealed class TreeDefinition(CommandTree tree)
{
    private static readonly string[] OfThisCall =
    [
        "Force",
        "PassThru",
        .. Cmdlet.CommonParameters,
        .. Cmdlet.OptionalCommonParameters,
    ];

    /// <summary>Whether it holds script blocks, whose text travels without this session's variables and functions.</summary>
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
            string text => ScriptText.Quote(text),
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
            PSModuleInfo module when File.Exists(module.Path) =>
                $"(Import-Module {ScriptText.Quote(module.Path)} -PassThru)",
            IDictionary table =>
                $"([ordered]@{{ {string.Join("; ", Scripts.Declarations.Pairs(table).Select(pair => $"{ScriptText.Quote(pair.Key)} = {Value(pair.Value, parameter)}"))} }})",
            IList list => $"@({string.Join(", ", list.Cast<object?>().Select(item => Value(item, parameter)))})",
            var other => throw Refusal(parameter, $"'{other}'"),
        };

    private string Block(ScriptBlock block, string parameter)
    {
        HasBlocks = true;
        return block.Module is not null ? throw Refusal(parameter, "a closure or a module's script block")
            : block.Ast.Find(
                node =>
                    node is VariableExpressionAst { VariablePath.UserPath: var name }
                    && name.ToUpperInvariant() is "PSSCRIPTROOT" or "PSCOMMANDPATH",
                true
            )
                is { } place
                ? throw Refusal(parameter, $"a script block that reads {place.Extent.Text}")
            : $"{{{block}\n}}";
    }

    private CliTreeException Refusal(string parameter, string what) =>
        new(
            "TreeNotPortable",
            TerminalText.Line(
                $"The tree '{tree.Name}' cannot be made again in another process: its -{parameter} holds {what}, which exists only in this session. Put its declaration in a .ps1 file that calls Register-CliTree, and name that file with -Script."
            )
        );
}
