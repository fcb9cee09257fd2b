namespace CliTree.Discovery;

/// <summary>Reads a batch file. A label is a function that lasts to the next label.</summary>
internal sealed class BatchReader(TextCursor cursor)
{
    private int brackets;

    public List<Part> Read()
    {
        var top = new List<Part>();
        Block? label = null;
        while (SkipLines())
        {
            var start = cursor.At;
            if (cursor.Take(":"))
            {
                label = new Block(BlockKind.Function, ":") { Start = start, Name = Keyword() };
                top.Add(label);
                cursor.TakeLine();
            }
            else
            {
                ReadLine(label?.Statements ?? top);
            }

            label?.End = cursor.At;
        }

        return top;
    }

    private static bool IsBlank(char letter) => letter is ' ' or '\t' or '\n' or '\0';

    private bool SeesWord(string word) =>
        cursor.Rest.StartsWith(word, StringComparison.OrdinalIgnoreCase)
        && !TextCursor.IsNameLetter(cursor[word.Length]);

    private bool TakeWord(string word)
    {
        cursor.SkipSpaces();
        var isThere = SeesWord(word);
        cursor.At += isThere ? word.Length : 0;
        return isThere;
    }

    private string Keyword() => cursor.TakeWhile(letter => !IsBlank(letter)).ToLowerInvariant();

    /// <summary>Passes blank lines and comments; false at the end of the text.</summary>
    private bool SkipLines()
    {
        do
        {
            cursor.TakeWhile(char.IsWhiteSpace);
        } while (TakeComment());

        // Nearly every header stands below this line.
        if (!SeesWord("@echo off"))
        {
            cursor.ReachCode();
        }

        return !cursor.IsAtEnd;
    }

    private bool TakeComment()
    {
        var start = cursor.At;
        var length = MarkedLines.BatchMarker(cursor.Rest);
        if (length == 0)
        {
            return false;
        }

        cursor.At += length;
        var marker = cursor.Since(start).Contains(':') ? "::" : "rem";
        var comment = new ScriptComment(CommentForm.Line, marker, cursor.TakeLine());
        cursor.Comments.Add(cursor.Placed(comment, start));
        return true;
    }

    private bool EndsCommand() => cursor.IsAtEnd || cursor.Next is '\n' or '&' or '|' || ClosesBracket();

    private bool ClosesBracket() => brackets > 0 && cursor.Next == ')';

    private void ReadLine(List<Part> into)
    {
        do
        {
            cursor.TakeWhile(letter => letter is '@' or ' ' or '\t');
            if (!TakeComment() && !EndsCommand() && !cursor.Descend(() => ReadCommand(into)))
            {
                cursor.NoteFault(cursor.At);
                cursor.TakeLine();
            }

            cursor.SkipSpaces();
        } while (cursor.TakeAny("&&", "||", "&", "|") is not null);
    }

    private void ReadCommand(List<Part> into)
    {
        var start = cursor.At;
        if (cursor.Take("("))
        {
            brackets++;
            while (SkipLines() && !cursor.Take(")"))
            {
                ReadLine(into);
            }

            brackets--;
        }
        else if (TakeWord("if"))
        {
            into.Add(Branch(new Block(BlockKind.If, "if") { Head = Condition() }, start));
            start = cursor.At;
            if (TakeWord("else"))
            {
                into.Add(Branch(new Block(BlockKind.Else, "else"), start));
            }
        }
        else if (TakeWord("for"))
        {
            var loop = new Block(BlockKind.Loop, "for");
            brackets++;
            while (!TakeWord("do") && !cursor.IsAtEnd && cursor.Next != '\n')
            {
                loop.Head.Add(cursor.TakeAny("(", ")", "&", "|", "<", ">", "==") is null ? Word() : Sign(""));
            }

            brackets--;
            into.Add(Branch(loop, start));
        }
        else
        {
            into.Add(cursor.Placed(Simple(), start));
        }
    }

    private Block Branch(Block block, int start)
    {
        ReadLine(block.Statements);
        return cursor.Placed(block, start);
    }

    private Symbol Sign(string text) => cursor.Placed(new Symbol(text), cursor.At);

    private List<Part> Condition()
    {
        TakeWord("/i");
        List<Part> head = TakeWord("not") ? [Sign("not")] : [];
        head.Add(Word());
        cursor.SkipSpaces();
        if (cursor.Take("==") || TakeWord("equ"))
        {
            head.Add(Sign("=="));
        }
        else if (Array.Find(["neq", "lss", "leq", "gtr", "geq"], TakeWord) is { } sign)
        {
            head.Add(Sign(sign == "neq" ? "!=" : sign));
        }

        head.Add(Word());
        return head;
    }

    private Part Simple()
    {
        var isEcho = TakeWord("echo");
        if (!isEcho && TakeWord("set"))
        {
            cursor.SkipSpaces();
            var setting = (Literal)Word(toEnd: true);
            var equals = setting.Text.IndexOf('=');
            var name = setting.Text[..Math.Max(0, equals)];
            return new Assignment(name, Valued(setting.Text[(equals + 1)..], setting.Start));
        }

        var first = isEcho ? null : Word();
        var call = new Call(isEcho ? "echo" : first!.Fixed?.ToLowerInvariant() ?? "");
        call.Receiver = first?.Fixed is null ? first : null;
        cursor.At += isEcho && !EndsCommand() && cursor.Next != '>' ? 1 : 0;
        var redirections = new List<Part>();
        while (!EndsCommand())
        {
            if (cursor.TakeAny(">&", ">>", ">", "<") is { } sign)
            {
                redirections.Add(Word());
                redirections[^1].Key = sign;
            }
            else if (!cursor.Take("=="))
            {
                call.Arguments.Add(Word(toEnd: isEcho, keepsQuotes: isEcho));
            }

            cursor.SkipSpaces();
        }

        call.Redirections = redirections;
        return call;
    }

    private Part Word(bool toEnd = false, bool keepsQuotes = false)
    {
        if (!toEnd)
        {
            cursor.SkipSpaces();
        }

        var start = cursor.At;
        var text = new System.Text.StringBuilder();
        var isQuoted = false;
        while (!cursor.IsAtEnd && cursor.Next != '\n' && (isQuoted || !EndsWord(toEnd)))
        {
            var letter = cursor.TakeOne();
            isQuoted ^= letter == '"';
            if (letter != '"' || keepsQuotes)
            {
                text.Append(letter == '^' && !isQuoted ? cursor.TakeOne() : letter);
            }
        }

        return toEnd ? Text(text.ToString(), start) : Valued(text.ToString(), start);
    }

    private bool EndsWord(bool toEnd) =>
        EndsCommand() || cursor.Next is '<' or '>' || (!toEnd && (cursor.Next is ' ' or '\t' || cursor.Sees("==")));

    private Part Valued(string text, int start)
    {
        var bare = text is ['[', .. var inside, ']'] ? inside : text;
        var name = bare switch
        {
            ['%', var digit] => digit.ToString(),
            ['%', '~', var digit] => digit.ToString(),
            ['%' or '!', .. var variable, '%' or '!'] when variable.All(TextCursor.IsNameLetter) => variable,
            _ => "",
        };
        return name.Length > 0 ? cursor.Placed(new Name(name) { HasSigil = true }, start) : Text(bare, start);
    }

    private Literal Text(string text, int start) =>
        cursor.Placed(new Literal(text) { IsFixed = !text.Contains('%'), IsQuoted = true }, start);
}
