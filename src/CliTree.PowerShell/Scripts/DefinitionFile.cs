using System.Management.Automation.Language;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// Recognises a <c>.ps1</c> file that only defines functions and types, so that calling it would do nothing.
/// </summary>
internal static class DefinitionFile
{
    private static readonly string[] Keywords = ["function", "filter", "class", "enum"];

    private static readonly string[] SetUpCommands =
    [
        "Add-Type",
        "Export-ModuleMember",
        "Import-Module",
        "New-Alias",
        "Register-ArgumentCompleter",
        "Set-Alias",
        "Set-StrictMode",
    ];

    private static readonly string[] PathCommands = ["Join-Path", "Resolve-Path", "Split-Path"];

    /// <summary>A test that needs no parse: whether a definition comes before any parameters.</summary>
    public static bool MayBe(string text)
    {
        foreach (var whole in text.AsSpan().EnumerateLines())
        {
            var line = whole.Trim();
            if (Starts(line, "param") && line[5..].TrimStart() is ['('] or ['(', '$' or '[', ..])
            {
                return false;
            }

            foreach (var keyword in Keywords)
            {
                if (Starts(line, keyword) && line[keyword.Length..] is [] or [' ' or '\t', ..])
                {
                    return true;
                }
            }
        }

        return false;
    }

    public static bool Is(ScriptBlockAst script)
    {
        var hasBlocks =
            script.BeginBlock is not null || script.ProcessBlock is not null || script.DynamicParamBlock is not null;
        if (hasBlocks || script.ParamBlock?.Parameters.Count > 0 || script.EndBlock is not { Unnamed: true } body)
        {
            return false;
        }

        var hasDefined = false;
        foreach (var statement in body.Statements)
        {
            if (
                statement is TypeDefinitionAst
                || (statement is FunctionDefinitionAst function && !IsGlobal(function.Name))
            )
            {
                hasDefined = true;
            }
            else if (!IsSetUp(statement, hasDefined))
            {
                return false;
            }
        }

        return hasDefined;
    }

    /// <summary>The function with the file's name, else the only one; null for a library.</summary>
    public static FunctionDefinitionAst? MainFunction(ScriptBlockAst script, string stem)
    {
        // Of two definitions with one name, PowerShell keeps the last.
        var functions = script.EndBlock.Statements.OfType<FunctionDefinitionAst>().Reverse().ToList();
        return functions.Find(function => NameOf(function).Equals(stem, StringComparison.OrdinalIgnoreCase))
            ?? functions.Find(function => Letters(NameOf(function)) == Letters(stem))
            ?? (functions.Count == 1 ? functions[0] : null);
    }

    /// <summary>Its name, without a scope such as <c>script:</c>.</summary>
    public static string NameOf(FunctionDefinitionAst function) => function.Name[(function.Name.IndexOf(':') + 1)..];

    private static bool Starts(ReadOnlySpan<char> line, string word) =>
        line.StartsWith(word, StringComparison.OrdinalIgnoreCase);

    // What a script puts in the global scope outlasts it, so running it does do something.
    private static bool IsGlobal(string name) =>
        name.Split(':')[0].Equals("global", StringComparison.OrdinalIgnoreCase);

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static bool IsSetUp(StatementAst statement, bool hasDefined)
    {
        if (statement is AssignmentStatementAst assignment)
        {
            var left = (assignment.Left as AttributedExpressionAst)?.Child ?? assignment.Left;
            return left is VariableExpressionAst { VariablePath: { IsGlobal: false, IsDriveQualified: false } }
                && !Acts(assignment.Right);
        }

        if (statement is not PipelineAst { PipelineElements: [CommandAst command] })
        {
            return false;
        }

        // Further down, another file might be what calls the functions.
        if (command.InvocationOperator == TokenKind.Dot)
        {
            return !hasDefined && command.CommandElements is [not ScriptBlockExpressionAst];
        }

        return IsOneOf(command, SetUpCommands)
            && !command.CommandElements.Any(element =>
                element is StringConstantExpressionAst word && IsGlobal(word.Value)
            );
    }

    private static bool Acts(Ast value) =>
        value.Find(
            node =>
                node switch
                {
                    CommandAst command => !IsOneOf(command, PathCommands),
                    InvokeMemberExpressionAst call => !call.Member.Extent.Text.Equals(
                        "new",
                        StringComparison.OrdinalIgnoreCase
                    ),
                    _ => false,
                },
            searchNestedScriptBlocks: false
        )
            is not null;

    private static bool IsOneOf(CommandAst command, string[] names) =>
        names.Contains(command.GetCommandName(), StringComparer.OrdinalIgnoreCase);
}
