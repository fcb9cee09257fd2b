using System.IO.Enumeration;

namespace CliTree.Discovery;

/// <summary>Knows the plain ways in which a script asks whether its first word is a flag.</summary>
internal sealed class FlagTest(Script script, string flag)
{
    // Each is written as Bare leaves it. These hold whenever a script is run with one flag.
    private static readonly string[] Givens = (
        "true : $# $#-gt0 $#>0 $#-ge1 $#-ne0 $#!=0 $1 -n$1 -n$1- -n$1:- $1!= __name__==__main__ __FILE__==$0 "
        + "$BASH_SOURCE0==$0 $BASH_SOURCE0=$0 lensys.argv>1 lensys.argv>=2 sys.argv1: @ARGV"
    ).Split(' ');

    private bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    /// <summary>Whether a block is a branch that the flag leads into.</summary>
    public bool Selects(Block block)
    {
        if (block.Kind == BlockKind.Arm)
        {
            return block.Head.Exists(pattern => pattern.Fixed == flag) && IsOnFirstWord(block);
        }

        var terms = Terms(block, out var needsAll);
        bool IsForFlag(List<Part> term) => WordsTested(term).Contains(flag);
        return terms.Exists(IsForFlag) && (!needsAll || terms.TrueForAll(term => IsForFlag(term) || IsGiven(term)));
    }

    /// <summary>Whether a block is a branch for other words, which the flag passes by.</summary>
    public bool PassesBy(Block block)
    {
        // Some tests ignore the case of letters.
        bool MayFit(string? word) =>
            word is null || word.AsSpan().ContainsAny("[(") || FileSystemName.MatchesSimpleExpression(word, flag);
        if (block.Kind == BlockKind.Arm)
        {
            var isPlain = IsShell || !block.Head.Exists(pattern => pattern is Literal { IsPattern: true });
            return isPlain && IsOnFirstWord(block) && !block.Head.Select(arm => arm.Fixed).DefaultIfEmpty().Any(MayFit);
        }

        var terms = Terms(block, out _);
        return terms.Count > 0 && !terms.Exists(term => WordsTested(term).DefaultIfEmpty().Any(MayFit));
    }

    /// <summary>Whether a script that is given a flag surely enters a block.</summary>
    public bool Enters(Block block) =>
        block switch
        {
            { Kind: BlockKind.Case } or { Keyword: "{" } => true,
            { Keyword: "for" or "foreach", Head: [var list] } => IsAllWords(list),
            { Keyword: "until", Head: [var only] } => Bare(script.Source(only)) is "-z$1",
            _ => Terms(block, out _) is [var only] && IsGiven(only),
        };

    private bool IsAllWords(Part? part) =>
        Meant(part) switch
        {
            Name name => name.Text is "@" or "ARGV" or "sys.argv[1:]",
            Call { FullName: "process.argv.slice", Arguments: [Name from] } => from.Text == "2",
            _ => false,
        };

    private static string Bare(string code) => string.Concat(code.Where(letter => !"\"' ()[]{}".Contains(letter)));

    /// <summary>The tests of a condition that has only "and" or only "or"; none for any other.</summary>
    private List<List<Part>> Terms(Block block, out bool needsAll)
    {
        IEnumerable<Part> Opened(Part part) =>
            part is Call { Name: "[" or "[[" or "test" } test
                ? test.Arguments.Where(word => word.Fixed != "]")
                : [part];
        var terms = new List<List<Part>> { new() };
        var joiners = new HashSet<bool>();
        foreach (var part in block.Head.SelectMany(Opened))
        {
            if (SignOf(part) is "&&" or "and" or "-a" or "||" or "or" or "-o")
            {
                joiners.Add(SignOf(part) is "&&" or "and" or "-a");
                terms.Add([]);
            }
            else
            {
                terms[^1].Add(part);
            }
        }

        needsAll = joiners.Contains(true);
        return joiners.Count < 2 && block.Keyword is "if" or "elif" or "&&" or "while" ? terms : [];
    }

    private string? SignOf(Part part) => (part as Symbol)?.Text ?? (IsShell ? part.Fixed : null);

    private bool IsGiven(List<Part> term) =>
        (term is [var only] && !IsShell && IsAllWords(only))
        || Givens.Contains(Bare(string.Concat(term.Select(script.Source))));

    /// <summary>The words for which a test holds; none when it is no test of the script's words.</summary>
    private IEnumerable<string?> WordsTested(List<Part> term)
    {
        var sign = term.Count == 3 ? SignOf(term[1]) : null;
        var isEquality =
            script.Language == ScriptLanguage.Perl ? sign is "eq" : sign is "==" or "===" || (sign is "=" && IsShell);
        return term switch
        {
            [var word, _, var other] when isEquality && IsFirstWord(word) => [other.Fixed],
            [var other, _, var word] when isEquality && IsFirstWord(word) => [other.Fixed],
            [Literal { Text: "x$1" }, _, { Fixed: ['x', .. var other] }] when isEquality && IsShell => [other],
            [var word, _, Group list] when sign is "in" && IsFirstWord(word) => list.Items.Select(item => item.Fixed),
            [var word, _, var list] when sign is "in" && HoldsWords(list) => [word.Fixed],
            [Call { Name: "includes" or "include?", Arguments: [var word] } call] when HoldsWords(call.Receiver) =>
            [
                word.Fixed,
            ],
            [Call { Name: "in_array", Arguments: [var word, var list] }] when HoldsWords(list) => [word.Fixed],
            _ => [],
        };
    }

    private bool HoldsWords(Part? part) =>
        IsAllWords(part)
        || part is Name { Text: "sys.argv" or "process.argv" or "argv", HasSigil: var hasSigil } name
            && (hasSigil || name.Text != "argv");

    private bool IsOnFirstWord(Block arm) =>
        arm.In is { Kind: BlockKind.Case, Head: [var subject] } && IsFirstWord(subject);

    private bool IsFirstWord(Part part)
    {
        if (Meant(part) is not Name { Text: var text } name)
        {
            return false;
        }

        var loop = name.Enclosing().FirstOrDefault(block => block.Kind == BlockKind.Loop && block.Name == text);
        var list = text.EndsWith("[0]", StringComparison.Ordinal)
            ? new Name(text[..^3]) { In = name.In, Start = name.Start }
            : null;
        return text switch
        {
            "1" => IsShell,
            "sys.argv[1]" or "process.argv[2]" or "ARGV.first" => true,
            "arg[1]" or "argv[1]" => script.Language is ScriptLanguage.Lua or ScriptLanguage.Php,
            _ => IsAllWords(list) || (loop is not null && !script.AssignmentsTo(text).Any() && Enters(loop)),
        };
    }

    /// <summary>What a variable was given, if that was done once, earlier and on the way here.</summary>
    private Part? Meant(Part? part)
    {
        var copies = part is Name name ? script.AssignmentsTo(name.Text).Take(2).ToList() : [];
        var isCopy = copies is [var copy] && copy.End <= part!.Start && part.IsWithin(copy.In);
        return isCopy && (copies[0].Function == part!.Function || !IsShell) ? copies[0].Value : part;
    }
}
