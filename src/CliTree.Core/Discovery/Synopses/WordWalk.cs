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
    private readonly Synopsis root;
    private readonly OwnWords own;
    private readonly WordTests tests;
    private readonly HashSet<(Block Function, Synopsis Command, bool HasWords)> entered = [];
    private readonly List<(Call Call, Synopsis Command)> reached = [];
    private Dictionary<string, Held?> hiddenByLocals = [];
    private int steps;
    private int depth;

    public WordWalk(ScriptValues values, Synopsis root)
    {
        this.values = values;
        this.root = root;
        script = values.Script;
        own = new OwnWords(script);
        tests = new WordTests(values, own);

        var top = new Branch([root], 0);
        VisitAll(script.Top.Statements, top);
        if (!IsShell && script.Function("main") is { } main && !entered.Any(one => one.Function == main))
        {
            Enter(main, [], top);
        }

        Reached = reached.ToLookup(one => one.Call, one => one.Command);

        // Outside a shell, any function can read the words, whoever calls it.
        var seen = entered.Select(one => one.Function).ToHashSet();
        foreach (var function in script.Functions.Where(function => !IsShell && !seen.Contains(function)))
        {
            Enter(function, [], top with { First = -1 });
        }
    }

    /// <summary>For each call that a run gets to, the commands in whose branch it stands.</summary>
    public ILookup<Call, Synopsis> Reached { get; }

    /// <summary>Whether the script looks at its words at all.</summary>
    public bool ReadsWords { get; private set; }

    /// <summary>Whether it gives them to another program, or to a function that it does not define.</summary>
    public bool HandsWordsOn { get; private set; }

    /// <summary>Whether it reads another file with <c>source</c>, which then sees them too.</summary>
    public bool SharesWords { get; private set; }

    private bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    private void VisitAll(IEnumerable<Part> parts, Branch branch)
    {
        foreach (var part in parts)
        {
            if (++steps < MostSteps && depth < Deepest)
            {
                depth++;
                Visit(part, branch);
                depth--;
            }
        }
    }

    private void Visit(Part part, Branch branch)
    {
        switch (part)
        {
            case Block { Kind: BlockKind.Function } label when script.Language == ScriptLanguage.Batch:
                VisitLabel(label, branch);
                break;
            case Block { Kind: BlockKind.Function or BlockKind.Class }:
                break;
            case Block { Kind: BlockKind.Case } choice:
                VisitCase(choice, branch);
                break;
            case Block { Kind: BlockKind.If } condition:
                VisitIf(condition, branch);
                break;
            case Block { Kind: BlockKind.Loop } loop:
                VisitLoop(loop, branch);
                break;
            case Block block:
                VisitAll(block.Head.Concat(block.Statements), branch);
                break;
            case Assignment assignment:
                Assign(assignment, branch);
                break;
            case Call call:
                VisitCall(call, branch);
                break;
            case Name name:
                ReadsWords |= Noted(own.In(name), branch) is not null;
                Shift(name);
                break;
            case Group { Bracket: '\0' } expression:
                tests
                    .OfCondition(new Block(BlockKind.If, "") { Head = expression.Items })
                    .ForEach(test => Declare([test], branch));
                LookUp(expression, branch);
                VisitAll(expression.Items, branch);
                break;
            default:
                VisitAll(part.Pieces, branch);
                break;
        }
    }

    // In a flag's arm, the word after the flag is its value.
    private static Held? Noted(Held? held, Branch branch) =>
        held is HeldWord { Removed: "" } word && word.Index == branch.Flag?.Index + 1 ? branch.TakeValue() : held;

    private void VisitAside(Block block, Branch branch)
    {
        var lists = new Dictionary<string, HeldList>(own.Lists);
        VisitAll(block.Statements, branch);
        if (
            branch.Flag is { Index: >= 0 } flag
            && block.Kind == BlockKind.Arm
            && own.Lists.GetValueOrDefault(OwnWords.Parameters)?.From == flag.Index + 2
            && lists[OwnWords.Parameters].From == flag.Index
        )
        {
            branch.TakeValue();
        }

        foreach (var (name, list) in lists)
        {
            own.Lists[name] = list;
        }
    }

    private void VisitCase(Block choice, Branch branch)
    {
        var subject = own.In(choice.Head.FirstOrDefault());
        VisitAll(choice.Head, branch);
        var arms = choice.Statements.OfType<Block>().ToList();

        // One word that the script treats apart says nothing of the other values of a flag.
        if (
            Noted(subject, branch) is HeldValue
            && arms.Sum(arm => arm.Head.Count(pattern => pattern is Literal { IsPattern: false })) < 2
        )
        {
            subject = null;
        }

        // A loop that stops at the first plain word leaves the flags after a subcommand to that subcommand.
        if (
            arms.Exists(arm =>
                arm.Head.Exists(pattern => pattern.Fixed != "--")
                && script.Within(script.Calls, arm).Any(call => call.Name == "break")
            )
        )
        {
            branch = branch with { SeesAllWords = false };
        }

        foreach (var arm in arms)
        {
            var test = subject is null
                ? null
                : tests.OfArm(
                    subject is HeldList list
                    && IsShell
                    && arm.Head.Exists(pattern => pattern is Literal { Text: [not '*', ..] })
                        ? list.At(0) ?? list
                        : subject,
                    arm
                );
            var inner = test is null
                ? branch
                : branch.Enter(test, RemarkOn(arm), script.Language == ScriptLanguage.Batch);
            if (subject is HeldLetter)
            {
                var isLong = test!.Words.Contains("-");
                own["OPTARG"] =
                    isLong ? new HeldWord(-2, Removed: "--")
                    : inner.Flag is { } flag ? new HeldValue(flag.Spelling, inner.Commands)
                    : null;
            }

            VisitAside(arm, inner);
        }
    }

    private void VisitIf(Block condition, Branch branch)
    {
        var found = tests.OfCondition(condition);
        found.AddRange(condition.Head.OfType<Call>().Select(tests.OfCall).OfType<WordTest>());

        // One word that the script treats apart says nothing of the other values of a flag.
        found.RemoveAll(test =>
            test.Subject is HeldValue
            || (test.Subject as HeldWord)?.Index == branch.Flag?.Index + 1 && test.Subject is HeldWord
        );
        var inner = Declare(found, branch);
        VisitAll(condition.Head, branch);
        if (inner == branch && !found.Exists(test => test.Words.Exists(word => word.StartsWith('-'))))
        {
            VisitAll(condition.Statements, branch);
        }
        else
        {
            VisitAside(condition, inner);
        }
    }

    /// <summary>The branch of a condition. Tests of one word, as in <c>a == -h or a == --help</c>, count as one.</summary>
    private Branch Declare(List<WordTest> found, Branch branch)
    {
        foreach (
            var same in found.Where(test => test.Subject is not HeldValue).GroupBy(test => (test.Subject, test.Holds))
        )
        {
            var test = new WordTest(same.Key.Subject, [.. same.SelectMany(one => one.Words)]);
            var inner = branch.Enter(test, null, script.Language == ScriptLanguage.Batch);
            branch = same.Key.Holds ? inner : branch;
        }

        return branch;
    }

    private void VisitLoop(Block loop, Branch branch)
    {
        var lists = new Dictionary<string, HeldList>(own.Lists);
        var isOverList = loop.Keyword is "for" or "foreach" or "select";
        if (isOverList && (loop.Name.Length > 0 || script.Language == ScriptLanguage.Perl))
        {
            var list = own.In(loop.Head.LastOrDefault()) as HeldList;
            own[loop.Name.Length > 0 ? loop.Name : "_"] = list?.At(list.Front.Length) ?? list?.At(0);
        }

        Declare(tests.OfCondition(loop), branch);
        VisitAll(loop.Head, branch);
        var takesLetters = loop.Head.Exists(part => part is Call { Name: "getopts" });
        VisitAll(loop.Statements, branch with { SeesAllWords = !takesLetters });
        foreach (var (name, list) in lists)
        {
            own.Lists[name] = list;
        }
    }

    // A batch file loops with goto, so each label starts from the same words.
    private void VisitLabel(Block label, Branch branch)
    {
        var isCalled = values.CallsOf("call").Any(call => LabelOf(call) == label);
        if (!isCalled)
        {
            VisitAside(label, branch with { SeesAllWords = true });
        }
    }

    private void Assign(Assignment assignment, Branch branch)
    {
        // const { argv } = process
        if (assignment.Value is Name { Text: "process" })
        {
            return;
        }

        var held = Noted(own.In(assignment.Value), branch);
        VisitAll([assignment.Value], branch);
        if (
            branch.Flag is not null
            && assignment.Value is Literal { Inner: [Name] } word
            && word.Text.EndsWith("=}", StringComparison.Ordinal)
        )
        {
            held = branch.TakeValue();
        }

        var names = assignment.Name.TrimEnd('+').Split(',');
        if (names.Length > 1 || script.Source(assignment).Split('=')[0].TrimEnd() is [.., ']' or ')'] && !IsShell)
        {
            foreach (var (name, at) in names.Select((name, at) => (name, at)))
            {
                own[name] = (held as HeldList)?.At(at);
            }
        }
        else if (held is not null || assignment.In.Kind is BlockKind.Script or BlockKind.Function or BlockKind.Loop)
        {
            // What a branch assigns is mostly a default, and the variable may still hold the word.
            own[names[0]] = held;
        }
    }

    private void Shift(Part part, int count = 1)
    {
        if (own.ShiftedBy(part) is { } name && own.Lists.TryGetValue(name, out var list))
        {
            own.Lists[name] = list.Skip(count);
        }
    }

    // The comment on an arm's own line, or just above it.
    private string? RemarkOn(Block arm)
    {
        var before = script.Text.LastIndexOf(
            '\n',
            Math.Max(0, script.Text.LastIndexOf('\n', Math.Max(0, arm.Start - 1)) - 1)
        );
        var near = Script
            .Between(script.Comments, before, arm.End + 200)
            .TakeWhile(comment => comment.Line <= arm.Line);
        var text = near.LastOrDefault(comment =>
                comment.IsAlone
                    ? comment.Column <= arm.Start - script.Text.LastIndexOf('\n', arm.Start)
                    : comment.Line == arm.Line
            )
            ?.Text.Trim('#', ' ');
        return
            text is null
            || text.StartsWith("shellcheck", StringComparison.Ordinal)
            || text.Contains(";;", StringComparison.Ordinal)
            ? null
            : FlagRow.Sentence(text);
    }
}
