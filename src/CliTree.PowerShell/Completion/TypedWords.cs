using System.Management.Automation.Language;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// The words of a command up to the cursor, read from its syntax. Nothing is evaluated: an expression counts as its
/// own text.
/// </summary>
/// <param name="Command">The command.</param>
/// <param name="Cursor">The cursor's offset in the whole line.</param>
/// <param name="Before">The finished words, each with its element as its origin.</param>
/// <param name="Current">The element under the cursor; null when a new word is to start.</param>
internal sealed record TypedWords(CommandAst Command, int Cursor, List<Word> Before, CommandElementAst? Current)
{
    /// <summary>Where the word under the cursor starts.</summary>
    public int Start => Current?.Extent.StartOffset ?? Cursor;

    /// <summary>The length of that word, which may go on past the cursor.</summary>
    public int Length => Current?.Extent.Text.Length ?? 0;

    /// <summary>The source text of that word, as far as the cursor.</summary>
    public string Typed => Current?.Extent.Text[..(Cursor - Start)] ?? "";

    /// <summary>Whether that word is text alone.</summary>
    public bool IsText => Current?.Find(node => !IsTextPart(node), searchNestedScriptBlocks: true) is null;

    /// <summary>
    /// Whether the cursor ends a word such as <c>-Na</c>. A lone dash may be a value, as is a word behind a separator.
    /// </summary>
    public bool IsAtEndOfParameterName =>
        Current is CommandParameterAst { Argument: null, Extent.Text: [.., not ':'] }
        && Current.Extent.EndOffset == Cursor
        && !Before.Exists(word => word.Text is "--" or "--%");

    /// <summary>The innermost command whose arguments the cursor is among, or just after.</summary>
    public static CommandAst? CommandAt(Ast script, int cursor)
    {
        var around = script.FindAll(
            node => node is CommandAst command && HasAmongArguments(command, cursor),
            searchNestedScriptBlocks: true
        );
        return (CommandAst?)around.LastOrDefault();
    }

    /// <summary>
    /// Null when the cursor is in an expression or a redirection, which are PowerShell's to complete.
    /// </summary>
    public static TypedWords? At(CommandAst command, int cursor)
    {
        var elements = command.CommandElements.Skip(1).Where(element => element.Extent.StartOffset < cursor).ToList();
        var current = elements.Find(element => cursor <= element.Extent.EndOffset);
        var expression = current?.Find(node => IsAround(node, cursor) && !IsValuePart(node), true);
        if (expression is not null || command.Redirections.Any(redirection => Holds(redirection, cursor)))
        {
            return null;
        }

        var before = elements.Where(element => element != current);
        return new TypedWords(
            command,
            cursor,
            [.. before.Select(element => ToWord(element) with { Origin = element })],
            current
        );
    }

    private static bool IsAround(Ast node, int cursor) =>
        node.Extent.StartOffset < cursor && cursor <= node.Extent.EndOffset;

    private static bool IsTextPart(Ast node) =>
        node is ConstantExpressionAst or CommandParameterAst or ArrayLiteralAst or ErrorExpressionAst;

    private static bool IsValuePart(Ast node) =>
        IsTextPart(node)
        || node is VariableExpressionAst or ExpandableStringExpressionAst or HashtableAst or ErrorStatementAst;

    private static bool HasAmongArguments(CommandAst command, int cursor)
    {
        if (cursor <= command.CommandElements[0].Extent.EndOffset)
        {
            return false;
        }

        var end = command.Extent.EndOffset;
        return cursor <= end || IsGap(command.Extent.StartScriptPosition.GetFullScript()[end..cursor]);
    }

    private static bool Holds(RedirectionAst redirection, int cursor) =>
        redirection.Extent.StartOffset < cursor
        && (
            cursor <= redirection.Extent.EndOffset || redirection is FileRedirectionAst { Location: ErrorExpressionAst }
        );

    // A backtick carries a command over a line end.
    private static bool IsGap(string text) =>
        text.ReplaceLineEndings("\n").Replace("`\n", "", StringComparison.Ordinal).Trim(' ', '\t').Length == 0;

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
