namespace CliTree.Discovery;

/// <summary>
/// Finds the branch that a script has for one flag as its first word, and what stands on the way there. Whatever is
/// not plainly a definition, a test or a print counts as work.
/// </summary>
internal sealed partial class FlagBranch
{
    private const int MostCallsDeep = 3;

    private readonly Script script;
    private readonly string flag;
    private readonly string shell;
    private readonly KnownValues values;
    private readonly PlainTest test;
    private int stepsLeft = 50_000;
    private int callDepth;

    // Above zero inside a block that may or may not run.
    private int doubts;

    private FlagBranch(ScriptSource source, Shebang? shebang, string flag)
    {
        script = source.Script;
        this.flag = flag;
        shell = Path.GetFileName(shebang?.Real.FirstOrDefault() ?? "sh");
        values = new KnownValues(script, source.Path, flag == ProbeFlags.Complete ? [flag, "--", null] : [flag]);
        test = new PlainTest(values, script.Language);
    }

    private enum Flow
    {
        GoesOn,
        Breaks,
        Returns,
        Exits,
    }

    public bool IsReached { get; private set; }

    /// <summary>Whether work stands ahead of the test.</summary>
    public bool FollowsWork { get; private set; }

    /// <summary>Whether the branch does more than print.</summary>
    public bool Works { get; private set; }

    /// <summary>Whether the script does no work once it has left the branch.</summary>
    public bool Ends { get; private set; } = true;

    /// <summary>Whether the script's real shell takes the same way.</summary>
    public bool IsValid { get; private set; } = true;

    private bool IsInBranch { get; set; }

    private bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    public static FlagBranch Of(ScriptSource source, Shebang? shebang, string flag)
    {
        var branch = new FlagBranch(source, shebang, flag);
        var script = branch.script;

        // Perl runs these wherever they stand.
        branch.FollowsWork =
            script.Blocks.Exists(block => block.Keyword is "BEGIN" or "END" || block.Name is "BEGIN" or "END")
            || script.Calls.Exists(call => call.Name is "BEGIN" or "INIT" or "CHECK");
        branch.IsValid = script.FirstFault is null;
        branch.Follow(script.Top.Statements);
        return branch;
    }

    private Flow Work()
    {
        FollowsWork |= !IsReached;
        Works |= IsInBranch;
        Ends &= IsInBranch || !IsReached;
        return Flow.GoesOn;
    }

    private Flow Follow(List<Part> statements)
    {
        // Whether an earlier clause of the same if was taken.
        bool? isSettled = false;
        foreach (var statement in statements)
        {
            if (--stepsLeft < 0)
            {
                IsValid = Ends = false;
                return Flow.Exits;
            }

            var isLaterClause = statement is Block { Kind: BlockKind.Else } or Block { Keyword: "elif" };
            isSettled = isLaterClause ? isSettled : false;
            var flow = statement switch
            {
                _ when isSettled == true => Flow.GoesOn,
                Block { WritesFile: true } => Work(),
                Block { Kind: BlockKind.If or BlockKind.Else } clause => Clause(clause, ref isSettled),
                Block block => Enter(block),
                Call call => Run(call),
                Assignment assignment => Assign(assignment),
                Name { Text: "return" } => Flow.Returns,
                Name { Text: "break" } => Flow.Breaks,
                Literal or Symbol or Name { Text: "pass" } => Evaluate(statement),
                _ => Work(),
            };
            if (flow != Flow.GoesOn)
            {
                return flow;
            }
        }

        return Flow.GoesOn;
    }

    /// <summary>Follows what may or may not run. Only its work counts.</summary>
    private Flow Maybe(List<Part> statements)
    {
        doubts++;
        var flow = Follow(statements);
        doubts--;

        // Past an early return or break, the script may be anywhere.
        IsValid &= flow is Flow.GoesOn or Flow.Exits;
        return Flow.GoesOn;
    }

