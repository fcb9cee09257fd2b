using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>The branch that a script takes when a flag is its first word, and what stands around it.</summary>
internal sealed partial class FlagBranch
{
    private const int MostBranches = 4;
    private const int MostBlocksAround = 8;

    private readonly Script script;
    private readonly FlagTest test;
    private readonly QuietCode quiet;
    private readonly Block block;

    private FlagBranch(Script script, FlagTest test, Block block)
    {
        (this.script, this.test, this.block) = (script, test, block);
        quiet = new QuietCode(script, test);
        Statements = BodyOf(block);
    }

    /// <summary>What it does, without a last statement that leaves its function or its switch.</summary>
    public List<Part> Statements { get; }

    public bool OnlyPrints => Statements.TrueForAll(quiet.Is) && block.Pieces.All(quiet.Is);

    /// <summary>Whether nothing but quiet code runs before it. Perl runs some blocks wherever they stand.</summary>
    public bool IsAheadOfWork =>
        Way.TrueForAll(step =>
            step.In.Pieces.All(quiet.Is) && step.In.Statements.TakeWhile(other => other != step).All(quiet.Is)
        )
        && !script.Blocks.Exists(other => other.Keyword is "BEGIN" or "END" || other.Name is "BEGIN" or "END")
        && !script.Calls.Exists(call => call.Name is "BEGIN" or "INIT" or "CHECK");

    /// <summary>Whether it prints a line such as <c>:4</c>, which ends an answer in exoskeleton's protocol.</summary>
    public bool PrintsDirective =>
        Statements
            .Select(quiet.Callee)
            .OfType<Block>()
            .Append(block)
            .Distinct()
            .SelectMany(body => script.Within(script.Calls, body))
            .SelectMany(call => call.Pieces)
            .Any(word => word is Literal literal && Directive().IsMatch(literal.Text));

    /// <summary>The branch, then each statement that holds it or calls what holds it, out to the script's own.</summary>
    private List<Part> Way { get; } = [];

    /// <summary>The first branch for the flag, if the script's main code leads to it and ends with it.</summary>
    public static FlagBranch? Of(Script script, string flag)
    {
        var test = new FlagTest(script, flag);
        var branches = script
            .Blocks.Where(test.Selects)
            .Take(MostBranches)
            .Select(block => new FlagBranch(script, test, block));
        return branches.FirstOrDefault(branch => branch.FindWay()) is { } first && first.Ends() ? first : null;
    }

    /// <summary>Its fixed text; null when only a run can tell.</summary>
    public WrittenText? Text(string path) => WrittenText.Of(Statements, script, quiet, path);

    /// <summary>Whether a shell reads the script as far as the branch as bash would.</summary>
    public bool IsValidIn(string shell)
    {
        var knowsBash = shell is "bash" or "ksh" or "mksh";
        bool IsForeign(Call call) =>
            call.Name is "[" or "test"
                ? !knowsBash && call.Arguments.Exists(word => word.Fixed == "==")
                : !knowsBash && shell != "zsh" && call.Name is "[[" or "((" && script.Text[call.Start] != '$';
        bool IsMisread(Block function) =>
            !knowsBash && shell != "zsh" && script.Text.AsSpan(function.Start).StartsWith("function ");
        var isShell = script.Language == ScriptLanguage.Shell;
        var calls = Script.Between(script.Calls, 0, block.End);
        return script.FirstFault is null && !(isShell && (calls.Any(IsForeign) || script.Functions.Any(IsMisread)));
    }

    [GeneratedRegex(@"(^|\\n):\d+(\\n|$)", RegexOptions.Multiline)]
    private static partial Regex Directive();

    private static bool IsJump(Part? statement, string keyword) =>
        statement is Call { Arguments: [] or [Name or Literal { IsFixed: true }] } call
            ? call.Name == keyword
            : (statement as Name)?.Text == keyword;

    private bool FallsUnlessBroken =>
        block.Kind == BlockKind.Arm && script.Language is ScriptLanguage.JavaScript or ScriptLanguage.Php;

