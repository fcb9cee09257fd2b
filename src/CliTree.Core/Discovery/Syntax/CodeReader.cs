namespace CliTree.Discovery;

/// <summary>
/// Reads the statements and blocks of Python, Ruby, Perl, JavaScript, Lua or PHP. It knows how each one marks a block,
/// and little else of their grammars.
/// </summary>
internal sealed partial class CodeReader(TextCursor cursor, ScriptLanguage language)
{
    private readonly List<ScriptToken> tokens = new CodeScanner(cursor, language).Tokens();
    private readonly ScriptToken end = new(";", null)
    {
        Start = cursor.At,
        End = cursor.At,
        Indent = -1,
    };
    private readonly List<Call> decorators = [];
    private int at;
    private int lineIndent;

    // Inside brackets, the end of a line ends nothing.
    private bool isInBrackets;

    private ScriptToken Next => Ahead(0);

    private bool IsAtEnd => at >= tokens.Count;

    private bool IsPython => language == ScriptLanguage.Python;

    private bool IsRuby => language == ScriptLanguage.Ruby;

    private bool IsPerl => language == ScriptLanguage.Perl;

    private bool IsJavaScript => language == ScriptLanguage.JavaScript;

    private bool ClosesWithEnd => language is ScriptLanguage.Ruby or ScriptLanguage.Lua;

    private bool IsAtLineEnd =>
        Next.StartsLine && !isInBrackets && language is not (ScriptLanguage.Perl or ScriptLanguage.Php);

    /// <summary>Whether the block that is being read ends here, or gives way to its next clause.</summary>
    private bool IsAtBlockEnd =>
        IsAtEnd
        || Next.Closes
        || Next.Code switch
        {
            "end" or "else" => ClosesWithEnd,
            "elsif" or "when" => IsRuby,
            "rescue" or "ensure" => IsRuby && Next.StartsLine,
            "elseif" or "until" => language == ScriptLanguage.Lua,
            _ => false,
        };

    public List<Part> Read()
    {
        var statements = new List<Part>();
        for (ReadStatements(statements); !IsAtEnd; ReadStatements(statements))
        {
            PassFault();
        }

        return statements;
    }

    private ScriptToken Ahead(int count) => at + count < tokens.Count ? tokens[at + count] : end;

    private bool Take(string code)
    {
        var isThere = !IsAtEnd && Next.Code == code;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private void Expect(string code)
    {
        if (!Take(code))
        {
            cursor.NoteFault(Next.Start);
        }
    }

    private void PassFault()
    {
        cursor.NoteFault(Next.Start);
        at = Math.Min((Next.Closer ?? at) + 1, tokens.Count);
    }

    private T Placed<T>(T part, int start)
        where T : Part
    {
        part.Start = start;
        part.End = tokens[at - 1].End;
        return part;
    }

    private void Inside(bool brackets, Action read)
    {
        var outer = isInBrackets;
        isInBrackets = brackets;
        if (!cursor.Descend(read))
        {
            PassFault();
        }

        isInBrackets = outer;
    }

    private void ReadStatements(List<Part> into, Func<bool>? isDone = null) => Inside(brackets: false, () =>
        {
            while (!IsAtBlockEnd && isDone?.Invoke() != true)
            {
                ReadStatement(into);
            }
        });

    private void ReadStatement(List<Part> into)
    {
        var first = at;
        lineIndent = Next.Indent ?? lineIndent;
        if (Take(";"))
        {
            return;
        }

        if (IsPython && Take("@"))
        {
            if (Expression() is { } decorator && AsCall(decorator) is Call call)
            {
                decorators.Add(call);
            }
        }
        else if (IsJavaScript && Take("export"))
        {
            Take("default");
            var export = new Call("export");
            Inside(brackets: false, () => ReadStatement(export.Arguments));
            into.Add(Placed(export, tokens[first].Start));
        }
        else if (IsJavaScript && Ahead(1).Code == ":" && Ahead(2).Code is "for" or "while")
        {
            // A loop's label.
            at += 2;
        }
        else if (IsRuby || !ReadCompound(into))
        {
            ReadSimple(into);
        }

        if (at == first)
        {
            PassFault();
        }
    }

    // In Ruby a compound is an expression, whose clauses make a row.
    private static List<Part> Clauses(Part item) =>
        item is Group { Bracket: '\0' } row && row.Items.TrueForAll(part => part is Block) ? row.Items : [item];

    private void ReadSimple(List<Part> into)
    {
        var start = Next.Start;
        var items = IsRuby ? Items().SelectMany(Clauses).ToList() : Items();
        var names = items.TakeWhile(item => item is Name).Select(NameOf).ToList();
        if (names.Count > 0 && items.ElementAtOrDefault(names.Count) is Assignment several)
        {
            (several.Name, several.Start) = (string.Join(',', names.Append(several.Name)), start);
            items.RemoveRange(0, names.Count);
        }
        else if (items is [Assignment { Key: { } declared } typed])
        {
            // In "count: int = 1", the type stood where a name would.
            (typed.Name, typed.Key, typed.Start) = (declared, null, start);
        }

        into.AddRange(Modified(items.ConvertAll(item => IsPython || IsJavaScript ? item : AsCall(item)), start));
    }

    /// <summary>The statements, inside the condition or the loop that follows them if one does.</summary>
    private List<Part> Modified(List<Part> statements, int start)
    {
        if (!IsAtModifier)
        {
            return statements;
        }

        var keyword = tokens[at++].Code;
        var kind = keyword is "if" or "unless" ? BlockKind.If : BlockKind.Loop;
        return [Placed(new Block(kind, keyword) { Head = Flat(Items()), Statements = statements }, start)];
    }

    private bool IsAtModifier =>
        (IsRuby || IsPerl) && !IsAtLineEnd && Next.Code is "if" or "unless" or "while" or "until" or "for" or "foreach";
}
