using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>
/// What a script's code says of it: its parser's description, the help that it would print, the comment of the
/// function that is its whole job, or its banner. It is read, and never run.
/// </summary>
internal sealed partial class CodeDialect : IHeaderDialect
{
    // A script with none of these has no declaration, and is spared the search.
    private static readonly string[] Signs =
    [
        "desc",
        "DESC",
        "__doc__",
        "__DOC__",
        "PURPOSE",
        "help=",
        "ArgumentParser",
        "argparse(",
        "arg_parser",
        "yargs",
        "banner",
        "blurb",
        "\nabout ",
        "\nsummary ",
    ];

    public string Name => "code";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command) =>
        Declared(script, command)
        ?? Printed(script, command)
        ?? OfFunction(script, command)
        ?? OfBanner(script, command);

    public static Command? Declared(ScriptSource script, Command command)
    {
        var whole = script.Whole;
        if (!Array.Exists(Signs, whole.Has) || LiveDeclaration(whole) is not { } declaration)
        {
            return null;
        }

        var lines = PrintedText.Literal(whole.Script.Text, declaration.Index + declaration.Length);
        var prose = PrintedHelp.ProseOf(lines, script);
        if ((LabelSearch.Find(prose) ?? OpeningSearch.Declared(prose)) is not { } opening)
        {
            return null;
        }

        // A variable of that name may as well hold the text of a dialog.
        var isVariable = declaration.Groups["variable"].Success;
        var showsJob = opening.Sentence.HasFormOfSummary || OwnName.EchoesIn(opening.Sentence, script);
        return isVariable && !showsJob ? null : Described(command, prose, opening);
    }

    // One that was commented out does not count. Only a script with a declaration is read for its comments.
    private static Match? LiveDeclaration(ScriptSource script)
    {
        if (!Declaration().IsMatch(script.Text))
        {
            return null;
        }

        return Declaration()
            .Matches(script.Script.Text)
            .FirstOrDefault(match =>
                !script.Script.Comments.Exists(comment => comment.Start <= match.Index && match.Index < comment.End)
            );
    }

    private static Command? Printed(ScriptSource script, Command command) =>
        PrintedHelp.Of(script) is var (prose, opening) ? prose.Describe(command, opening) : null;

    private static Command? OfFunction(ScriptSource script, Command command)
    {
        if (FunctionComment.Of(script) is not { } prose)
        {
            return null;
        }

        return Described(command, prose, OpeningSearch.Any(prose));
    }

    private static Command? OfBanner(ScriptSource script, Command command) =>
        Banner.Of(script) is { } sentence ? command with { Summary = sentence.Text } : null;

    private static Command? Described(Command command, HeaderProse prose, Opening? opening) =>
        opening is not null && PrintedHelp.IsReadable(opening.Sentence) ? prose.Describe(command, opening) : null;

    // Up to the string's first quote. A subcommand's parser and an option have descriptions too.
    [GeneratedRegex(
        """
            ( (Parser|\bnew_parser|\bdefineCommand|Plugin->new)\( ([^()]|\(([^()]|\([^()]*\))*\))*?
              \b(description|blurb) \s*(=>?|:)\s*
            | (ArgumentParser|\barg_parser)\( (?=\s*["'][^"'\n]*\ [^"'\n]*\ )
            | \bargparse\( (["'][^"'\n]*["'],\s* | [^()]*\) (\s*:name\W+[\w.-]+["']\)?)? \s*:description[(\ ])
            | (Typer|click\.(command|group))\( [^()]*? \bhelp \s*=\s*
            | \b(program|cli|cmd|Command\([^()]*\))
              (\s*\.(name|version|usage)\(([^()]|\([^()]*\))*\))* \s*\.description\(
            | \.(command|usage)\( \s* ["']\$0 [^"'\n]* ["'] \s*,
            | ^(readonly\ |local\ |my\ \$|const\ )?
              (?<variable>(\w*_)?(description|DESCRIPTION)|(SCRIPT_)?(DESC|PURPOSE)|desc|__(doc|DOC|description)__)
              \ ?=\ ?
            | ^(?<variable>(\w+::|\w+_)?(set_)?(description|about|summary)) \ +
            | ^program(\ :description,|_desc) \s*
            | \b(Optimist|Trollop)\W+options\ do \s+ (version\ .*\s+)? banner\ +
            | \.banner\ *=\ * (?=["'](?![Uu]sage))
            | \b(parser|[a-z]p)\.description \s*=\s*
            | ^(our\ |my\ )?%[A-Z_]+ \s*=\s*\( [^;]*? \bdescription ['"]? \s*=>\s*
            | ^\ {2,8}(description|HELP|(?<variable>desc|DESC|DESCRIPTION))\ =\ )
            ( [\w.]*(dedent|cleandoc)\( | _?\( )?
            (?= (\\\r?\n)? \s* [rfu]?["'`] )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Declaration();
}
