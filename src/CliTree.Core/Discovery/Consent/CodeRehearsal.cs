namespace CliTree.Discovery;

/// <summary>The rehearsal of a Python, Ruby, Perl, JavaScript, Lua or PHP script.</summary>
internal sealed partial class CodeRehearsal(
    List<CodeStatement> script,
    ScriptLanguage language,
    int argumentCount,
    string flag
) : Rehearsal(flag)
{
    private readonly Dictionary<string, CodeStatement> functions = [];
    private CodeValues values = null!;
    private FlagParser parser = null!;

    protected override void WalkScript()
    {
        values = new CodeValues(language, argumentCount);
        parser = new FlagParser(Flag);
        functions.Clear();

        // Most of these languages let a call stand ahead of its function.
        script.ForEach(Define);
        WalkAll(script);
    }

    private static bool PrintsText(List<CodeStatement> body) =>
        body.Exists(statement =>
            statement.Tokens.FindAll(token => token.Kind != CodeKind.Symbol) is [.., var call, { Kind: CodeKind.Text }]
            && HarmlessCalls.Prints(call.Name)
        );

    private void Define(CodeStatement statement)
    {
        if (statement.DefinedFunction is { } name)
        {
            functions[name] = statement;
        }
    }

    private Flow WalkAll(List<CodeStatement> statements)
    {
        // Whether an earlier clause of the current if was taken.
        var isTaken = false;
        for (var at = 0; at < statements.Count; at++)
        {
            var statement = statements[at];
            var isAlternative = statement.Keyword is "elif" or "elsif" or "elseif" or "else";
            isTaken &= isAlternative;
            if (isTaken)
            {
                continue;
            }

            var isClause = statement.Body is not null && (isAlternative || statement.Keyword is "if" or "unless");
            var flow = Step(
                () => isClause ? WalkClause(statement, ref isTaken) : Walk(statement),
                statement.Tokens.Count + 1
            );
            if (flow != Flow.Next)
            {
                WalkFinally(statements[(at + 1)..]);
                return flow;
            }
        }

        return Flow.Next;
    }

    private void WalkFinally(List<CodeStatement> following)
    {
        var clauses = following.TakeWhile(clause =>
            clause.Keyword is "except" or "catch" or "rescue" or "else" or "finally" or "ensure"
        );
        if (clauses.FirstOrDefault(clause => clause.Keyword is "finally" or "ensure") is { Body: { } body })
        {
            WalkAll(body);
        }
    }

    private Flow WalkClause(CodeStatement clause, ref bool isTaken)
    {
        var tokens = clause.Rest.CodeAt(0) == "if" ? clause.Rest[1..] : clause.Rest;
        if (WalkExpression(tokens) == Flow.Exit)
        {
            return Flow.Exit;
        }

        var condition = new CodeCondition(values, Flag);
        var holds = tokens.Count == 0 || Decide(condition.Evaluate(tokens));
        isTaken = holds != (clause.Keyword == "unless");
        if (condition.FoundFlag)
        {
            Handled();
        }

        var isForFlag = condition.FoundFlag && holds != condition.IsNegative;
        return isTaken ? WalkBranch(clause.Body!, isForFlag) : Flow.Next;
    }

    private Flow WalkBranch(List<CodeStatement> body, bool isForFlag) =>
        isForFlag ? Handle(() => WalkAll(body), PrintsText(body)) : WalkAll(body);

    private Flow Walk(CodeStatement statement)
    {
        parser.Notice(statement);
        if (statement.DefinedFunction is not null || statement.DefinesType || statement.Keyword == "@")
        {
            Define(statement);
            return Flow.Next;
        }

        if (statement.Body is not { } body)
        {
            return WalkSimple(statement);
        }

        switch (statement.Keyword)
        {
            case "" or "try" or "begin" or "finally" or "ensure" or "BEGIN" or "END":
                return WalkAll(body);
            case "except" or "catch" or "rescue":
                // Harmless code may fail, as an import does.
                values.Assign(statement.Rest, []);
                return Decide() ? WalkAll(body) : Flow.Next;
            case "switch" or "case" or "match":
                return WalkSwitch(statement.Rest, body);
            default:
                return WalkLoopOrBlock(statement, body);
        }
    }

    private Flow WalkSimple(CodeStatement statement)
    {
        var tokens = statement.Tokens;
        if (statement.IsImport)
        {
            // Another file of the author's may do anything.
            if (
                statement.Keyword == "require_relative"
                || tokens.Exists(IsOwnFile)
                || tokens is [{ Code: "from" }, { Code: "." }, ..]
            )
            {
                Work();
            }

            return Flow.Next;
        }

        if (tokens.Find("=") < 0 && tokens.Find("or", "||") < 0 && tokens.Find("and", "&&") is > 0 and var and)
        {
            return WalkAll([new([new(CodeKind.Word, "if"), .. tokens[..and]], [new(tokens[(and + 1)..])])]);
        }

        var flow = WalkAssignment(tokens);
        return statement.Keyword switch
        {
            _ when flow == Flow.Exit => flow,
            "return" => Flow.Return,
            "break" or "last" => Flow.Break,
            "continue" or "next" => Flow.Continue,
            _ => Flow.Next,
        };
    }

    private static bool IsOwnFile(CodeToken token) =>
        token is { Kind: CodeKind.Text, Text: ['.', '/' or '.', ..] }
        && !token.Text.EndsWith(".json", StringComparison.Ordinal);

    private Flow WalkAssignment(List<CodeToken> tokens)
    {
        var equals = tokens.Find("=", "||=", "+=");
        if (equals < 0)
        {
            return WalkExpression(tokens);
        }

        var targets = tokens[..equals];
        var value = tokens[(equals + 1)..];
        var flow = WalkExpression(value);
        if (targets.Has("(") && !targets.Has("my", "our"))
        {
            WalkExpression(targets);
        }

        var condition = new CodeCondition(values, Flag);
        var isFlagTest = condition.Evaluate(value) == true && condition.FoundFlag;
        if (!targets.Has(".", "["))
        {
            values.Assign(targets, isFlagTest ? [] : value);
        }

        if (isFlagTest || (IsInHandler && value is [{ Code: "true" or "True" or "1" }]))
        {
            Handled();
            values.Raise(targets.FindLast(target => target.Kind != CodeKind.Symbol)?.Text.TrimStart('$', '@') ?? "");
        }

        return flow;
    }

    private Flow WalkLoopOrBlock(CodeStatement statement, List<CodeStatement> body)
    {
        var head = statement.Tokens;
        var isOverArguments =
            values.ReadsArguments(head)
            && (statement.Keyword is "for" or "foreach" or "while" or "until" || head.Has("each"));
        if (parser.Declares(head))
        {
            parser.KeepHandler(head, body);
            return WalkExpression(head);
        }

        // The variables of a loop are in its head; those of Ruby's block open its body, between bars.
        var named = head.TakeWhile(token => token.Code is not ("in" or "of" or "=" or "as" or "@ARGV")).ToList();
        var first = body.FirstOrDefault()?.Tokens ?? [];
        var bar = first.CodeAt(0) == "|" ? first.FindIndex(1, token => token.Code == "|") : -1;
        List<CodeToken> source = isOverArguments ? [head.Find(values.IsArguments)!, new(CodeKind.Symbol, "[")] : [];
        values.Assign(
            named.Count < head.Count ? named.Where(token => !values.IsArguments(token)) : first.Take(bar),
            source
        );
        if (WalkExpression(head) == Flow.Exit)
        {
            return Flow.Exit;
        }

        body = bar < 0 ? body : [body[0] with { Tokens = first[(bar + 1)..] }, .. body[1..]];
        var isSure = isOverArguments || statement.Keyword == "with" || head.Has("OptionParser");
        return isSure || Decide() ? Ends(WalkAll(body)) ?? Flow.Next : Flow.Next;
    }

    private Flow WalkSwitch(List<CodeToken> subject, List<CodeStatement> body)
    {
        if (WalkExpression(subject) == Flow.Exit)
        {
            return Flow.Exit;
        }

        static bool IsLabel(CodeStatement statement) => statement.Keyword is "case" or "when" or "default" or "else";
        var isOnArgument = values.ReadsArguments(subject) && values.ReadsFirstArgument(subject);
        var at = body.FindIndex(label =>
            isOnArgument && IsLabel(label) && label.Tokens.Exists(token => CodeCondition.Names(token, Flag))
        );
        var isForFlag = at >= 0;
        at = isForFlag ? at : body.FindIndex(label => IsLabel(label) && Decide());
        if (at < 0)
        {
            return Flow.Next;
        }

        // A label with no block of its own leads to all that follows it, until a break.
        var arm = body[at].Body ?? body[(at + 1)..].FindAll(statement => !IsLabel(statement));
        var own = body[at].Body ?? [.. body.Skip(at).SkipWhile(IsLabel).TakeWhile(statement => !IsLabel(statement))];
        var flow = WalkBranch(own, isForFlag);
        flow = flow == Flow.Next ? WalkAll(arm[own.Count..]) : flow;
        return flow == Flow.Break ? Flow.Next : flow;
    }
}
