namespace CliTree.Discovery;

/// <summary>Reads the lists, pipelines and simple commands of an sh, bash, ksh or zsh script.</summary>
internal sealed partial class ShellReader(TextCursor cursor)
{
    private List<(Literal Document, string Delimiter, bool Expands)> awaitedDocuments = [];

    public List<Part> Read()
    {
        SkipLines();
        cursor.ReachCode();
        return ToEnd();
    }

    private static bool IsTest(Part part) => part is Symbol or Call { Name: "[" or "[[" or "test" or "((" };

    /// <summary>Turns <c>a &amp;&amp; b || c</c> into an if and an else.</summary>
    private static void AddChain(List<Part> chain, List<Part> into)
    {
        static bool IsLink(Part part) => part is Symbol { Text: "&&" or "||" };

        // The condition is all the tests in front, or else the first command.
        var firstAction = chain.FindIndex(part => !IsTest(part));
        var link = chain.FindLastIndex(firstAction < 0 ? chain.Count - 1 : firstAction, IsLink);
        link = link < 0 ? chain.FindIndex(IsLink) : link;
        if (link < 0)
        {
            into.AddRange(chain);
            return;
        }

        var keyword = ((Symbol)chain[link]).Text;
        var block = new Block(BlockKind.If, keyword) { Start = chain[0].Start, Head = chain[..link] };
        into.Add(block);
        foreach (var part in chain[link..])
        {
            if (!IsLink(part))
            {
                block.Statements.Add(part);
            }
            else if (part is Symbol { Text: var other } && other != keyword && block.Kind == BlockKind.If)
            {
                block = new Block(BlockKind.Else, other) { Start = part.Start };
                into.Add(block);
            }

            block.End = part.End;
        }
    }

    private List<Part> ToEnd()
    {
        var statements = new List<Part>();
        for (ReadList(statements); !cursor.IsAtEnd; ReadList(statements))
        {
            // It closes something that was never opened.
            cursor.NoteFault(cursor.At);
            cursor.At += SeenKeyword()?.Length ?? 1;
        }

        return statements;
    }

    private void SkipBlanks()
    {
        do
        {
            cursor.SkipSpaces();
        } while (cursor.Take("\\\n"));

        cursor.TakeComment("#");
    }

    /// <summary>Passes blanks, comments and line ends, and reads the here-documents that follow those.</summary>
    private void SkipLines()
    {
        for (SkipBlanks(); cursor.Take("\n"); SkipBlanks())
        {
            if (awaitedDocuments is [_, ..] and var awaited)
            {
                awaitedDocuments = [];
                awaited.ForEach(each => ReadDocument(each.Document, each.Delimiter, each.Expands));
            }
        }
    }

    private string? SeenKeyword()
    {
        var length = 0;
        while (length < 9 && !EndsWord(cursor[length]))
        {
            length++;
        }

        foreach (var keyword in Keywords)
        {
            if (keyword.Length == length && cursor.Sees(keyword))
            {
                return keyword;
            }
        }

        return null;
    }

    private bool TakeKeyword(string keyword) => EndsWord(cursor[keyword.Length]) && cursor.Take(keyword);

    private bool EndsList() =>
        cursor.IsAtEnd
        || cursor.Next is ')' or ';'
        || SeenKeyword() is "then" or "elif" or "else" or "fi" or "do" or "done" or "esac" or "}";

    /// <summary>Reads statements up to a closer. A condition keeps its <c>&amp;&amp;</c> as symbols.</summary>
    private void ReadList(List<Part> into, bool isCondition = false)
    {
        for (SkipLines(); !EndsList(); SkipLines())
        {
            var start = cursor.At;
            var chain = new List<Part>();
            if (!cursor.Descend(() => ReadChain(chain)) || cursor.At == start)
            {
                cursor.NoteFault(start);
                cursor.TakeLine();
            }
            else if (cursor.TakeAny("&|", "&!", "&") is not null)
            {
                into.Add(cursor.Placed(new Block(BlockKind.Subshell, "&") { Statements = chain }, start));
            }
            else if (isCondition)
            {
                into.AddRange(chain);
            }
            else
            {
                AddChain(chain, into);
            }

            if (cursor[1] is not (';' or '&' or '|'))
            {
                cursor.Take(";");
            }
        }
    }

