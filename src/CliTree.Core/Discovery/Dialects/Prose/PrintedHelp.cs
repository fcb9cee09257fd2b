using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Finds the help that a script would print, and the sentence of it that says what the script does.</summary>
internal static partial class PrintedHelp
{
    private const int MostUsages = 4;
    private const int MostLinesAboveSummary = 8;

    // A text with none of these has no help, and is spared the search.
    private static readonly string[] Signs =
    [
        "usage",
        "help",
        "{h}",
        " h)",
        "\th)",
        "synopsis",
        "syntax:",
        "banner",
        "s_spec=",
        "readme",
        "read_me",
    ];

    /// <summary>Null when it has none, or that has no such sentence.</summary>
    public static (HeaderProse Prose, Opening Opening)? Of(ScriptSource script)
    {
        if (!Mentions(script.Text))
        {
            return null;
        }

        var code = script.Lines().ToList();
        return FirstOf(TextsAt(HelpStart(), code, script, PrintedText.From), script, isHelp: true)
            ?? FirstOf(TextsAt(UsageLine(), code, script, PrintedText.Around), script, isHelp: false);
    }

    /// <summary>A printed text as a user would see it: with the script's name, and with no colours or frame.</summary>
    public static HeaderProse ProseOf(List<string> lines, ScriptSource script) =>
        HeaderProse.Of(script, lines.ConvertAll(line => Ornaments.Unframed(WithName(line, script))), Standing.Help);

    /// <summary>
    /// Nobody can tell what a variable will hold. One or two do no harm in a sentence that is plainly a summary.
    /// </summary>
    public static bool IsReadable(Sentence sentence)
    {
        var unknowns = sentence.Words.Count(word => word.AsSpan().ContainsAny("${\\%"));
        var isPlain = sentence.StartsWithVerb || sentence.SpeaksOfItself;
        return unknowns == 0 || (isPlain && unknowns * 4 < sentence.Words.Length);
    }

    private static (HeaderProse, Opening)? FirstOf(List<List<string>> texts, ScriptSource script, bool isHelp)
    {
        foreach (var lines in texts)
        {
            var prose = ProseOf(lines, script);
            if ((LabelSearch.Find(prose) ?? Unlabelled(prose, isHelp)) is { } opening && IsReadable(opening.Sentence))
            {
                return (prose, opening);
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

        var isFarDown = opening.Start > MostLinesAboveSummary && !sentence.SpeaksOfItself;
        if (isFarDown || English.Complaints.Start(sentence.Text))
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

    private static bool Mentions(string text)
    {
        foreach (var sign in Signs)
        {
            if (text.Contains(sign, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private static string WithName(string line, ScriptSource script) =>
        line.AsSpan().ContainsAny("$%`#\\")
            ? NameVariable().Replace(Colour().Replace(line, ""), _ => script.FileName)
            : line;

    // A function, a case arm, a test, a here-document, a batch label or a variable that is named for the help.
    [GeneratedRegex(
        """
            ^(function\ |sub\ |def\ )? (_?((print|show|display)[_-]?)?usage|[\w-]*help)(_?(and_?)?exit|_?msg|_?text)?
              \ *(\([^()]*\)\ *[{:]?|\{)\ *$
            | ^(function|sub|def)\ (print_?|show_?)?(usage|help)\ *$
            | ^(readonly\ |my\ ?\$)? _* (long_)?(usage|help|read_?me)(_?(text|msg|message))? _*
              \ *=\ * (\w+\ \+\ )? (<<|r?["'\\]|qq?\W|\$\(cat)
            | ^(function\ )? (usage|help) \ *\(\)\ *\{\ +(echo|printf)\b
            | ^\s* ([-\w?\\"]+\ ?\|\ ?)* ("?--help"?|-?h) (\ ?\|\ ?[-\w?\\"]+)* \) (\ *$|\ +(echo|printf|cat)\ )
            | ^read\ .* (usage|help)\w*\ *<<
            | ^\s*if\b (?!.*\bdie\b) .* (--help\b|["']-h["']|\$opts?\{["']?h(elp)?\b)
            | <<[-~]?["']?\w*(help|usage)
            | \bbanner\ *(=\ *)?<<
            | ^(OPTIONS|OPTS)_SPEC=
            | ^:(print_?|show_?)?(usage|help)\ *$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex HelpStart();

    [GeneratedRegex(
        """(^|["'`(]|echo|\\n)\s*\.?(usage *(:|$)|syntax:|synopsis$)""",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex UsageLine();

    [GeneratedRegex(
        Help.CallSpelling.OwnName
            + @"|\{?\$\{?(?i:prog(ram)?(_?name)?|script(_?name)?|basename|me|self|this|util)\b\}?|#\{\w*name\}",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex NameVariable();

    [GeneratedRegex(
        @"\$\{(bold|dim|reset|normal|noformat|nc|red|green|yellow|blue|cyan|white)\}|\\(0?33|e|x1b)\[[0-9;]*m",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Colour();
}
