using System.Text;

namespace CliTree.Completion;

/// <summary>Splits one line into a <see cref="ShellLine"/>.</summary>
internal sealed class ShellLineReader(string line, string breaks, bool isFish)
{
    private readonly List<string> words = [];
    private readonly StringBuilder word = new();
    private int at;
    private bool wasQuoted;
    private char? quote;
    private int quoteAt;
    private int kept;
    private int? dollar;
    private bool hasExpansion;
    private bool isRedirection;
    private bool hasGaps;

    // Inside $(...), <(...) or backticks, blanks and redirections belong to another command.
    private int parentheses;
    private bool isInBackticks;

    private char Next => at + 1 < line.Length ? line[at + 1] : '\0';

    public ShellLine Read()
    {
        for (; at < line.Length; at++)
        {
            if (!IsEscape())
            {
                Take(line[at]);
            }
            else if (++at < line.Length && line[at] != '\n')
            {
                word.Append(line[at]);
            }
        }

        return new ShellLine([.. words, word.ToString()], quote is null ? kept : quoteAt, quote)
        {
            Dollar = dollar,
            HasExpansion = hasExpansion,
            IsRedirection = isRedirection,
            HasGaps = hasGaps,
        };
    }

    private bool IsEscape()
    {
        var escapable = quote switch
        {
            '"' => "$`\"\\",
            _ when isFish => "'\\",
            _ => "",
        };
        return line[at] == '\\' && (quote is null || escapable.Contains(Next));
    }

    private void Take(char letter)
    {
        var isBare = quote is null && parentheses == 0 && !isInBackticks;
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
        else if (isBare && letter is ' ' or '\t' or '\n')
        {
            EndWord();
        }
        else if (isBare && (letter, Next) is ('<' or '>', not '(') or ('&', '>'))
        {
            StartRedirection();
        }
        else
        {
            NoteExpansion(letter);
            Append(letter);
        }
    }

    private void StartRedirection()
    {
        var namesDescriptor = !wasQuoted && !isRedirection && word.ToString().All(char.IsAsciiDigit);
        if (namesDescriptor)
        {
            word.Clear();
        }

        EndWord();
        while (Next is '<' or '>' or '&' or '|' || (isFish && Next == '?'))
        {
            at++;
        }

        isRedirection = true;
    }

    private void NoteExpansion(char letter)
    {
        if (letter == '$' && quote != '\'')
        {
            dollar ??= word.Length;
            hasExpansion = true;
        }

        if (quote is not null)
        {
            return;
        }

        var namesUser = letter == '~' && Next != '/' && (word.Length == 0 || word[^1] == '=');
        hasExpansion |= namesUser || letter is '(' or '`' or '*';
        isInBackticks ^= letter == '`' && !isFish;
        parentheses += letter switch
        {
            '(' => 1,
            ')' when parentheses > 0 => -1,
            _ => 0,
        };
    }

    private void Append(char letter)
    {
        word.Append(letter);
        if (quote is null && breaks.Contains(letter))
        {
            // Readline hands these two over as the start of the word.
            kept = letter is '@' or '$' ? word.Length - 1 : word.Length;
        }
    }

    private void EndWord()
    {
        if (!wasQuoted && word.Length == 0)
        {
            return;
        }

        var text = word.ToString();
        var isAssignment = words.Count == 0 && text.Split('/')[0].Contains('=');
        if (isRedirection || isAssignment)
        {
            hasGaps = true;
        }
        else
        {
            words.Add(text);
        }

        word.Clear();
        wasQuoted = false;
        kept = 0;
        dollar = null;
        hasExpansion = false;
        isRedirection = false;
    }
}
