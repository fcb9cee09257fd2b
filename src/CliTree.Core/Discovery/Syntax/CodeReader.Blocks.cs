namespace CliTree.Discovery;

// The statements that have a block.
internal sealed partial class CodeReader
{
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
            "except" when IsPython => BlockKind.Other,
            "with" when IsPython || IsJavaScript => BlockKind.Other,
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
