using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using CliTree.Discovery;
using CliTree.Help;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// Describes a script, a function or a script block by its comment-based help and its <c>param()</c> block.
/// </summary>
internal static class ScriptHelp
{
    /// <param name="command">What to add to.</param>
    /// <param name="syntax">The script, function or script block.</param>
    /// <param name="tokens">The tokens of its file, when it was read from one for this purpose.</param>
    /// <param name="withParameters">Whether to read its parameters too, which a menu does not need.</param>
    public static Command Describe(Command command, Ast syntax, Token[]? tokens = null, bool withParameters = true)
    {
        var body = BodyOf(syntax);
        var help = (syntax as FunctionDefinitionAst)?.GetHelpContent() ?? body.GetHelpContent();
        var file = tokens is null ? null : FileOf(syntax);

        // What Get-Help cannot see still explains the parameters. The dialects give the rest of it.
        var unseen = help is null && file is not null && withParameters ? HelpBlock.Of(file) : null;
        var (summary, description) = TextsOf(help, file);
        return command with
        {
            Summary = summary,
            Description = Trimmed(description),
            Examples =
            [
                .. (help?.Examples.ToArray() ?? [])
                    .Select(Trimmed)
                    .OfType<string>()
                    .Select(example => AsCallOfFile(example, syntax, file)),
            ],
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
                ? ParamBlock.Read(body, ParametersOf(syntax), parameter =>
                    Explain(parameter, help, unseen) ?? CommentAbove(parameter, tokens)
                )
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

    private static ScriptSource FileOf(Ast syntax) =>
        new(syntax.Extent.File ?? "", syntax.Extent.StartScriptPosition.GetFullScript());

    private static (string? Summary, string? Description) TextsOf(CommentHelpInfo? help, ScriptSource? file)
    {
        if (help is not null && file is not null)
        {
            return HelpBlock.Divide(help.Synopsis, help.Description, file);
        }

        return (Trimmed(HelpBlock.OneLine(help?.Synopsis ?? "")), help?.Description);
    }

    // A file's only function may have another name, and help respells the calls of the file.
    private static string AsCallOfFile(string example, Ast syntax, ScriptSource? file)
    {
        if (syntax is not FunctionDefinitionAst function || file is null)
        {
            return example;
        }

        var name = $@"(?<![\w-]){Regex.Escape(function.Name)}(?![\w-])";
        return Regex.Replace(example, name, _ => file.Stem, RegexOptions.IgnoreCase);
    }

    private static string? Explain(ParameterAst parameter, CommentHelpInfo? help, HelpBlock? unseen)
    {
        var name = parameter.Name.VariablePath.UserPath;
        if (help?.Parameters.TryGetValue(name.ToUpperInvariant(), out var text) == true)
        {
            return HelpBlock.OneLine(text);
        }

        return unseen?.Text("PARAMETER", name) is { } found ? HelpBlock.OneLine(found) : null;
    }

    // As in Get-Help, the comment above a parameter describes it.
    private static string? CommentAbove(ParameterAst parameter, Token[]? tokens)
    {
        var above = (tokens ?? [])
            .TakeWhile(token => token.Extent.StartOffset < parameter.Extent.StartOffset)
            .Reverse()
            .TakeWhile(token => token.Kind is TokenKind.Comment or TokenKind.NewLine)
            .Reverse()
            .SkipWhile(token => TrailsEarlierCode(token, parameter))
            .Where(token => token.Kind == TokenKind.Comment)
            .Select(token => token.Text.Trim('<', '>').Trim('#', ' '));
        return Trimmed(HelpBlock.OneLine(string.Join(' ', above)));
    }

    private static bool TrailsEarlierCode(Token token, ParameterAst parameter) =>
        token.Kind == TokenKind.Comment
        && token.Extent.StartLineNumber < parameter.Extent.StartLineNumber
        && token.Extent.StartScriptPosition.Line.TrimStart()[0] is not ('#' or '<');

    private static HelpSection[] Section(string title, IEnumerable<string?>? texts) =>
        string.Join("\n\n", (texts ?? []).Select(Trimmed).OfType<string>()) is { Length: > 0 } text
            ? [new HelpSection(title, text)]
            : [];

    private static string? Trimmed(string? text) =>
        text?.ReplaceLineEndings("\n").Trim('\n').TrimEnd() is { Length: > 0 } trimmed ? trimmed : null;
}
