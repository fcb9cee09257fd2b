using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>
/// Tells code that only defines, tests, prints, exits or works out a path. Whatever it does not know is work.
/// </summary>
internal sealed partial class QuietCode(Script script, FlagTest test)
{
    private const int MostCallsDeep = 3;

    private static readonly string[] Commands = (
        "[ [[ test true false : cat head tail grep cut tr basename dirname readlink realpath cd pwd uname tput "
        + "local export readonly declare typeset shopt setlocal"
    ).Split(' ');

    private static readonly string[] Functions = (
        "len str in_array basename dirname os.path.basename os.path.dirname os.path.abspath os.path.realpath "
        + "os.path.join os.getenv os.environ.get File.basename path.basename process.argv.slice json.dumps "
        + "JSON.stringify SystemExit"
    ).Split(' ');

    private readonly Dictionary<Block, bool> verdicts = [];
    private int callDepth;

    private bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    public static bool Prints(Call call) =>
        call.FullName
            is "echo"
                or "printf"
                or "print"
                or "puts"
                or "say"
                or "console.log"
                or "io.write"
                or "sys.stdout.write";

    public static bool Exits(Part statement) =>
        statement
            is Call { FullName: "exit" or "sys.exit" or "os.exit" or "process.exit" }
                or Call { Name: "goto", Arguments: [{ Fixed: ":eof" or ":EOF" }] }
                or Call { Name: "raise", Arguments: [Name { Text: "SystemExit" } or Call { Name: "SystemExit" }] };

    /// <summary>The script's own function that a call runs, or the label that a batch file goes to.</summary>
    public Block? Callee(Part? statement) =>
        statement switch
        {
            Call { Name: "goto", Arguments: [{ Fixed: { } label }] } => script.Function(
                label.TrimStart(':').ToLowerInvariant()
            ),
            Call { Receiver: null } call when script.Language != ScriptLanguage.Batch => script.Function(call.Name),
            _ => null,
        };

    public bool Is(Part part) =>
        part switch
        {
            Step { WritesFile: true } => false,
            Block { Kind: BlockKind.Function } function => function.Decorators.Count == 0 && function.Pieces.All(Is),
            Block { Kind: BlockKind.Loop or BlockKind.Closure or BlockKind.Other, Keyword: not "{" } => false,
            Block block => block.Decorators.Count == 0
                && block.Pieces.All(Is)
                && (test.PassesBy(block) || block.Statements.TrueForAll(Is)),
            Call call when !IsShell && ModuleCode.IsImport(call) => !LoadsOwnFile(call)
                && !call.Arguments.Exists(word => word is Call),
            Call { Receiver: not (null or Name) } => false,
            Call call => IsQuiet(call) && call.Arguments.Concat(call.Redirections).All(Is) && call.Body is null,
            Assignment assignment => !assignment.Name.Contains("argv", StringComparison.OrdinalIgnoreCase)
                && Is(assignment.Value),
            Literal literal when !IsShell => literal.IsFixed || !ExpandsCall().IsMatch(literal.Text),
            Name name => IsNoCall(name),
            Symbol symbol => symbol.Text is not ("<<" or "<" or "&"),
            Group { Items: [Group { Bracket: '\0' }, ..], Bracket: '\0' } => false,
            _ => part.Pieces.All(Is),
        };

    private static bool IsQuietCommand(Call call)
    {
        var words = call.Arguments.ConvertAll(word => (word as Literal)?.Text ?? "");
        return call.Name switch
        {
            // With other words, set changes the script's own, and sed writes files or runs commands.
            "set" => words is [['-', ..], ..]
                && words.TrueForAll(word => word is ['-' or '+', not '-', ..] or "pipefail" or "errexit" or "nounset"),
            "sed" => words.TrueForAll(word =>
                word is "-n" or "-e" or "-ne" or "-E" || !(word.StartsWith('-') || word.AsSpan().ContainsAny("weW"))
            ),
            "command" => words is ["-v", ..],
            "((" => !words[0].Contains('='),
            _ => Commands.Contains(call.Name),
        };
    }

    // A call in the braces of any language, a bare name in Ruby's, or code in Perl's.
    [GeneratedRegex(@"\{[^{}]*[(`]|#\{(?![$@]?[A-Z_0-9]+\})|[@$]\{[\[\\]")]
    private static partial Regex ExpandsCall();

    private bool IsQuiet(Call call)
    {
        if (Callee(call) is not { } function)
        {
            var isListed = IsShell
                ? IsQuietCommand(call)
                : Functions.Contains(call.FullName) || call.Name is "includes" or "include?";
            return isListed || (Prints(call) && call.Arguments is not [{ Fixed: "-v" }, ..]) || Exits(call);
        }

        // Its words are not the script's, so none of its branches is passed by.
        if (verdicts.TryAdd(function, false) && callDepth < MostCallsDeep)
        {
            callDepth++;
            var isOnlyOne = script.FunctionsNamed(function.Name).Count() == 1;
            var hasBranches = IsShell && script.Within(script.Blocks, function).Any(test.PassesBy);
            verdicts[function] =
                isOnlyOne && !hasBranches && !function.WritesFile && function.Statements.TrueForAll(Is);
            callDepth--;
        }

        return verdicts[function];
    }

    // In Ruby and Perl a bare name may be a call. Elsewhere it may leave a function or a loop.
    private bool IsNoCall(Name name)
    {
        if (script.Language is not (ScriptLanguage.Ruby or ScriptLanguage.Perl))
        {
            return IsShell || name.Text is not ("return" or "break" or "continue" or "del");
        }

        var isConstant =
            name.Text
            is "true"
                or "false"
                or "nil"
                or "ARGV"
                or "ARGV[0]"
                or "ARGV.first"
                or "__FILE__"
                or [>= '0' and <= '9'];
        return isConstant || (!name.Text.Contains('.') && (name.HasSigil || script.AssignmentsTo(name.Text).Any()));
    }

    // A file beside the script is as likely to act as to define.
    private bool LoadsOwnFile(Call import)
    {
        var named = import.Arguments is [Group { Items: [.., Call from] }] ? from.Arguments : import.Arguments;
        return import.Name == "require_relative"
            || named is [Literal { Text: ['.' or '/', ..] }]
            || (script.Language == ScriptLanguage.Php && import.Name is not ("use" or "namespace" or "declare"));
    }
}
