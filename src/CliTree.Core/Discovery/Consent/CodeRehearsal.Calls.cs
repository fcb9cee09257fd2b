namespace CliTree.Discovery;

// The calls in an expression, from left to right.
internal sealed partial class CodeRehearsal
{
    private Flow WalkExpression(List<CodeToken> tokens) => Step(() => WalkCalls(tokens), tokens.Count);

    private Flow WalkCalls(List<CodeToken> tokens)
    {
        var isConditional = tokens.Has("if");
        for (var at = 0; at < tokens.Count; at++)
        {
            isConditional |=
                tokens[at].Code is "or" or "||" or "and" or "&&" or "?" or "=>" or "lambda" or "sub" or "function";
            if (tokens[at].Kind == CodeKind.Command || (IsOwnFile(tokens[at]) && tokens.CodeAt(at - 2) == "require"))
            {
                Work();
            }

            if (!IsCall(tokens, at))
            {
                continue;
            }

            // With no brackets, the arguments of a call that starts its statement are all that follows.
            var hasBrackets = tokens.CodeAt(at + 1) == "(";
            var name = tokens[at].Name;
            var takesRest =
                !hasBrackets
                && (at == 0 || HarmlessCalls.Exits(name, "") || parser.Declares([tokens[at]]) || name == "GetOptions");
            var end = hasBrackets ? tokens.After(at + 1) : at + 1;
            end = takesRest ? tokens.Count : end;
            var given = tokens[(at + 1)..end];
            if (WalkCall(name, OwnerAt(tokens, at), given, isConditional) == Flow.Exit)
            {
                return Flow.Exit;
            }

            at = end - 1;
        }

        return Flow.Next;
    }

    private static string OwnerAt(List<CodeToken> tokens, int at)
    {
        if (tokens.CodeAt(at - 1) is not ("." or "?." or "->" or "::") || at < 2)
        {
            return "";
        }

        return tokens[at - 2].Kind == CodeKind.Word ? tokens[at - 2].Name : "a value";
    }

    private bool IsCall(List<CodeToken> tokens, int at)
    {
        var word = tokens[at].Code;
        var before = tokens.CodeAt(at - 1);
        var after = tokens.CodeAt(at + 1);
        var isMember = before is "." or "->";
        if (tokens[at].Kind != CodeKind.Word || char.IsDigit(word[0]) || (HarmlessCalls.IsKeyword(word) && !isMember))
        {
            return false;
        }

        if (
            after == "("
            || (at == 0 && HarmlessCalls.Exits(word, ""))
            || (isMember && word == "argv" && parser.IsYargs)
        )
        {
            return word != "argv" || tokens.CodeAt(at - 2) != "process";
        }

        return language switch
        {
            ScriptLanguage.Lua => at + 1 < tokens.Count && (after == "{" || tokens[at + 1].Kind == CodeKind.Text),
            ScriptLanguage.Perl => word == tokens[at].Name
                && after is not ("=>" or "::" or "->")
                && !(before is "{" or "-" && word.Length == 1)
                && (before, after) != ("{", "}"),
            ScriptLanguage.Ruby => word == tokens[at].Name
                && after != ":"
                && !char.IsUpper(word[0])
                && (isMember || !values.IsVariable(word)),
            _ => false,
        };
    }

    private Flow WalkCall(string name, string owner, List<CodeToken> given, bool isConditional)
    {
        // A parser keeps the functions that it is given until their flags come.
        if (parser.Declares([new CodeToken(CodeKind.Word, name)]) || name == "GetOptions")
        {
            parser.KeepHandler(given, body: null);
            return name == "GetOptions" ? Parse() : Flow.Next;
        }

        if (WalkExpression(given) == Flow.Exit)
        {
            return Flow.Exit;
        }

        var readsOwnArguments =
            given.TrueForAll(token => token.Kind == CodeKind.Symbol)
            || values.ReadsArguments(given)
            || name is "docopt" or "run";
        var isOwn = owner.Length == 0 && functions.ContainsKey(name);
        var parses = parser.Parses(name, owner) && readsOwnArguments;
        if (!isOwn && !parses && !HarmlessCalls.Exits(name, owner))
        {
            if (!HarmlessCalls.Includes(name, owner))
            {
                Work();
            }

            return Flow.Next;
        }

        if (isConditional && !Decide())
        {
            return Flow.Next;
        }

        if (parses)
        {
            return Parse();
        }

        return isOwn ? Call(functions[name], given) : Flow.Exit;
    }

    private Flow Call(CodeStatement function, List<CodeToken> given)
    {
        // A parameter such as argv=None, which the call leaves out, stands for the script's own arguments.
        var parameters = function.Tokens.SkipWhile(token => token.Code != "(").ToList();
        var isLeftOut = given.Count <= 2 && parameters.Has("=");
        List<CodeToken> value = isLeftOut ? [] : given;
        values.Assign(
            language == ScriptLanguage.Perl
                ? [new CodeToken(CodeKind.Word, "@_")]
                : parameters.Where(token => !isLeftOut || !values.IsArguments(token)),
            value
        );
        return WalkAll(function.Body!) == Flow.Exit ? Flow.Exit : Flow.Next;
    }

    /// <summary>A library reads the script's arguments.</summary>
    private Flow Parse()
    {
        if (parser.AnswersByItself)
        {
            Handled();
            return Flow.Exit;
        }

        if (parser.Handler is not { } handler)
        {
            return Flow.Next;
        }

        Handled();
        parser.Variables.ForEach(values.Raise);
        return WalkBranch(handler, isForFlag: true) == Flow.Exit ? Flow.Exit : Flow.Next;
    }
}
