using System.Text;

namespace CliTree.Completion;

/// <summary>A line of bash, zsh or fish up to the cursor, split into words. Quotes are taken off, and nothing is expanded or run.</summary>
/// <param name="Words">The words; the last is the one under the cursor, and may be empty.</param>
/// <param name="Kept">How many characters of the last word the shell leaves in place when it completes.</param>
/// <param name="OpenQuote">The quote that the cursor is inside, if any.</param>
internal sealed record ShellLine(List<string> Words, int Kept, char? OpenQuote)
{
    /// <param name="line">The text.</param>
    /// <param name="breaks">The characters after which the shell starts to replace, when they are not quoted.</param>
    /// <param name="isFish">Whether a backslash also escapes inside single quotes.</param>
    public static ShellLine Read(string line, string breaks, bool isFish = false)
    {
        var (words, word, isStarted) = (new List<string>(), new StringBuilder(), false);
        var (kept, quoteAt, quote) = (0, 0, (char?)null);
        for (var i = 0; i < line.Length; i++)
        {
            var letter = line[i];
            var escapable =
                quote == '"' ? "$`\"\\"
                : isFish ? "'\\"
                : "";
            if (letter == '\\' && (quote is null || (i + 1 < line.Length && escapable.Contains(line[i + 1]))))
            {
                word.Append(++i < line.Length && line[i] != '\n' ? line[i] : null);
            }
            else if (letter == quote || (quote is null && letter is '\'' or '"'))
            {
                (quote, quoteAt, isStarted) = (quote is null ? letter : null, word.Length, true);
            }
            else if (quote is null && letter is ' ' or '\t' or '\n')
            {
                words.AddRange(isStarted || word.Length > 0 ? [word.ToString()] : []);
                (kept, isStarted, word.Length) = (0, false, 0);
            }
            else
            {
                word.Append(letter);

                // Readline hands these two over as the start of the word.
                kept = quote is null && breaks.Contains(letter) ? word.Length - (letter is '@' or '$' ? 1 : 0) : kept;
            }
        }

        return new ShellLine([.. words, word.ToString()], quote is null ? kept : quoteAt, quote);
    }

    /// <summary>Text as bash must insert it at the cursor to read it back unchanged.</summary>
    public string Escape(string text) =>
        OpenQuote switch
        {
            '\'' => text.Replace("'", @"'\''", StringComparison.Ordinal),
            '"' => string.Concat(
                text.Select(letter =>
                    letter == '!' ? "\"\\!\""
                    : "$`\"\\".Contains(letter) ? $"\\{letter}"
                    : $"{letter}"
                )
            ),
            _ => string.Concat(
                text.Select(
                    (letter, at) =>
                        letter > 127
                        || char.IsAsciiLetterOrDigit(letter)
                        || "-_./:=,+@%".Contains(letter)
                        || (at == 0 && text is ['~', '/', ..])
                            ? $"{letter}"
                            : $"\\{letter}"
                )
            ),
        };
}
