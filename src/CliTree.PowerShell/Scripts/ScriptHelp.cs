using System.Management.Automation.Language;
using CliTree.Help;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// Describes a script, a function or a script block by its comment-based help and its <c>param()</c> block.
/// </summary>
internal static class ScriptHelp
{
    public static Command Describe(Command command, Ast syntax, Token[]? tokens = null, bool withParameters = true)
    {
        var body = BodyOf(syntax);
        var help = (syntax as FunctionDefinitionAst)?.GetHelpContent() ?? body.GetHelpContent();
        var synopsis = help?.Synopsis is { } text ? Paragraph(text) : null;
        return command with
        {
            Summary = synopsis is { Length: > 0 } ? synopsis : null,
            Description = Trimmed(help?.Description),
            Examples = [.. (help?.Examples.ToArray() ?? []).Select(Trimmed).OfType<string>()],
            Sections =
            [
                .. Section("Inputs", help?.Inputs),
                .. Section("Outputs", help?.Outputs),
                .. Section("Notes", [help?.Notes]),
            ],
            Links = [.. (help?.Links.ToArray() ?? []).Select(HelpLink.Parse)],
            Aliases =
            [
                .. body.ParamBlock?.Attributes.Where(attribute => ParamBlock.Is(attribute, "Alias"))
                    .SelectMany(ParamBlock.Constants)
                    ?? [],
            ],
            Options = withParameters
                ? ParamBlock.Read(body, ParametersOf(syntax), parameter => Explain(parameter, help, tokens))
                : [],
            IgnoresWords = withParameters && body.ParamBlock is { Parameters.Count: 0 } && !Reads(body, LeadsToWords),
        };
    }

    public static IReadOnlyList<ParameterAst> ParametersOf(Ast syntax) =>
        ((syntax as FunctionDefinitionAst)?.Parameters ?? BodyOf(syntax).ParamBlock?.Parameters)?.ToArray() ?? [];

    /// <summary>
    /// Whether it names a variable that passes a test. The test gets the name in upper case, with any scope in front.
    /// </summary>
    public static bool Reads(Ast syntax, Func<string, bool> isWanted) =>
        syntax.Find(
            node => node is VariableExpressionAst read && isWanted(read.VariablePath.UserPath.ToUpperInvariant()),
            searchNestedScriptBlocks: true
        )
            is not null;

    private static bool LeadsToWords(string variable) =>
        variable.Split(':')[^1] is "ARGS" or "MYINVOCATION" or "CLITREE";

    private static ScriptBlockAst BodyOf(Ast syntax) =>
        (syntax as FunctionDefinitionAst)?.Body ?? (ScriptBlockAst)syntax;

    private static string? Explain(ParameterAst parameter, CommentHelpInfo? help, Token[]? tokens)
    {
        if (help?.Parameters.TryGetValue(parameter.Name.VariablePath.UserPath.ToUpperInvariant(), out var text) == true)
        {
            return Paragraph(text);
        }

        // As in Get-Help, the comment above a parameter describes it.
        var above = (tokens ?? [])
            .TakeWhile(token => token.Extent.StartOffset < parameter.Extent.StartOffset)
            .Reverse()
            .TakeWhile(token => token.Kind is TokenKind.Comment or TokenKind.NewLine)
            .Reverse()
            .SkipWhile(token => TrailsEarlierCode(token, parameter))
            .Where(token => token.Kind == TokenKind.Comment)
            .Select(token => token.Text.Trim('<', '>').Trim('#', ' '));
        return Paragraph(string.Join(' ', above)) is { Length: > 0 } comment ? comment : null;
    }

    private static bool TrailsEarlierCode(Token token, ParameterAst parameter) =>
        token.Kind == TokenKind.Comment
        && token.Extent.StartLineNumber < parameter.Extent.StartLineNumber
        && token.Extent.StartScriptPosition.Line.TrimStart()[0] is not ('#' or '<');

    private static HelpSection[] Section(string title, IEnumerable<string?>? texts) =>
        string.Join("\n\n", (texts ?? []).Select(Trimmed).OfType<string>()) is { Length: > 0 } text
            ? [new HelpSection(title, text)]
            : [];

    private static string Paragraph(string text) =>
        string.Join(
            ' ',
            text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        );

    private static string? Trimmed(string? text) =>
        text?.ReplaceLineEndings("\n").Trim('\n').TrimEnd() is { Length: > 0 } trimmed ? trimmed : null;
}