    private void ReadChain(List<Part> into)
    {
        for (ReadPipeline(into); cursor.TakeAny("&&", "||") is { } link; ReadPipeline(into))
        {
            into.Add(cursor.Placed(new Symbol(link), cursor.At - 2));
            SkipLines();
        }
    }

    private void ReadPipeline(List<Part> into)
    {
        if (TakeKeyword("!"))
        {
            into.Add(cursor.Placed(new Symbol("!"), cursor.At - 1));
        }

        var (start, first) = (cursor.At, into.Count);
        var isPiped = false;
        for (ReadCommand(into); !cursor.Sees("||") && cursor.TakeAny("|&", "|") is not null; ReadCommand(into))
        {
            isPiped = true;
            SkipLines();
        }

        if (isPiped)
        {
            var stages = into[first..];
            into.RemoveRange(first, stages.Count);
            into.Add(cursor.Placed(new Block(BlockKind.Subshell, "|") { Statements = stages }, start));
        }
    }

    private void ReadCommand(List<Part> into)
    {
        SkipBlanks();
        var first = into.Count;
        var isCompound = ReadCompound(into);
        var (start, end) = (cursor.At, cursor.At);
        var redirections = new List<Part>();
        Call? call = null;
        for (SkipBlanks(); ; SkipBlanks())
        {
            var takesSettings = call?.Name is null or "local" or "declare" or "typeset" or "export" or "readonly";
            if (Redirection() is { } target)
            {
                redirections.Add(target);
            }
            else if (!isCompound && takesSettings && Setting() is { } setting)
            {
                (call?.Arguments ?? into).Add(setting);
            }
            else if (isCompound || Word() is not { } word)
            {
                break;
            }
            else if (call is null)
            {
                call = new Call(word.Fixed ?? "") { Start = word.Start, Receiver = word.Fixed is null ? word : null };
            }
            else
            {
                call.Arguments.Add(word);
            }

            end = cursor.At;
        }

        if (call is { Arguments: [] } && TakeEmptyBrackets())
        {
            into.Add(FunctionBody(call.Name, start));
        }
        else if (isCompound)
        {
            ((Step)into[first]).Redirections = redirections;
        }
        else if (call is not null || redirections.Count > 0)
        {
            call ??= new Call("") { Start = start };
            call.End = end;
            call.Redirections = redirections;
            into.Add(call);
        }
    }

    private Assignment? Setting()
    {
        var start = cursor.At;
        var name = cursor.TakeWhile(TextCursor.IsNameLetter);
        if (cursor.Next == '[')
        {
            cursor.TakeWhile(letter => letter is not (']' or ' ' or '\t' or '\n') && !EndsWord(letter));
            cursor.Take("]");
        }

        if (name.Length == 0 || cursor.TakeAny("=", "+=") is null)
        {
            cursor.At = start;
            return null;
        }

        var value = cursor.Next == '(' ? ArrayItems() : Word() ?? cursor.Placed(new Literal(""), cursor.At);
        return cursor.Placed(new Assignment(name, value), start);
    }

    private Group ArrayItems()
    {
        var start = cursor.At++;
        var items = new List<Part>();
        for (SkipLines(); Word() is { } item; SkipLines())
        {
            items.Add(item);
        }

        Expect(cursor.Take(")"));
        return cursor.Placed(new Group('(', items), start);
    }

    private Part? Redirection()
    {
        var start = cursor.At;
        cursor.At += char.IsAsciiDigit(cursor.Next) ? 1 : 0;
        var sign =
            cursor.Next is '<' or '>' or '&' && cursor[1] != '('
                ? cursor.TakeAny("<<<", "<<-", "<<", "<>", "<&", "<", "&>>", "&>", ">>", ">&", ">|", ">")
                : null;
        if (sign is null)
        {
            cursor.At = start;
            return null;
        }

        cursor.SkipSpaces();
        var target = Word() ?? cursor.Placed(new Literal(""), cursor.At);
        if (sign is "<<" or "<<-" && target is Literal delimiter)
        {
            var document = cursor.Placed(new Literal("") { IsDocument = true, IsQuoted = true }, cursor.At);
            var isPlain = !delimiter.IsQuoted && !cursor.Since(delimiter.Start).Contains('\\');
            awaitedDocuments.Add((document, delimiter.Text, isPlain));
            target = document;
        }

        target.Key = sign;
        return target;
    }

    private void Expect(bool isThere)
    {
        if (!isThere)
        {
            cursor.NoteFault(cursor.At);
        }
    }
}
