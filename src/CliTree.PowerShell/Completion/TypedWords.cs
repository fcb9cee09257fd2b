using System.Management.Automation.Language;

namespace CliTree.PowerShell.Completion;

/// <summary>The words of a command up to the cursor, read from its syntax. Nothing is evaluated: an expression counts as its own text.</summary>
/// <param name="Before">The finished words.</param>
/// <param name="Typed">The source text of the word under the cursor, as far as the cursor.</param>
/// <param name="Start">Where that word starts.</param>
/// <param name="End">Where it ends, which may be past the cursor.</param>
internal sealed record TypedWords(List<Word> Before, string Typed, int Start, int End)
{
    /// <summary>The innermost command whose arguments the cursor is among, or just after.</summary>
    public static CommandAst? CommandAt(Ast script, int cursor)
    {
        var source = script.Extent.StartScriptPosition.GetFullScript();
        return (CommandAst?)
            script
                .FindAll(
                    node =>
                        node is CommandAst command
                        && command.CommandElements[0].Extent.EndOffset < cursor
                        && (
                            cursor <= command.Extent.EndOffset
                            || IsGap(source.AsSpan(command.Extent.EndOffset, cursor - command.Extent.EndOffset))
                        ),
                    searchNestedScriptBlocks: true
                )
                .LastOrDefault();
    }

    /// <summary>Null when the cursor is in a variable, an expression or a redirection, which are PowerShell's to complete.</summary>
    public static TypedWords? At(CommandAst command, int cursor)
    {
        var elements = command
            .CommandElements.Skip(1)
            .TakeWhile(element => element.Extent.StartOffset < cursor)
            .ToList();
        var current = elements is [.., var last] && (cursor <= last.Extent.EndOffset) ? last : null;
        var isCode =
            current?.Find(
                node =>
                    node is not (ConstantExpressionAst or CommandParameterAst or ArrayLiteralAst or ErrorExpressionAst),
                true
            )
            is not null;
        if (
            isCode
            || command.Redirections.Any(redirection =>
                redirection.Extent.StartOffset < cursor
                && (
                    cursor <= redirection.Extent.EndOffset
                    || redirection is FileRedirectionAst { Location: ErrorExpressionAst }
                )
            )
        )
        {
            return null;
        }

        var before = elements.Where(element => element != current).Select(ToWord).ToList();
        return current is null
            ? new TypedWords(before, "", cursor, cursor)
            : new TypedWords(
                before,
                current.Extent.Text[..(cursor - current.Extent.StartOffset)],
                current.Extent.StartOffset,
                current.Extent.EndOffset
            );
    }

    // A backtick carries a command over a line end.
    private static bool IsGap(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExcept(' ', '\t') < 0
        || text.ToString()
            .ReplaceLineEndings("\n")
            .Replace("`\n", "", StringComparison.Ordinal)
            .AsSpan()
            .IndexOfAnyExcept(' ', '\t') < 0;

    private static Word ToWord(CommandElementAst element) =>
        element switch
        {
            StringConstantExpressionAst text => new Word(text.Value)
            {
                Quoted = text.StringConstantType != StringConstantType.BareWord,
            },
            CommandParameterAst { Argument: { } value } named => new Word(
                $"-{named.ParameterName}:{ToWord(value).Text}"
            ),
            _ => new Word(element.Extent.Text),
        };
}
