namespace CliTree.Discovery;

/// <summary>The rehearsal of an sh, bash, ksh or zsh script.</summary>
internal sealed partial class ShellRehearsal(ShellNode script, IReadOnlyList<string?> arguments, string flag)
    : Rehearsal(flag)
{
    private readonly Dictionary<string, ShellNode> functions = [];
    private readonly List<ShellNode> exitTraps = [];
    private ShellValues values = null!;

    /// <summary>Whether the last command succeeded; null when that is not known.</summary>
    private bool? succeeded;

    /// <summary>Whether a test has found the flag since the current condition began.</summary>
    private bool foundFlag;

    protected override void WalkScript()
    {
        functions.Clear();
        exitTraps.Clear();
        values = new ShellValues(arguments, body => Walk(body));
        Walk(script);
        exitTraps.ToList().ForEach(trap => Walk(trap));
    }

    private static bool PrintsText(ShellNode node) =>
        node switch
        {
            ShellList list => list.Items.Exists(PrintsText),
            ShellChain chain => PrintsText(chain.Left) || PrintsText(chain.Right),
            ShellRedirected { WritesFile: false } redirected => PrintsText(redirected.Body),
            ShellCommand { Words: [{ Literal: "echo" or "printf" }, _, ..] words } => words.TrueForAll(word =>
                word.Literal is not null
            ),
            _ => false,
        };

    private Flow Walk(ShellNode node) =>
        Step(() =>
            node switch
            {
                ShellList list => WalkAll(list.Items),
                ShellCommand command => WalkCommand(command.Words),
                ShellChain chain => WalkChain(chain),
                ShellIf choice => WalkIf(choice),
                ShellCase choice => WalkCase(choice),
                ShellWhile loop => WalkWhile(loop),
                ShellFor loop => WalkFor(loop),
                _ => WalkOther(node),
            }
        );

    private Flow WalkOther(ShellNode node)
    {
        switch (node)
        {
            case ShellFunction function:
                functions[function.Name] = function.Body;
                return Result(true);
            case ShellNot negated:
                var flow = Walk(negated.Body);
                succeeded = !succeeded;
                return flow;
            case ShellSubshells subshells:
                WalkApart(subshells.Stages);
                return Flow.Next;
            case ShellRedirected redirected:
                values.Expand(redirected.Inputs);
                if (redirected.WritesFile)
                {
                    Work();
                }

                return Walk(redirected.Body);
            case ShellArithmetic sum:
                // It may set any variable that it names.
                sum.Text.Split(" \t+-*/=<>!(),;".ToCharArray()).ToList().ForEach(name => values.Set(name, null));
                return Result(ShellTest.OfSum(sum.Text, values.Arguments?.Count));
            default:
                Work();
                return Result(null);
        }
    }

    private Flow Result(bool? success)
    {
        succeeded = success;
        return Flow.Next;
    }

    private Flow WalkAll(List<ShellNode> statements)
    {
        foreach (var statement in statements)
        {
            if (Walk(statement) is not Flow.Next and var flow)
            {
                return flow;
            }
        }

        return Flow.Next;
    }

    private void WalkApart(List<ShellNode> stages)
    {
        foreach (var stage in stages)
        {
            var outer = values.Arguments;
            Walk(stage);
            values.Arguments = outer;
        }
    }

    private Flow WalkCondition(ShellNode condition, out bool holds, out bool isForFlag)
    {
        foundFlag = false;
        var flow = Walk(condition);
        holds = flow == Flow.Next && Decide(succeeded);
        succeeded = holds;
        isForFlag = foundFlag;
        return flow;
    }

    private Flow WalkBranch(ShellNode branch, bool isForFlag) =>
        isForFlag ? Handle(() => Walk(branch), PrintsText(branch)) : Walk(branch);

    private Flow WalkChain(ShellChain chain)
    {
        var flow = WalkCondition(chain.Left, out var holds, out var isForFlag);
        if (flow != Flow.Next || holds != chain.IsAnd)
        {
            return flow;
        }

        // In `[ "$1" = --help ] && usage && exit`, each link is for the flag.
        flow = WalkBranch(chain.Right, isForFlag && holds && !IsNegative(chain.Left));
        foundFlag |= isForFlag;
        return flow;
    }

    private Flow WalkIf(ShellIf choice)
    {
        var flow = WalkCondition(choice.Condition, out var holds, out var isForFlag);
        if (flow != Flow.Next)
        {
            return flow;
        }

        if ((holds ? choice.Then : choice.Else) is not { } branch)
        {
            return Result(true);
        }

        return WalkBranch(branch, isForFlag && holds != IsNegative(choice.Condition));
    }

    // Whether it asks that the argument is not the flag, so that its success is no sign of the flag.
    private static bool IsNegative(ShellNode condition) =>
        condition switch
        {
            ShellList list => list.Items.Exists(IsNegative),
            ShellChain chain => IsNegative(chain.Left) || IsNegative(chain.Right),
            ShellCommand test => test.Words.Exists(word => word.Literal is "!" or "!="),
            _ => condition is ShellNot,
        };

    private Flow WalkCase(ShellCase choice)
    {
        var subject = values.Text(choice.Subject);
        var isFalling = false;
        foreach (var arm in choice.Arms)
        {
            var fits = arm.Patterns.ConvertAll(pattern => values.Fits(subject, pattern));
            if (!isFalling && !Decide(fits.Aggregate((any, one) => any | one)))
            {
                continue;
            }

            var isForFlag = arm
                .Patterns.Where(
                    (pattern, at) => fits[at] == true && ScriptMentions.HoldsName(pattern.Written, FlagName)
                )
                .Any();
            var flow = WalkBranch(arm.Body, isForFlag);
            if (flow != Flow.Next || !arm.FallsThrough)
            {
                return flow;
            }

            isFalling = true;
        }

        return Result(true);
    }

    private Flow WalkWhile(ShellWhile loop)
    {
        var hasGuessed = false;
        while (true)
        {
            var flow = Walk(loop.Condition);

            // One round shows what a loop of unknown length can do.
            var isUnknown = succeeded is null;
            if (flow != Flow.Next || (isUnknown && hasGuessed) || !Decide(succeeded))
            {
                return flow;
            }

            hasGuessed |= isUnknown;
            if (Ends(Walk(loop.Body)) is { } end)
            {
                return end;
            }
        }
    }

    private Flow WalkFor(ShellFor loop)
    {
        foreach (var item in (loop.Words is null ? values.Arguments : values.Expand(loop.Words)) ?? [null])
        {
            // What is not known may be no word at all.
            if (item is null && !Decide())
            {
                continue;
            }

            values.Set(loop.Variable, item);
            if (Ends(Walk(loop.Body)) is { } end)
            {
                return end;
            }
        }

        return Result(null);
    }
}
