using System.Text;

namespace CliTree.Completion;

/// <summary>
/// A line of bash, zsh or fish up to the cursor, split into words. Quotes are taken off, and nothing is expanded or
/// run.
/// </summary>
/// <param name="Words">The words; the last is the one under the cursor, and may be empty.</param>
/// <param name="Kept">How many characters of the last word the shell leaves in place when it completes.</param>
/// <param name="OpenQuote">The quote that the cursor is inside, if any.</param>
internal sealed record ShellLine(List<string> Words, int Kept, char? OpenQuote)
{
    /// <summary>Where the last word has its first <c>$</c> that the shell would expand, if it has one.</summary>
    public int? Dollar { get; init; }

    /// <param name="line">The text.</param>
    /// <param name="breaks">The characters after which the shell starts to replace, when they are not quoted.</param>
    /// <param name="isFish">Whether a backslash also escapes inside single quotes.</param>
    public static ShellLine Read(string line, string breaks, bool isFish = false) =>
        new Reader(line, breaks, isFish).Read();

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

    private sealed class Reader(string line, string breaks, bool isFish)
    {
        private readonly List<string> words = [];
        private readonly StringBuilder word = new();
        private bool wasQuoted;
        private char? quote;
        private int quoteAt;
        private int kept;
        private int? dollar;

        public ShellLine Read()
        {
            for (var i = 0; i < line.Length; i++)
            {
                if (!IsEscape(i))
                {
                    Take(line[i]);
                }
                else if (++i < line.Length && line[i] != '\n')
                {
                    word.Append(line[i]);
                }
            }

            return new ShellLine([.. words, word.ToString()], quote is null ? kept : quoteAt, quote)
            {
                Dollar = dollar,
            };
        }

        private bool IsEscape(int at)
        {
            if (line[at] != '\\' || quote is null)
            {
                return line[at] == '\\';
            }

            var escapable = quote switch
            {
                '"' => "$`\"\\",
                _ when isFish => "'\\",
                _ => "",
            };
            return at + 1 < line.Length && escapable.Contains(line[at + 1]);
        }

        private void Take(char letter)
        {
            if (letter == quote)
            {
                quote = null;
            }
            else if (quote is null && letter is '\'' or '"')
            {
                quote = letter;
                quoteAt = word.Length;
                wasQuoted = true;
            }
            else if (quote is null && letter is ' ' or '\t' or '\n')
            {
                EndWord();
            }
            else
            {
                Append(letter);
            }
        }

        private void Append(char letter)
        {
            if (letter == '$' && quote != '\'')
            {
                dollar ??= word.Length;
            }

            word.Append(letter);
            if (quote is null && breaks.Contains(letter))
            {
                // Readline hands these two over as the start of the word.
                kept = letter is '@' or '$' ? word.Length - 1 : word.Length;
            }
        }

        private void EndWord()
        {
            if (wasQuoted || word.Length > 0)
            {
                words.Add(word.ToString());
            }

            word.Clear();
            wasQuoted = false;
            kept = 0;
            dollar = null;
        }
    }
}