    private Part? Last => Opened(block).LastOrDefault();

    private static List<Part> Opened(Block branch) =>
        branch.Statements is [Block { Keyword: "{", WritesFile: false } braces] ? braces.Statements : branch.Statements;

    private List<Part> BodyOf(Block branch)
    {
        var leaves = IsJump(Last, "return") || (FallsUnlessBroken && IsJump(Last, "break"));
        return leaves ? Opened(branch)[..^1] : Opened(branch);
    }

    private bool FindWay()
    {
        Part? step = block;
        while (step is not null && Way.Count < MostBlocksAround)
        {
            Way.Add(step);
            var around = step.In;
            if (around == script.Top)
            {
                return true;
            }

            step = around.Kind == BlockKind.Function ? CallOf(around) : (test.Enters(around) ? around : null);
        }

        return false;
    }

    /// <summary>The one statement that calls a function, when it hands over the script's words.</summary>
    private Part? CallOf(Block function)
    {
        var calls = script.Calls.FindAll(call => quiet.Callee(call) == function);
        if (calls is not [var call] || script.FunctionsNamed(function.Name).Count() > 1)
        {
            return null;
        }

        var isShell = script.Language == ScriptLanguage.Shell;
        var hasWords = isShell
            ? call.Arguments is [Name { Text: "@" }] && function.End <= call.Start
            : call.Arguments is [];
        return call.In.Statements.Find(statement =>
            hasWords
            && !call.WritesFile
            && (statement == call || (QuietCode.Exits(statement) && statement.Pieces.Contains(call)))
        );
    }

    private bool Ends()
    {
        if (Way.Exists(HasRival))
        {
            return false;
        }

        // In a && b && exit, the exit waits on b.
        var isChain = block is { Keyword: "&&", Statements: [_, _, ..] };
        var isSure = !isChain || block.Statements.SkipLast(1).All(step => step is Call call && QuietCode.Prints(call));
        if (isSure && Statements is [.., var last] && Exits(last))
        {
            return true;
        }

        var fallsOn = block.FallsThrough || (FallsUnlessBroken && Statements.Count == Opened(block).Count);
        var left = IsJump(Last, "return") ? Way.SkipWhile(step => step.Function == block.Function) : Way;
        return isSure && !fallsOn && left.All(IsLast);
    }

    /// <summary>Whether an earlier arm or clause may take the flag in its place.</summary>
    private bool HasRival(Part step)
    {
        var rivals = step is Block { Kind: BlockKind.Arm } or Block { Keyword: "elif" }
            ? step.In.Statements.TakeWhile(other => other != step).Reverse().OfType<Block>().ToList()
            : [];
        var count =
            step.In.Kind == BlockKind.Case ? rivals.Count : rivals.FindIndex(rival => rival.Keyword != "elif") + 1;
        return !rivals.Take(count).All(test.PassesBy);
    }

    private bool Exits(Part statement)
    {
        var callee = quiet.Callee(statement);
        var isLastLabel = script.Language == ScriptLanguage.Batch && callee == script.Top.Statements[^1];
        return callee is null
            ? QuietCode.Exits(statement)
            : isLastLabel || (callee.Statements is [.., var last] && QuietCode.Exits(last));
    }

    private bool IsLast(Part step)
    {
        var hasClauses = step is Block { Keyword: "if" or "elif" };
        var later = step
            .In.Statements.SkipWhile(other => other != step)
            .Skip(1)
            .SkipWhile(other =>
                other is Block { Kind: BlockKind.Arm } || (hasClauses && other is Block { Keyword: "elif" or "else" })
            );
        var isDefinition = (Part other) =>
            other is Block { Kind: BlockKind.Function } && script.Language != ScriptLanguage.Batch;
        return step.In.Kind != BlockKind.Loop
            && later.All(other => quiet.Is(other) && (QuietCode.Exits(other) || isDefinition(other)));
    }
}
