using System.Text;

namespace CliTree.Discovery;

// Words and here-documents, with their quotes and expansions.
internal sealed partial class ShellReader
{
    private static bool EndsWord(char letter) =>
        letter is ' ' or '\t' or '\n' or ';' or '&' or '|' or '<' or '>' or '(' or ')' or '\0';

    /// <summary>The word here, if there is one. In the pattern after <c>=~</c>, only a blank ends it.</summary>
    private Part? Word(bool isRegex = false)
    {
        var start = cursor.At;
        var word = new WordSoFar { IsPattern = isRegex };
        var brackets = 0;
        while (!cursor.IsAtEnd && cursor.Next != '\n')
        {
            // An extended pattern has brackets, and so has a qualifier of zsh.
            var opensPattern = cursor.Next == '(' && (isRegex || (cursor.At > start && cursor[1] is not (')' or ' ')));
            var isOfPattern = brackets > 0 || opensPattern || (isRegex && cursor.Next == '|');
            if (cursor.Next is '<' or '>' or '=' && cursor[1] == '(' && cursor.At == start)
            {
                word.Add(Subshell($"{cursor.Next}("), cursor);
            }
            else if (!EndsWord(cursor.Next))
            {
                ReadUnquoted(word);
            }
            else if (isOfPattern)
            {
                brackets += cursor.Next == '(' ? 1 : (cursor.Next == ')' ? -1 : 0);
                word.IsPattern = true;
                word.Text.Append(cursor.TakeOne());
            }
            else
            {
                break;
            }
        }

        return cursor.At == start ? null : cursor.Placed(word.Finish(), start);
    }

    private void ReadUnquoted(WordSoFar word)
    {
        var start = cursor.At;
        switch (cursor.Next is '\\' or '\'' or '$' or '"' ? cursor.TakeAny("\\\n", "\\", "'", "$'", "\"", "$\"") : null)
        {
            case "\\\n":
                break;
            case "\\":
                word.Text.Append(cursor.TakeOne());
                break;
            case "'":
                word.IsQuoted = true;
                word.Text.Append(cursor.TakeThrough("'"));
                break;
            case "$'":
                word.IsQuoted = true;
                word.Text.Append(Escapes.Decode(cursor.TakeEnclosed('\'', '\'')));
                break;
            case not null:
                word.IsQuoted = true;
                while (!cursor.IsAtEnd && cursor.Next != '"')
                {
                    ReadQuoted(word, "$`\\\"");
                }

                if (!cursor.Take("\""))
                {
                    cursor.NoteFault(start);
                }

                break;
            case null when !ReadExpansion(word, isQuoted: false):
                word.IsPattern |= cursor.Next is '*' or '?' || (cursor.Next == '[' && !EndsWord(cursor[1]));
                word.Text.Append(cursor.TakeOne());
                break;
        }
    }

    private void ReadQuoted(WordSoFar word, string escapable)
    {
        if (cursor.Next == '\\' && escapable.Contains(cursor[1]))
        {
            cursor.At++;
            word.Text.Append(cursor.TakeOne());
        }
        else if (!cursor.Take("\\\n") && !ReadExpansion(word, isQuoted: true))
        {
            word.Text.Append(cursor.TakeOne());
        }
    }

    private bool ReadExpansion(WordSoFar word, bool isQuoted)
    {
        var start = cursor.At;
        if (cursor.Take("`"))
        {
            var length = cursor.TakeEnclosed('`', '`').Length;
            var commands = cursor.Placed(new Block(BlockKind.Subshell, "`"), start);
            cursor.Reread(start + 1, start + 1 + length, () => commands.Statements.AddRange(ToEnd()));
            word.Add(commands, cursor);
        }
        else if (cursor.Next != '$')
        {
            return false;
        }
        else if (cursor[1] == '(')
        {
            cursor.At++;
            word.Add(cursor.Placed(Arithmetic() ?? (Part)Subshell("("), start), cursor);
        }
        else if (cursor.Take("${"))
        {
            ReadBraced(word, start, isQuoted);
        }
        else if (TextCursor.IsNameLetter(cursor[1]) || "@*#?$!-".Contains(cursor[1]))
        {
            cursor.At++;
            word.Add(cursor.Placed(new Name(VariableName(inBraces: false)) { HasSigil = true }, start), cursor);
        }
        else
        {
            return false;
        }

        return true;
    }

    private string VariableName(bool inBraces)
    {
        var isLong = TextCursor.IsNameLetter(cursor.Next) && (inBraces || !char.IsDigit(cursor.Next));
        return isLong ? cursor.TakeWhile(TextCursor.IsNameLetter) : cursor.TakeOne().ToString();
    }

    private void ReadBraced(WordSoFar word, int start, bool isQuoted)
    {
        var name = cursor.Next == '}' ? "" : VariableName(inBraces: true) + cursor.TakeAny("[@]", "[*]");

        // A default or a complaint leaves the value as it is.
        var keepsValue = cursor.Next is '}' or '-' or '?' || cursor.Sees(":-") || cursor.Sees(":?");
        var operation = new WordSoFar();
        void ReadOperation()
        {
            while (!cursor.IsAtEnd && cursor.Next != '}')
            {
                if (isQuoted && cursor.Next == '\'')
                {
                    cursor.At++;
                }
                else
                {
                    ReadUnquoted(operation);
                }
            }
        }

        Expect(cursor.Descend(ReadOperation) && cursor.Take("}"));
        word.Add(cursor.Placed(new Name(name) { HasSigil = true }, start), cursor);
        word.Inner.AddRange(operation.Inner);
        word.ChangesValue |= !keepsValue;
    }

    private void ReadDocument(Literal document, string delimiter, bool expands)
    {
        var losesTabs = document.Key == "<<-";
        cursor.TakeDocument(document, line => (losesTabs ? line.TrimStart('\t') : line) == delimiter);
        if (expands && document.Text.AsSpan().ContainsAny("$`\\"))
        {
            Expand(document);
        }

        if (losesTabs)
        {
            document.Text = string.Join('\n', document.Text.Split('\n').Select(line => line.TrimStart('\t')));
        }
    }

    /// <summary>Finds what is expanded in a text that was passed whole.</summary>
    private void Expand(Literal literal)
    {
        var word = new WordSoFar();
        void ReadAll()
        {
            while (!cursor.IsAtEnd)
            {
                ReadQuoted(word, "$`\\");
            }
        }

        cursor.Reread(literal.Start, literal.End, ReadAll);
        literal.Text = word.Text.ToString();
        literal.Inner = word.Inner;
        literal.IsFixed = word.Inner.Count == 0;
    }

    private sealed class WordSoFar
    {
        public StringBuilder Text { get; } = new();

        public List<Part> Inner { get; } = [];

        public bool IsQuoted { get; set; }

        public bool IsPattern { get; set; }

        public bool ChangesValue { get; set; }

        public void Add(Part expansion, TextCursor cursor)
        {
            Inner.Add(expansion);
            Text.Append(cursor.Since(expansion.Start));
        }

        public Part Finish()
        {
            if (Inner is [Name only] && !ChangesValue && only.End - only.Start == Text.Length)
            {
                return only;
            }

            return new Literal(Text.ToString())
            {
                IsFixed = Inner.Count == 0,
                IsQuoted = IsQuoted,
                IsPattern = IsPattern,
                Inner = Inner,
            };
        }
    }
}
