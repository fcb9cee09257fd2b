namespace CliTree.Completion;

/// <summary>
/// A line of bash, zsh or fish up to the cursor, split into words. Quotes and redirections are taken off, and
/// nothing is expanded or run.
/// </summary>
/// <param name="Words">The words; the last is the one under the cursor, and may be empty.</param>
/// <param name="Kept">How many characters of the last word the shell leaves in place when it completes.</param>
/// <param name="OpenQuote">The quote that the cursor is inside, if any.</param>
internal sealed record ShellLine(List<string> Words, int Kept, char? OpenQuote)
{
    /// <summary>Where the last word has its first <c>$</c> that the shell would expand, if it has one.</summary>
    public int? Dollar { get; init; }

    /// <summary>Whether the shell would replace a part of the last word: a variable, a command, a pattern or a user.</summary>
    public bool HasExpansion { get; init; }

    /// <summary>Whether the last word is the file of a redirection.</summary>
    public bool IsRedirection { get; init; }

    /// <summary>Whether a redirection or an assignment was left out, so that the shell counts other words.</summary>
    public bool HasGaps { get; init; }

    /// <param name="line">The text.</param>
    /// <param name="breaks">The characters after which the shell starts to replace, when they are not quoted.</param>
    /// <param name="isFish">Whether a backslash also escapes inside single quotes.</param>
    public static ShellLine Read(string line, string breaks, bool isFish = false) =>
        new ShellLineReader(line, breaks, isFish).Read();

    /// <summary>Text as bash must insert it at the cursor to read it back unchanged.</summary>
    public string Escape(string text)
    {
        if (OpenQuote == '\'')
        {
            return text.Replace("'", @"'\''", StringComparison.Ordinal);
        }

        if (OpenQuote == '"')
        {
            return string.Concat(text.Select(InDoubleQuotes));
        }

        var home = text.StartsWith("~/", StringComparison.Ordinal) ? "~" : "";
        return home + string.Concat(text[home.Length..].Select(Unquoted));
    }

    private static string InDoubleQuotes(char letter) =>
        letter switch
        {
            '!' => "\"\\!\"",
            '$' or '`' or '"' or '\\' => $"\\{letter}",
            _ => $"{letter}",
        };

    private static string Unquoted(char letter)
    {
        var isPlain = letter > 127 || char.IsAsciiLetterOrDigit(letter) || "-_./:=,+@%".Contains(letter);
        return isPlain ? $"{letter}" : $"\\{letter}";
    }
}