    private Flow Take(Block block, bool? isTaken)
    {
        if (isTaken != true)
        {
            return isTaken is null ? Maybe(block.Statements) : Flow.GoesOn;
        }

        var isOurs = !IsReached && doubts == 0 && Names(block);
        IsReached |= isOurs;
        IsInBranch |= isOurs;
        var flow = Follow(block.Statements);
        IsInBranch &= !isOurs;
        return flow;
    }

    // An else is the flag's when its if asks whether the word is another.
    private bool Names(Block block)
    {
        var siblings = block.In.Statements;
        var tested = block.Kind == BlockKind.Else ? siblings.ElementAtOrDefault(siblings.IndexOf(block) - 1) : block;
        return tested is Block { Head: var head } && head.Exists(part => ProbeFlags.IsIn(script.Source(part), flag));
    }

    private Flow Clause(Block clause, ref bool? isSettled)
    {
        var holds = clause.Kind == BlockKind.Else ? true : Holds(clause);
        var isTaken = !isSettled & holds;
        isSettled |= holds;

        // In a && b || c, c also runs when b fails.
        if (clause is { Kind: BlockKind.If, Keyword: "&&" or "||" } && isSettled == true)
        {
            isSettled = null;
        }

        return Take(clause, isTaken);
    }

    private bool? Holds(Block block)
    {
        if (IsShell && script.Language != ScriptLanguage.Batch)
        {
            Maybe(block.Head.FindAll(part => part is not Symbol));
        }
        else
        {
            block.Head.ForEach(part => Evaluate(part));
        }

        return test.Holds(block.Head) ^ (block.Keyword is "||" or "unless" or "until");
    }

    private Flow Enter(Block block)
    {
        switch (block.Kind)
        {
            case BlockKind.Function when script.Language == ScriptLanguage.Batch:
            case BlockKind.Other when block.Keyword == "{":
                return Follow(block.Statements);
            case BlockKind.Function or BlockKind.Class:
                IsValid &= !IsPosix || !script.Text.AsSpan(block.Start).StartsWith("function ");
                Evaluate(block);
                return block.Decorators.Count > 0 ? Work() : Flow.GoesOn;
            case BlockKind.Subshell:
                return Maybe(block.Statements);
            case BlockKind.Case when block.Head is [var subject]:
                Evaluate(subject);
                return Choose(block, values.Of(subject) as string);
            case BlockKind.Loop:
                return FirstRound(block);
            default:
                return Work();
        }
    }

    private Flow Choose(Block choice, string? word)
    {
        var fallsUnlessBroken = script.Language is ScriptLanguage.JavaScript or ScriptLanguage.Php;
        bool? isSettled = false;
        var fallsIn = false;
        foreach (var arm in choice.Statements.OfType<Block>().OrderBy(arm => arm.Head.Count == 0))
        {
            arm.Head.ForEach(pattern => Evaluate(pattern));
            var fits = fallsIn | test.Fits(arm, word);
            var flow = Take(arm, fallsIn | (!isSettled & fits));
            if (flow != Flow.GoesOn)
            {
                return flow == Flow.Breaks && fallsUnlessBroken ? Flow.GoesOn : flow;
            }

            var goesOn = arm.FallsThrough || fallsUnlessBroken;
            IsValid &= !goesOn || fits is not null;
            fallsIn = goesOn && fits == true;
            isSettled |= fits;
            if (isSettled == true && !fallsIn)
            {
                break;
            }
        }

        return Flow.GoesOn;
    }

    /// <summary>A loop is work unless its first round leaves it.</summary>
    private Flow FirstRound(Block loop)
    {
        var words = loop.Head is [var list] && loop.Name.Length > 0 ? values.Of(list) as string?[] : null;
        if (words is not [var first, ..])
        {
            return loop.Keyword is "while" or "until" && Holds(loop) == true ? Left(Follow(loop.Statements)) : Work();
        }

        values[loop.Name] = first;
        return Left(Follow(loop.Statements));

        Flow Left(Flow flow) => flow == Flow.GoesOn ? Work() : (flow == Flow.Breaks ? Flow.GoesOn : flow);
    }
}
