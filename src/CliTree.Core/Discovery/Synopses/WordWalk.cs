namespace CliTree.Discovery;

/// <summary>
/// Goes through a script as a run would, into every branch and each function that it calls, to learn which words it
/// looks for by itself. A function's <c>$1</c> counts only where the script's words were handed to it.
/// </summary>
internal sealed partial class WordWalk
{
    // A function is gone through once for each subcommand that calls it, so the work has a limit of its own.
    private const int MostSteps = 400_000;
    private const int Deepest = 200;

    private readonly Script script;
    private readonly ScriptValues values;
    private readonly OwnWords own;
    private readonly WordTests tests;
    private readonly HashSet<(Block Function, Synopsis Command, bool HasWords)> entered = [];
    private readonly List<(Call Call, Synopsis Command)> reached = [];
    private int steps;
    private int depth;

    public WordWalk(ScriptValues values, Synopsis root)
    {
        this.values = values;
        script = values.Script;
        own = new OwnWords(script);
        tests = new WordTests(values, own);

        var top = new Branch([root], 0) { MayHaveSlash = script.Language == ScriptLanguage.Batch };
        VisitAll(script.Top.Statements, top);

        // Outside a shell, any function can read the words, and main may be called from another file.
        var seen = entered.Select(one => one.Function).ToHashSet();
        var others = script.Functions.Where(function => !own.IsShell && !seen.Contains(function)).ToList();
        others.FindAll(function => function.Name == "main").ForEach(main => Enter(main, [], top));
        Reached = reached.ToLookup(one => one.Call, one => one.Command);
        others.ForEach(function => Enter(function, [], top with { First = Branch.Nowhere }));
    }

    /// <summary>For each call that a run gets to, the commands in whose branch it stands.</summary>
    public ILookup<Call, Synopsis> Reached { get; }

    /// <summary>Whether the script looks at its words at all.</summary>
    public bool ReadsWords { get; private set; }

    /// <summary>Whether it gives them to another program, or to a function that it does not define.</summary>
    public bool HandsWordsOn { get; private set; }

    /// <summary>Whether it reads another file with <c>source</c>, which then sees them too.</summary>
    public bool SharesWords { get; private set; }

    private void VisitAll(IEnumerable<Part> parts, Branch branch)
    {
        depth++;
        foreach (var part in parts.TakeWhile(_ => ++steps < MostSteps && depth < Deepest))
        {
            Visit(part, branch);
        }

        depth--;
    }

    private void Visit(Part part, Branch branch)
    {
        switch (part)
        {
            case Block block:
                VisitBlock(block, branch);
                break;
            case Assignment assignment:
                VisitAssignment(assignment, branch);
                break;
            case Call call:
                VisitCall(call, branch);
                break;
            case Name name:
                ReadsWords |= branch.Seen(own.In(name)) is not null;
                own.Shift(name);
                break;
            case Group { Bracket: '\0' } expression:
                var asCondition = new Block(BlockKind.If, "") { Head = expression.Items };
                tests.OfCondition(asCondition).ForEach(test => branch.Enter([test]));
                VisitLookUps(expression, branch);
                VisitAll(expression.Items, branch);
                break;
            default:
                VisitAll(part.Pieces, branch);
                break;
        }
    }

    private void VisitBlock(Block block, Branch branch)
    {
        switch (block.Kind)
        {
            // A batch file loops with goto, so each label that is not called starts from the same words.
            case BlockKind.Function when script.Language == ScriptLanguage.Batch && !IsCalledLabel(block):
                own.Aside(() => VisitAll(block.Statements, branch with { SeesAllWords = true }));
                break;
            case BlockKind.Function or BlockKind.Class:
                break;
            case BlockKind.Case:
                VisitCase(block, branch);
                break;
            case BlockKind.If:
                VisitIf(block, branch);
                break;
            case BlockKind.Loop:
                own.Aside(() => VisitLoop(block, branch));
                break;
            default:
                VisitAll(block.Head.Concat(block.Statements), branch);
                break;
        }
    }

    private void VisitCase(Block choice, Branch branch)
    {
        var subject = own.In(choice.Head.FirstOrDefault());
        var arms = choice.Statements.OfType<Block>().ToList();
        VisitAll(choice.Head, branch);

        // One word that the script treats apart says nothing of the other values of a flag.
        var plainWords = arms.SelectMany(arm => arm.Head).Count(pattern => pattern is Literal { IsPattern: false });
        if (branch.Seen(subject) is HeldValue && plainWords < 2)
        {
            subject = null;
        }

        // A loop that stops at a plain word leaves the flags after a subcommand to that subcommand.
        var seesAllWords = branch.SeesAllWords && !arms.Exists(EndsLoop);
        arms.ForEach(arm => own.Aside(() => VisitArm(arm, subject, branch with { SeesAllWords = seesAllWords })));
    }

    private bool EndsLoop(Block arm) =>
        arm.Head is not [{ Fixed: "--" }] && script.Within(script.Calls, arm).Any(call => call.Name == "break");

    private void VisitArm(Block arm, Held? subject, Branch outer)
    {
        var branch = subject is null
            ? outer
            : outer.Enter(tests.OfArm(subject, arm), ScriptUsage.RemarkOn(arm, script));
        if (subject is HeldLetter)
        {
            var isLongFlag = arm.Head is [{ Fixed: "-" }];
            own["OPTARG"] = isLongFlag ? new HeldWord(Branch.Nowhere, Removed: "--") : branch.Value;
        }

        // "shift 2" passes a value that the arm does not read.
        var before = own.Parameters?.From;
        VisitAll(arm.Statements, branch);
        if (branch.Flag is { } flag && before == flag.Index && own.Parameters?.From == flag.Index + 2)
        {
            branch.Seen(new HeldWord(flag.Index + 1));
        }
    }

    private void VisitIf(Block condition, Branch branch)
    {
        var found = tests.OfCondition(condition);
        found.AddRange(condition.Head.OfType<Call>().Select(tests.OfCall).OfType<WordTest>());
        var inner = branch.Enter(found);
        VisitAll(condition.Head, branch);

        // A shift counts afterwards unless it passes a flag or a subcommand.
        if (inner == branch && !found.Exists(test => test.Words.Exists(word => word.StartsWith('-'))))
        {
            VisitAll(condition.Statements, branch);
        }
        else
        {
            own.Aside(() => VisitAll(condition.Statements, inner));
        }
    }

    private void VisitLoop(Block loop, Branch branch)
    {
        var variable = loop.Name.Length == 0 && script.Language == ScriptLanguage.Perl ? "_" : loop.Name;
        if (loop.Keyword is "for" or "foreach" or "select" && variable.Length > 0)
        {
            own[variable] = (own.In(loop.Head.LastOrDefault()) as HeldList)?.AnyWord;
        }

        branch.Enter(tests.OfCondition(loop));
        VisitAll(loop.Head, branch);
        var stopsAtPlainWord = loop.Head.Exists(part => part is Call { Name: "getopts" });
        VisitAll(loop.Statements, branch with { SeesAllWords = !stopsAtPlainWord });
    }

    private void VisitAssignment(Assignment assignment, Branch branch)
    {
        var isAfterEquals = assignment.Value is Literal { Inner: [Name], Text: [.., '=', '}'] };
        var held = isAfterEquals ? branch.Value : branch.Seen(own.In(assignment.Value));
        VisitAll([assignment.Value], branch);
        own.Assign(assignment, held);
    }
}
