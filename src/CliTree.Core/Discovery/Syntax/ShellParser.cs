namespace CliTree.Discovery;

/// <summary>Reads the lists, pipelines and simple commands of a shell script. It accepts any text.</summary>
internal sealed partial class ShellParser(string text, int depth = 0)
{
    private static readonly string[] Closers = ["then", "elif", "else", "fi", "do", "done", "esac", "}"];
    private static readonly string[] Redirections =
    [
        "<<<",
        "<<-",
        "<<",
        "<>",
        "<&",
        "<",
        "&>>",
        "&>",
        ">>",
        ">&",
        ">|",
        ">",
    ];

    private readonly SourceCursor cursor = new(text);
    private readonly List<(ShellWord Delimiter, List<ShellWord> Inputs)> awaitedDocuments = [];
    private int depth = depth;

    /// <summary>The statements. Where the text stops making sense, the last is <see cref="ShellUnknown"/>.</summary>
    public ShellList Script()
    {
        var items = new List<ShellNode>();
        try
        {
            ReadList(items);
            Require(cursor.IsAtEnd);
        }
        catch (FormatException)
        {
            items.Add(new ShellUnknown());
        }

        return new ShellList(items);
    }

    /// <summary>A parser for text inside this script, such as that between backquotes.</summary>
    public ShellParser Inner(string inside) => new(inside, depth + 1);

    public T Nested<T>(Func<T> read)
    {
        Require(++depth < SourceCursor.MostNesting);
        var result = read();
        depth--;
        return result;
    }

    /// <summary>The statements up to a closing bracket, which is passed.</summary>
    public ShellList Bracketed()
    {
        var list = List();
        Require(cursor.Take(")"));
        return list;
    }

    public ShellNode Arithmetic()
    {
        cursor.At++;
        var sum = cursor.TakeEnclosed('(', ')');
        var runsCommands =
            sum.Replace("$((", "", StringComparison.Ordinal).Contains("$(", StringComparison.Ordinal)
            || sum.Contains('`');
        return runsCommands || sum is not ['(', .., ')'] ? new ShellUnknown() : new ShellArithmetic(sum[1..^1]);
    }

    /// <summary>Passes blanks, comments and line ends, and reads the here-documents that follow those.</summary>
    public void SkipLines()
    {
        for (SkipBlanks(); cursor.Take("\n"); SkipBlanks())
        {
            foreach (var (delimiter, inputs) in awaitedDocuments)
            {
                var document = cursor.TakeDocument(delimiter.Written);
                if (!delimiter.Parts.Exists(part => part is ShellText { IsQuoted: true }))
                {
                    var inner = Inner(document);
                    inputs.Add(new ShellWordReader(inner.cursor, inner).Document());
                }
            }

            awaitedDocuments.Clear();
        }
    }

    private static void Require(bool isWellFormed)
    {
        if (!isWellFormed)
        {
            throw new FormatException();
        }
    }

    private void SkipBlanks()
    {
        while (cursor.Take(" ") || cursor.Take("\t") || cursor.Take("\\\n")) { }

        if (cursor.Next == '#')
        {
            cursor.TakeWhile(letter => letter != '\n');
        }
    }

    private bool SeesKeyword(string keyword) => cursor.Sees(keyword) && ShellWordReader.Ends(cursor[keyword.Length]);

    private bool TakeKeyword(string keyword) => SeesKeyword(keyword) && cursor.Take(keyword);

    private ShellWord Word()
    {
        SkipBlanks();
        return new ShellWordReader(cursor, this).Word();
    }

    private ShellList List()
    {
        var items = new List<ShellNode>();
        ReadList(items);
        return new ShellList(items);
    }

    private void ReadList(List<ShellNode> items)
    {
        for (SkipLines(); !EndsList(); SkipLines())
        {
            var statement = Nested(Chain);
            var isInBackground = cursor.Take("&");
            if (!cursor.Sees(";;") && !cursor.Sees(";&"))
            {
                cursor.Take(";");
            }

            items.Add(isInBackground ? new ShellSubshells([statement]) : statement);
        }
    }

    private bool EndsList() => cursor.IsAtEnd || cursor.Next is ')' or ';' || Array.Exists(Closers, SeesKeyword);

    private ShellNode Chain()
    {
        var chain = Pipeline();
        for (var links = 0; cursor.Sees("&&") || cursor.Sees("||"); links++)
        {
            Require(links < SourceCursor.MostNesting);
            var isAnd = cursor.Next == '&';
            cursor.At += 2;
            SkipLines();
            chain = new ShellChain(chain, isAnd, Pipeline());
        }

        return chain;
    }

    private ShellNode Pipeline()
    {
        var isNegated = TakeKeyword("!");
        List<ShellNode> stages = [Statement()];
        while (!cursor.Sees("||") && (cursor.Take("|&") || cursor.Take("|")))
        {
            SkipLines();
            stages.Add(Statement());
        }

        var pipeline = stages is [var only] ? only : new ShellSubshells(stages);
        return isNegated ? new ShellNot(pipeline) : pipeline;
    }

    private ShellNode Statement()
    {
        SkipBlanks();
        var start = cursor.At;
        var compound = Compound();
        var words = new List<ShellWord>();
        var inputs = new List<ShellWord>();
        bool? writesFile = null;
        for (SkipBlanks(); ; SkipBlanks())
        {
            if (ReadRedirection(inputs) is { } writes)
            {
                writesFile = writes || writesFile == true;
            }
            else if (compound is null && Word() is { Parts.Count: > 0 } word)
            {
                words.Add(word);
            }
            else
            {
                break;
            }
        }

        Require(cursor.At > start);
        if (words is [{ Literal: { } name }] && TakeEmptyBrackets())
        {
            return Function(name);
        }

        var body = compound ?? new ShellCommand(words);
        return writesFile is null ? body : new ShellRedirected(body, inputs, writesFile.Value);
    }

    /// <summary>Whether the redirection here writes a file; null when there is none.</summary>
    private bool? ReadRedirection(List<ShellWord> inputs)
    {
        var start = cursor.At;
        cursor.TakeWhile(char.IsAsciiDigit);
        if (cursor[1] == '(' || Array.Find(Redirections, cursor.Take) is not { } symbol)
        {
            cursor.At = start;
            return null;
        }

        var target = Word();
        inputs.Add(target);
        if (symbol is "<<" or "<<-")
        {
            awaitedDocuments.Add((target, inputs));
        }

        var isStream =
            target.Literal is "/dev/null" or "/dev/stderr" or "/dev/stdout"
            || (symbol == ">&" && target.Literal is [_]);
        return symbol.Contains('>') && !isStream;
    }
}
