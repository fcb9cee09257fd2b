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

    private BlockKind? KindOfBlock() =>
        Next.Code switch
        {
            "rescue" when IsRuby => BlockKind.Other,
            _ when Ahead(1).Code is "=" or "." or "=>" or "," => null,
            "if" => BlockKind.If,
            "elif" when IsPython => BlockKind.If,
            "elsif" or "elseif" or "unless" when !IsPython && !IsJavaScript => BlockKind.If,
            "else" => BlockKind.Else,
            "while" or "for" => BlockKind.Loop,
            "until" or "foreach" when !IsPython && !IsJavaScript => BlockKind.Loop,
            "repeat" when language == ScriptLanguage.Lua => BlockKind.Loop,
            "def" when IsPython || IsRuby => BlockKind.Function,
            "sub" when IsPerl => BlockKind.Function,
            "function" when !IsPython && !IsRuby && !IsPerl => BlockKind.Function,
            "class" when !IsPerl && language != ScriptLanguage.Lua => BlockKind.Class,
            "module" when IsRuby => BlockKind.Class,
            "interface" or "trait" when !IsPython && !ClosesWithEnd && Ahead(1).IsBareWord => BlockKind.Class,
            "switch" when !IsPython && !ClosesWithEnd => BlockKind.Case,
            "match" when IsPython && Ahead(1).Value is not null => BlockKind.Case,
            "case" when IsRuby => BlockKind.Case,
            "case" when !IsPython || Ahead(1).Value is not null || Ahead(1).Code == "[" => BlockKind.Arm,
            "when" when IsRuby => BlockKind.Arm,
            "default" when !IsPython && !ClosesWithEnd && Ahead(1).Code == ":" => BlockKind.Arm,
            "try" or "finally" or "catch" when !ClosesWithEnd && Ahead(1).Code is "{" or ":" => BlockKind.Other,
            "catch" when !ClosesWithEnd && !IsPython => BlockKind.Other,
            "except" or "with" when IsPython => BlockKind.Other,
            "begin" or "ensure" when IsRuby => BlockKind.Other,
            "do" or "BEGIN" or "END" when !IsPython && !IsRuby => BlockKind.Other,
            "{" when !IsPython && !ClosesWithEnd && CodeAfter(Next) != "=" => BlockKind.Other,
            _ => null,
        };

    /// <summary>Reads a statement that has a block, and in Ruby and Lua its further clauses up to the end.</summary>
    private bool ReadCompound(List<Part> into)
    {
        SkipQualifiers();
        if (KindOfBlock() is not { } kind)
        {
            return false;
        }

        var block = Clause(kind);
        into.Add(block);
        if (ClosesWithEnd)
        {
            ReadClauses(block, into);
        }

        return true;
    }

    private void ReadClauses(Block first, List<Part> into)
    {
        if (first is { Kind: BlockKind.Function, Head: [Symbol] })
        {
            return;
        }

        var isCase = first.Kind == BlockKind.Case;
        var isChain = first.Kind is BlockKind.If or BlockKind.Other;
        while (IsAtBlockEnd && Next.Code != "until" && KindOfBlock() is { } kind)
        {
            (isChain ? into : first.Statements).Add(Clause(isCase ? BlockKind.Arm : kind));
        }

        Expect(first.Keyword == "repeat" ? "until" : "end");
        var last = isChain ? into[^1] : first;
        Placed(last, last.Start);
    }

    private Block Clause(BlockKind kind)
    {
        var (start, indent) = (Next.Start, lineIndent);
        var keyword = Next.Code;
        at += keyword == "{" ? 0 : 1;
        if (keyword is "elsif" or "elseif" || (keyword == "else" && !ClosesWithEnd && Take("if")))
        {
            (kind, keyword) = (BlockKind.If, "elif");
        }

        var block = new Block(kind, keyword);
        block.Decorators.AddRange(decorators);
        decorators.ForEach(decorator => decorator.Decorates = block);
        decorators.Clear();
        Inside(brackets: false, () => ReadHead(block));
        ReadBody(block, indent);
        return Placed(block, start);
    }

    private void ReadHead(Block block)
    {
        if (block.Kind is BlockKind.Function or BlockKind.Class)
        {
            ReadSignature(block);
        }
        else if (IsPython || block.Kind == BlockKind.Arm)
        {
            block.Head = block.Keyword == "else" ? [] : Flat(Items(stop: IsRuby ? "then" : ":"));
        }
        else if (!ClosesWithEnd)
        {
            SkipQualifiers();
            if (IsPerl && block.Kind == BlockKind.Loop && Next.Value is Name variable)
            {
                block.Name = variable.Text;
                at++;
            }

            block.Head = Next.Code == "(" ? Flat(Bracketed().Items) : [];
        }
        else if (block.Keyword is not ("else" or "begin" or "ensure" or "do" or "repeat") && !IsAtLineEnd)
        {
            block.Head = Flat(Items(stop: "do"));
        }

        if (block is { Keyword: "for", Head: [Name name, Symbol { Text: "in" or "of" }, .. var source] })
        {
            (block.Name, block.Head) = (name.Text, source);
        }
    }

    private void ReadSignature(Block block)
    {
        // A method's name may be qualified, or be an operator.
        bool IsOfName() => Next.Code is not ("(" or "{" or ":" or ";") || (ClosesWithEnd && Next.Code == ":");
        for (var first = at; IsOfName() && !IsAtLineEnd && (at == first || Next.Start == tokens[at - 1].End); at++)
        {
            block.Name = (Next.Value as Name)?.Text ?? block.Name;
        }

        if (block.Kind == BlockKind.Function)
        {
            block.Kind = block.Name.Length == 0 ? BlockKind.Closure : block.Kind;
            ReadParameters(block);
        }

        if (IsRuby && Take("="))
        {
            // A method of one expression has no end.
            block.Head = [Placed(new Symbol("="), tokens[at - 1].Start)];
        }
        else if (!ClosesWithEnd || (block.Kind == BlockKind.Class && !IsAtLineEnd))
        {
            // What it returns, or inherits from.
            block.Head = Items(stop: IsPython ? ":" : "{");
        }
    }

    private void ReadBody(Block block, int indent)
    {
        var into = block.Statements;
        if (IsPython)
        {
            Expect(":");
            ReadStatements(into, () => Next.Indent <= indent);
        }
        else if (block is { Kind: BlockKind.Function, Head: [Symbol] } && IsRuby)
        {
            Inside(brackets: false, () => ReadSimple(into));
        }
        else if (ClosesWithEnd)
        {
            _ = Take("then") || (block.Kind == BlockKind.Loop && Take("do"));
            ReadStatements(into);
        }
        else if (block.Kind == BlockKind.Arm)
        {
            Expect(":");
            ReadStatements(into, () => KindOfBlock() == BlockKind.Arm);
        }
        else if (Next.Code == "{")
        {
            ReadBraces(block);
        }
        else if (!IsAtBlockEnd)
        {
            Inside(brackets: false, () => ReadStatement(into));
        }
    }

    private void ReadBraces(Block block)
    {
        Expect("{");
        ReadStatements(block.Statements);
        Expect("}");
    }
}
