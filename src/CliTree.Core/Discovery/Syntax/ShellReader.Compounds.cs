namespace CliTree.Discovery;

// The statements that start with a keyword or a bracket.
internal sealed partial class ShellReader
{
    private static readonly string[] Keywords =
        "{ } [[ if then elif else fi case esac while until for select do done function".Split(' ');

    private bool ReadCompound(List<Part> into)
    {
        var start = cursor.At;
        if (cursor.Next == '(')
        {
            into.Add(Arithmetic() ?? (Part)Subshell("("));
            return true;
        }

        var keyword = SeenKeyword();
        if (keyword is null || EndsList())
        {
            return false;
        }

        cursor.At += keyword.Length;
        SkipBlanks();
        if (keyword == "if")
        {
            ReadIf(into, start);
            return true;
        }

        Part compound = keyword switch
        {
            "{" => Closed(new Block(BlockKind.Other, "{"), "}"),
            "[[" => Conditional(),
            "case" => Case(),
            "while" or "until" => LoopBody(new Block(BlockKind.Loop, keyword) { Head = Condition() }),
            "for" or "select" => For(keyword),
            _ => NamedFunction(start),
        };
        into.Add(cursor.Placed(compound, start));
        return true;
    }

    private Block Closed(Block block, string closer)
    {
        ReadList(block.Statements);
        Expect(cursor.Take(closer));
        return block;
    }

    private Block Subshell(string opener)
    {
        var start = cursor.At;
        cursor.At += opener.Length;
        return cursor.Placed(Closed(new Block(BlockKind.Subshell, opener), ")"), start);
    }

    /// <summary>A sum in double brackets; null when the brackets here are those of subshells.</summary>
    private Call? Arithmetic()
    {
        var start = cursor.At;
        if (!cursor.Take("(("))
        {
            return null;
        }

        var sum = cursor.Placed(new Literal(cursor.TakeEnclosed('(', ')')), start + 2);
        sum.End = sum.Start + sum.Text.Length;
        if (!cursor.Take(")") && !cursor.IsAtEnd)
        {
            cursor.At = start;
            return null;
        }

        Expand(sum);
        return cursor.Placed(new Call("((") { Arguments = [sum] }, start);
    }

    private bool TakeEmptyBrackets()
    {
        cursor.SkipSpaces();
        return cursor.TakeAny("()", "( )") is not null;
    }

    private Block NamedFunction(int start)
    {
        var name = cursor.TakeWhile(letter => !EndsWord(letter));
        TakeEmptyBrackets();
        return FunctionBody(name, start);
    }

    private Block FunctionBody(string name, int start)
    {
        SkipLines();
        var body = new List<Part>();
        Expect(cursor.Descend(() => ReadCommand(body)));
        var braces = body is [Block { Keyword: "{" } only] ? only : null;
        var function = new Block(BlockKind.Function, "function")
        {
            Name = name,
            Statements = braces?.Statements ?? body,
            Redirections = braces?.Redirections ?? [],
        };
        return cursor.Placed(function, start);
    }

    private List<Part> Condition()
    {
        var condition = new List<Part>();
        ReadList(condition, isCondition: true);
        return condition;
    }

    private void ReadIf(List<Part> into, int start)
    {
        string? keyword = "if";
        while (keyword is not null)
        {
            var block = new Block(keyword == "else" ? BlockKind.Else : BlockKind.If, keyword);
            if (block.Kind == BlockKind.If)
            {
                block.Head = Condition();
                Expect(TakeKeyword("then"));
            }

            ReadList(block.Statements);
            into.Add(cursor.Placed(block, start));
            start = cursor.At;
            keyword = Array.Find(["elif", "else"], TakeKeyword);
        }

        Expect(TakeKeyword("fi"));
        into[^1].End = cursor.At;
    }

    private Block Case()
    {
        var block = new Block(BlockKind.Case, "case") { Head = Word() is { } subject ? [subject] : [] };
        SkipLines();
        Expect(TakeKeyword("in"));
        for (SkipLines(); !TakeKeyword("esac"); SkipLines())
        {
            var arm = new Block(BlockKind.Arm, "") { Start = cursor.At };
            cursor.Take("(");
            do
            {
                SkipBlanks();
                arm.Head.Add(Word() ?? cursor.Placed(new Literal(""), cursor.At));
                SkipBlanks();
            } while (cursor.Take("|"));

            if (!cursor.Take(")"))
            {
                cursor.NoteFault(arm.Start);
                break;
            }

            ReadList(arm.Statements);
            arm.FallsThrough = cursor.TakeAny(";;&", ";&", ";|", ";;") is not (null or ";;");
            block.Statements.Add(cursor.Placed(arm, arm.Start));
        }

        return block;
    }

    private Block For(string keyword)
    {
        var loop = new Block(BlockKind.Loop, keyword);
        if (Arithmetic() is { } steps)
        {
            loop.Head.Add(steps);
            return LoopBody(loop);
        }

        loop.Name = Word()?.Fixed ?? "";
        SkipLines();
        if (cursor.Next == '(')
        {
            loop.Head = ArrayItems().Items;
        }
        else if (!TakeKeyword("in"))
        {
            loop.Head.Add(cursor.Placed(new Name("@") { HasSigil = true }, cursor.At));
        }
        else
        {
            for (SkipBlanks(); Word() is { } word; SkipBlanks())
            {
                loop.Head.Add(word);
            }
        }

        return LoopBody(loop);
    }

    private Block LoopBody(Block loop)
    {
        SkipBlanks();
        cursor.Take(";");
        SkipLines();
        if (TakeKeyword("do"))
        {
            return Closed(loop, "done");
        }

        // zsh and bash have shorter forms.
        Expect(cursor.Descend(() => ReadCommand(loop.Statements)));
        return loop;
    }

    // Inside [[ ]], the shell's operators are words.
    private Call Conditional()
    {
        var test = new Call("[[");
        for (SkipLines(); !TakeKeyword("]]"); SkipLines())
        {
            var start = cursor.At;
            var isPattern = test.Arguments is [.., { Fixed: "=~" }];
            var sign = isPattern ? null : cursor.TakeAny("&&", "||", "(", ")", "<", ">");
            if ((sign is null ? Word(isPattern) : cursor.Placed(new Literal(sign), start)) is not { } word)
            {
                cursor.NoteFault(start);
                break;
            }

            test.Arguments.Add(word);
        }

        return test;
    }
}
