namespace CliTree.Discovery;

/// <summary>Works out a condition on a script's arguments. Null is a result that is not known.</summary>
internal sealed class CodeCondition(CodeValues values, string flag)
{
    /// <summary>Whether it asked if the flag is among the arguments.</summary>
    public bool FoundFlag { get; private set; }

    /// <summary>Whether anything in it is negated, so that its holding is no sure sign of the flag.</summary>
    public bool IsNegative { get; private set; }

    public bool? Evaluate(List<CodeToken> tokens)
    {
        if (tokens.Count is 0 or > 4 * SourceCursor.MostNesting)
        {
            return null;
        }

        if (tokens.Find("or", "||") is > 0 and var or)
        {
            return Evaluate(tokens[..or]) | Evaluate(tokens[(or + 1)..]);
        }

        if (tokens.Find("and", "&&") is > 0 and var and)
        {
            return Evaluate(tokens[..and]) & Evaluate(tokens[(and + 1)..]);
        }

        if (tokens[0].Code is "not" or "!")
        {
            var knewFlag = FoundFlag;
            var inner = Evaluate(tokens[1..]);
            IsNegative |= FoundFlag && !knewFlag;
            return !inner;
        }

        var isBracketed = tokens is [{ Code: "(" }, .., { Code: ")" }] && tokens.After(0) == tokens.Count;
        return isBracketed ? Evaluate(tokens[1..^1]) : OfTerm(tokens);
    }

    /// <summary>Whether a string is the flag, or a list or a pattern that holds it.</summary>
    public static bool Names(CodeToken token, string flag) =>
        token is { Kind: CodeKind.Text, Text.Length: < 80 }
        && token.Text.Contains('-')
        && ScriptMentions.HoldsName(token.Text, flag.TrimStart('-'));

    private bool? OfTerm(List<CodeToken> term)
    {
        if (term.Has("__name__", "__FILE__") || term is [{ Code: "require" }, _, { Code: "main" }, ..])
        {
            // A script's own test of whether it is the one that runs.
            return term.Has("==", "===") ? true : null;
        }

        if (!values.ReadsArguments(term))
        {
            return OfOption(term);
        }

        if (!values.ReadsFirstArgument(term))
        {
            return null;
        }

        var isNegated = term.Has("!=", "!==", "~=", "ne", "!~", "not");
        if (term.Exists(token => Names(token, flag)))
        {
            // An index of -1 means that it is missing.
            isNegated = term.Has("indexOf") ? term.Has("==", "===", "<") : isNegated;
            FoundFlag = true;
            IsNegative |= isNegated;
            return !isNegated;
        }

        if (term.Exists(token => token.Kind == CodeKind.Text))
        {
            var isEquality = term.Has("==", "===", "eq", "!=", "!==", "~=", "ne", "in", "includes", "include?");
            return isEquality && !term.Exists(IsPartOfFlag) ? isNegated : null;
        }

        return OfCount(term);
    }

    // As in `arg[0] == "-"`, which looks inside the argument.
    private bool IsPartOfFlag(CodeToken token) =>
        token.Kind == CodeKind.Text && flag.StartsWith(token.Text, StringComparison.Ordinal);

    private bool? OfCount(List<CodeToken> term)
    {
        var isCount = term.Has("len", "length", "size", "count", "#", "@ARGV", "$#ARGV", "$argc");
        if (isCount && term is [.., var symbol, var number] && ShellTest.Number(number.Code) is { } bound)
        {
            return ShellTest.Compare(values.CountOf(term), symbol.Code, bound);
        }

        if (term.Has("empty?", "nil?"))
        {
            return false;
        }

        var isBare = term.TrueForAll(token =>
            values.IsArguments(token)
            || token.Code
                is "sys"
                    or "process"
                    or "."
                    or "["
                    or "]"
                    or ":"
                    or "0"
                    or "1"
                    or "2"
                    or "defined"
                    or "length"
                    or "any?"
        );
        return isBare ? true : null;
    }

    // Such as `args.help`, `$opt{help}` or `show_help`, once a parser or a handler has set it.
    private bool? OfOption(List<CodeToken> term)
    {
        var isPlain = term.TrueForAll(token =>
            token.Kind != CodeKind.Symbol || token.Nesting != 0 || token.Code is "." or "->" or "?."
        );
        var last = term.FindLast(token => token.Kind != CodeKind.Symbol);
        return isPlain && last is not null && values.IsRaised(last.Kind == CodeKind.Text ? last.Text : last.Name)
            ? true
            : null;
    }
}
