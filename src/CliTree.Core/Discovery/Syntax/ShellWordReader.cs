using System.Text;

namespace CliTree.Discovery;

/// <summary>Reads one word of a shell script, with its quotes and expansions.</summary>
/// <param name="cursor">Where the word starts.</param>
/// <param name="parser">Reads the commands inside it.</param>
internal sealed class ShellWordReader(SourceCursor cursor, ShellParser parser)
{
    private readonly List<ShellPart> parts = [];
    private readonly StringBuilder text = new();
    private bool isQuoted;

    public static bool Ends(char letter) =>
        letter is ' ' or '\t' or '\n' or ';' or '&' or '|' or '<' or '>' or '(' or ')' or '\0';

    /// <summary>An ordinary word; it has no parts when there is none here.</summary>
    public ShellWord Word()
    {
        while (true)
        {
            if (cursor.Take("<(") || cursor.Take(">("))
            {
                Add(new ShellSubstitution(parser.Bracketed()));
            }
            else if (
                cursor.Next == '('
                && !isQuoted
                && text.Length > 0
                && text[^1] is '=' or '@' or '?' or '*' or '+' or '!'
            )
            {
                // An array's items, or an extended pattern.
                Add(new ShellParameter("", Group()));
            }
            else if (Ends(cursor.Next))
            {
                return Finished();
            }
            else
            {
                ReadUnquoted();
            }
        }
    }

    /// <summary>A word in which only these characters end it, such as the pattern after <c>=~</c>.</summary>
    public ShellWord WordUpTo(string ends)
    {
        while (!cursor.IsAtEnd && !ends.Contains(cursor.Next))
        {
            ReadUnquoted();
        }

        return Finished();
    }

    /// <summary>All that is left, as the text of a here-document.</summary>
    public ShellWord Document()
    {
        while (!cursor.IsAtEnd)
        {
            ReadQuoted();
        }

        return Finished();
    }

    private ShellWord Group()
    {
        var words = new List<ShellPart>();
        cursor.At++;
        for (parser.SkipLines(); !cursor.IsAtEnd && !cursor.Take(")"); parser.SkipLines())
        {
            words.AddRange(parser.Nested(() => new ShellWordReader(cursor, parser).WordUpTo(" \t\n)")).Parts);
        }

        return new ShellWord(words);
    }

    private void ReadUnquoted()
    {
        if (cursor.Take("\\\n"))
        {
            return;
        }

        if (cursor.Take("\\"))
        {
            Append(cursor.TakeOne().ToString(), quoted: true);
        }
        else if (cursor.Take("'"))
        {
            Add(new ShellText(cursor.TakeThrough("'"), IsQuoted: true));
        }
        else if (cursor.Take("$'"))
        {
            Add(new ShellText(cursor.TakeEnclosed('\'', '\''), IsQuoted: true));
        }
        else if (cursor.Take("\"\""))
        {
            Add(new ShellText("", IsQuoted: true));
        }
        else if (cursor.Take("\""))
        {
            while (!cursor.IsAtEnd && !cursor.Take("\""))
            {
                ReadQuoted();
            }
        }
        else if (!ReadExpansion())
        {
            Append(cursor.TakeOne().ToString(), quoted: false);
        }
    }

    private void ReadQuoted()
    {
        if (cursor.Take("\\") || !ReadExpansion())
        {
            Append(cursor.TakeOne().ToString(), quoted: true);
        }
    }

    private bool ReadExpansion()
    {
        if (cursor.Take("`"))
        {
            Add(new ShellSubstitution(parser.Inner(cursor.TakeEnclosed('`', '`')).Script()));
        }
        else if (cursor.Sees("$(("))
        {
            cursor.At++;
            Add(new ShellSubstitution(parser.Arithmetic()));
        }
        else if (cursor.Take("$("))
        {
            Add(new ShellSubstitution(parser.Bracketed()));
        }
        else if (cursor.Take("${"))
        {
            var name = cursor.Next is '@' or '*' or '#'
                ? cursor.TakeOne().ToString()
                : cursor.TakeWhile(SourceCursor.IsNameLetter);
            var operation = parser.Nested(() => new ShellWordReader(cursor, parser).WordUpTo("}"));
            cursor.At++;
            Add(new ShellParameter(name, operation.Parts.Count > 0 ? operation : null));
        }
        else if (cursor.Next == '$' && (SourceCursor.IsNameLetter(cursor[1]) || "@*#?$!-".Contains(cursor[1])))
        {
            cursor.At++;
            var isName = char.IsLetter(cursor.Next) || cursor.Next == '_';
            Add(new ShellParameter(isName ? cursor.TakeWhile(SourceCursor.IsNameLetter) : cursor.TakeOne().ToString()));
        }
        else
        {
            return false;
        }

        return true;
    }

    private void Append(string letters, bool quoted)
    {
        if (quoted != isQuoted)
        {
            EndText();
        }

        isQuoted = quoted;
        text.Append(letters);
    }

    private void Add(ShellPart part)
    {
        EndText();
        parts.Add(part);
    }

    private void EndText()
    {
        if (text.Length > 0)
        {
            parts.Add(new ShellText(text.ToString(), isQuoted));
            text.Clear();
        }
    }

    private ShellWord Finished()
    {
        EndText();
        return new ShellWord(parts);
    }
}
