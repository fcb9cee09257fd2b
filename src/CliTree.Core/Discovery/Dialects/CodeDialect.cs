using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>
/// What a script's code says of it: its parser's description, the help that it would print, or the comment of the
/// function that is its whole job. It is read, and never run.
/// </summary>
internal sealed partial class CodeDialect : IHeaderDialect
{
    private const int MostUsages = 4;
    private const int MostLinesAboveSummary = 8;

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
        var mayDeclare =
            whole.Has("desc")
            || whole.Has("DESC")
            || whole.Has("__doc__")
            || whole.Has("help=")
            || whole.Has("ArgumentParser")
            || whole.Has("yargs");
        if (!mayDeclare || Declaration().Match(whole.Text) is not { Success: true } declaration)
        {
            return null;
        }

        var lines = PrintedText.Literal(whole.Text, declaration.Index + declaration.Length);
        var prose = ProseOf(lines, script);
        var opening = LabelSearch.Find(prose) ?? OpeningSearch.Declared(prose);

        // A variable of that name may as well hold the text of a dialog.
        var isVariable = declaration.Groups["variable"].Success;
        var isDoubtful = isVariable && opening is { Sentence.HasFormOfSummary: false };
        return isDoubtful && !OwnName.EchoesIn(opening!.Sentence, script) ? null : Described(command, prose, opening);
    }

    private static Command? Printed(ScriptSource script, Command command)
    {
        if (!Mentions(script.Text))
        {
            return null;
        }

        var code = script.Lines().ToList();
        return FirstOf(TextsAt(HelpStart(), code, script, PrintedText.From), script, command, isHelp: true)
            ?? FirstOf(TextsAt(UsageLine(), code, script, PrintedText.Around), script, command, isHelp: false);
    }

    private static Command? FirstOf(List<List<string>> texts, ScriptSource script, Command command, bool isHelp)
    {
        foreach (var lines in texts)
        {
            var prose = ProseOf(lines, script);
            var opening = LabelSearch.Find(prose) ?? Unlabelled(prose, isHelp);
            if (Described(command, prose, opening) is { } described)
            {
                return described;
            }
        }

        return null;
    }

    // Beside a usage line that is not known to be the help, there may be a complaint.
    private static Opening? Unlabelled(HeaderProse prose, bool isHelp)
    {
        if (OpeningSearch.Plain(prose) is not { Sentence: var sentence } opening)
        {
            return null;
        }

        if (opening.Start > MostLinesAboveSummary || English.Complaints.Start(sentence.Text))
        {
            return null;
        }

        var isPlain = sentence.StartsWithVerb || sentence.SpeaksOfItself || sentence.SaysWhatItDoes;
        return isHelp || isPlain || English.Openers.Start(sentence.Text) ? opening : null;
    }

    private static List<List<string>> TextsAt(
        Regex start,
        List<string> code,
        ScriptSource script,
        Func<List<string>, int, List<string>> read
    )
    {
        var texts = new List<List<string>>();
        var tried = 0;
        for (var at = 0; at < code.Count && tried < MostUsages; at++)
        {
            var line = code[at];
            if (!Mentions(line) || LeadingComments.MarkerLength(line.TrimStart(), script) > 0 || !start.IsMatch(line))
            {
                continue;
            }

            // The quotes in "$(basename "$0")" would end a string too soon.
            var first = Math.Max(at - PrintedText.MostLinesAhead, 0);
            var near = code[first..Math.Min(at + PrintedText.MostLines, code.Count)];
            tried++;
            if (read(near.ConvertAll(text => WithName(text, script)), at - first) is { Count: > 0 } printed)
            {
                texts.Add(printed);
            }
        }

        return texts;
    }

    private static Command? OfFunction(ScriptSource script, Command command)
    {
        if (FunctionComment.Of(script) is not { } prose)
        {
            return null;
        }

        return Described(command, prose, OpeningSearch.Any(prose));
    }

    private static Command? OfBanner(ScriptSource script, Command command) =>
        Banner.Of(script) is { } sentence && IsReadable(sentence) ? command with { Summary = sentence.Text } : null;

    private static Command? Described(Command command, HeaderProse prose, Opening? opening) =>
        opening is not null && IsReadable(opening.Sentence) ? prose.Describe(command, opening) : null;

    // Nobody can tell what a variable will hold. One or two do no harm in a sentence that is plainly a summary.
    private static bool IsReadable(Sentence sentence)
    {
        var unknowns = sentence.Words.Count(word => word.AsSpan().ContainsAny("${\\%"));
        var isPlain = sentence.StartsWithVerb || sentence.SpeaksOfItself;
        return unknowns == 0 || (isPlain && unknowns * 4 < sentence.Words.Length);
    }

    private static bool Mentions(string text) =>
        text.Contains("usage", StringComparison.OrdinalIgnoreCase)
        || text.Contains("help", StringComparison.OrdinalIgnoreCase)
        || text.Contains("Syntax:", StringComparison.Ordinal)
        || text.Contains("readme", StringComparison.OrdinalIgnoreCase)
        || text.Contains("read_me", StringComparison.OrdinalIgnoreCase);

    private static HeaderProse ProseOf(List<string> lines, ScriptSource script) =>
        HeaderProse.Of(script, lines.ConvertAll(line => Ornaments.Unframed(WithName(line, script))), Standing.Help);

    private static string WithName(string line, ScriptSource script) =>
        line.AsSpan().ContainsAny("$%`#")
            ? NameVariable().Replace(Colour().Replace(line, ""), _ => script.FileName)
            : line;

    // Up to the string's first quote. A subcommand's parser and an option have descriptions too.
    [GeneratedRegex(
        """
            ( (ArgumentParser|OptionParser)\( ([^()]|\([^()]*\))*? \bdescription \s*=\s*
            | ArgumentParser\( (?=\s*["'][^"'\n]*\ [^"'\n]*\ )
            | (Typer|click\.(command|group))\( [^()]*? \bhelp \s*=\s*
            | \b(program|Command\([^()]*\)) (\s*\.(name|version|usage)\(([^()]|\([^()]*\))*\))* \s*\.description\(
            | \.(command|usage)\( \s* ["']\$0 [^"'\n]* ["'] \s*,
            | ^(readonly\ |my\ \$|const\ )?
              (?<variable>(\w*_)?(description|DESCRIPTION)|desc|DESC|__doc__|__description__) \ ?=\ ?
            | ^\ {2,8}(description|HELP)\ =\ )
            ( (textwrap\.)?dedent\( | _?\( )?
            (?= (\\\r?\n)? \s* [rfu]?["'`] )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Declaration();

    // A function, a case arm, a test, a here-document, a batch label or a variable that is named for the help.
    [GeneratedRegex(
        """
            ^(function\ |sub\ |def\ )? (_?((print|show|display)[_-]?)?usage|[\w-]*help)(_?(and_?)?exit|_?msg|_?text)?
              \ *(\([^()]*\)\ *[{:]?|\{)\ *$
            | ^(function|sub|def)\ (print_?|show_?)?(usage|help)\ *$
            | ^(readonly\ |my\ ?\$)? _* (long_)?(usage|help|read_?me)(_?(text|msg|message))? _*
              \ *=\ * (\w+\ \+\ )? (<<|r?["'\\]|\$\(cat)
            | ^\s*(-h\ ?\|\ ?)?--help(\ ?\|\ ?-h)?\)\ *$
            | ^\s*if\b .* (--help\b|["']-h["'])
            | <<[-~]?["']?(help|usage)
            | ^:(print_?|show_?)?(usage|help)\ *$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex HelpStart();

    [GeneratedRegex(
        """(^|["'`(]|echo|\\n)\s*\.?(usage *(:|$)|syntax:)""",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex UsageLine();

    [GeneratedRegex(
        Help.CallSpelling.OwnName + @"|\$\{?(?i:prog(ram)?(_?name)?|script(_?name)?|me|self|util)\b\}?|#\{\w*name\}",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex NameVariable();

    [GeneratedRegex(
        @"\$\{(bold|dim|reset|normal|noformat|nc|red|green|yellow|blue|cyan|white)\}",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Colour();
}
