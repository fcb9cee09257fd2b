namespace CliTree.Discovery;

// The statements that start with a keyword or a bracket.
internal sealed partial class ShellParser
{
    private ShellNode? Compound()
    {
        if (cursor.Sees("(("))
        {
            return Arithmetic();
        }

        if (cursor.Take("("))
        {
            return new ShellSubshells([Bracketed()]);
        }

        string[] keywords = ["{", "[[", "if", "case", "while", "until", "for", "select", "function"];
        return Array.Find(keywords, TakeKeyword) switch
        {
            "{" => ListUpTo("}"),
            "[[" => Conditional(),
            "if" => If(),
            "case" => Case(),
            "while" => new ShellWhile(ListUpTo("do"), ListUpTo("done")),
            "until" => new ShellWhile(new ShellNot(ListUpTo("do")), ListUpTo("done")),
            "for" or "select" => For(),
            "function" => Function(Word().Written),
            _ => null,
        };
    }

    private ShellList ListUpTo(string keyword)
    {
        var list = List();
        Require(TakeKeyword(keyword));
        return list;
    }

    private bool TakeEmptyBrackets()
    {
        SkipBlanks();
        return cursor.Take("()") || cursor.Take("( )");
    }

    private ShellFunction Function(string name)
    {
        TakeEmptyBrackets();
        SkipLines();
        return new ShellFunction(name, Nested(Statement));
    }

    private ShellIf If()
    {
        var condition = ListUpTo("then");
        var then = List();
        if (TakeKeyword("elif"))
        {
            return new ShellIf(condition, then, Nested(If));
        }

        var otherwise = TakeKeyword("else") ? List() : null;
        Require(TakeKeyword("fi"));
        return new ShellIf(condition, then, otherwise);
    }

    private ShellCase Case()
    {
        var subject = Word();
        SkipLines();
        Require(TakeKeyword("in"));
        var arms = new List<ShellArm>();
        for (SkipLines(); !TakeKeyword("esac"); SkipLines())
        {
            cursor.Take("(");
            var patterns = new List<ShellWord>();
            do
            {
                patterns.Add(Word());
                SkipBlanks();
            } while (cursor.Take("|"));

            Require(cursor.Take(")"));
            var body = List();
            var fallsThrough = cursor.Take(";;&") || cursor.Take(";&");
            cursor.Take(";;");
            arms.Add(new ShellArm(patterns, body, fallsThrough));
        }

        return new ShellCase(subject, arms);
    }

    private ShellNode For()
    {
        SkipBlanks();
        if (cursor.Sees("(("))
        {
            return new ShellWhile(Arithmetic(), LoopBody());
        }

        var variable = Word().Written;
        SkipLines();
        List<ShellWord>? words = null;
        if (TakeKeyword("in"))
        {
            words = [];
            while (Word() is { Parts.Count: > 0 } word)
            {
                words.Add(word);
            }
        }

        return new ShellFor(variable, words, LoopBody());
    }

    private ShellList LoopBody()
    {
        SkipBlanks();
        cursor.Take(";");
        SkipLines();
        Require(TakeKeyword("do"));
        return ListUpTo("done");
    }

    // Inside [[ ]], the shell's operators are words.
    private ShellCommand Conditional()
    {
        static ShellWord Plain(string word) => new([new ShellText(word, IsQuoted: false)]);
        string[] operators = ["&&", "||", "(", ")", "<", ">"];
        List<ShellWord> words = [Plain("[[")];
        for (SkipLines(); !TakeKeyword("]]"); SkipLines())
        {
            var start = cursor.At;
            if (words[^1].Literal == "=~")
            {
                words.Add(new ShellWordReader(cursor, this).WordUpTo(" \t\n"));
            }
            else
            {
                words.Add(Array.Find(operators, cursor.Take) is { } symbol ? Plain(symbol) : Word());
            }

            Require(cursor.At > start);
        }

        return new ShellCommand([.. words, Plain("]]")]);
    }
}
