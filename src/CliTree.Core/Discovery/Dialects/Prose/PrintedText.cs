using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Reads the text that some lines of code would print, in any language. Nothing is run.</summary>
internal static partial class PrintedText
{
    public const int MostLines = 120;
    public const int MostLinesAhead = 16;
    private const int MostPreparations = 8;
    private const int LongestLead = 300;

    /// <summary>The text of the first strings, here-documents or <c>echo</c> lines at or just below a line.</summary>
    public static List<string> From(List<string> code, int start)
    {
        var printed = new List<string>();
        for (var at = start; at < code.Count && printed.Count < MostLines; at++)
        {
            var line = code[at];
            if (HereDocument().Match(line) is { Success: true } document)
            {
                var end = document.Groups["end"].Value;
                printed.AddRange(code.Skip(at + 1).Take(MostLines).TakeWhile(text => text.Trim(' ', '\t', ';') != end));
                break;
            }

            if (StartOfPrinting(line) is { Success: true } printing)
            {
                at = AddArgument(printed, code, at, printing.Length);
            }
            else if (
                line.Trim().Length > 0
                && !TestsForHelp(line)
                && (EndsText(line) || at - start >= MostPreparations || printed.Exists(HasWords))
            )
            {
                break;
            }
        }

        return printed;
    }

    /// <summary>The text that a line starts to print; empty when it prints none.</summary>
    public static List<string> At(List<string> code, int line) => Prints(code[line]) ? From(code, line) : [];

    /// <summary>The printed text that a line is part of; empty when it is part of none.</summary>
    public static List<string> Around(List<string> code, int line)
    {
        var start = line;
        if (Prints(code[line]))
        {
            while (start > 0 && line - start < MostLinesAhead && Prints(code[start - 1]))
            {
                start--;
            }

            return From(code, start);
        }

        for (; start >= 0 && line - start < MostLinesAhead; start--)
        {
            if (HereDocument().IsMatch(code[start]) || Prints(code[start]))
            {
                var printed = From(code, start);

                // Where each string has a line of its own, the command's line prints nothing.
                var silentLines = code[line].TrimStart() is ['"', ..] ? 1 : 0;
                var reachesLine = printed.Count + silentLines > line - start;
                var holdsLine = reachesLine || printed.Exists(text => text.Trim() == code[line].Trim());
                return holdsLine ? printed : [];
            }
        }

        return [];
    }

    /// <summary>The lines of the string that starts at an offset, and of any that are joined on to it.</summary>
    public static List<string> Literal(string code, int start) =>
        Strings().Match(code, start) is { Success: true } strings ? LinesOf(strings) : [];

    // On a whole long line, the pattern could take seconds to fail.
    private static Match StartOfPrinting(string line) => Printing().Match(line, 0, Math.Min(line.Length, LongestLead));

    private static bool Prints(string line) => StartOfPrinting(line).Success;

    // Some print their usage line on any mistake, and the rest only for -h.
    private static bool TestsForHelp(string line)
    {
        var code = line.AsSpan().Trim();
        return code is "then" || (code is ['i', 'f', ' ', ..] && code.Contains("-h ]", StringComparison.Ordinal));
    }

    private static bool EndsText(string line) => line.Trim() is "}" or ";;" or "end";

    private static bool HasWords(string text) => text.Any(char.IsLetter);

    // Gives the last line that the argument reaches.
    private static int AddArgument(List<string> printed, List<string> code, int at, int offset)
    {
        var argument = code[at][offset..];
        argument = NameAhead().Replace(argument, "\"$$0");
        if (argument.Length == 0 && code.ElementAtOrDefault(at + 1)?.TrimStart() is ['"' or '\'', ..] next)
        {
            argument = next;
            at++;
        }

        if (!StringStart().IsMatch(argument))
        {
            printed.Add(Redirection().Replace(argument, ""));
            return at;
        }

        var below = string.Join('\n', code.Skip(at + 1).Take(MostLines).Prepend(argument));
        var strings = Strings().Match(below);
        printed.AddRange(LinesOf(strings));
        return at + strings.ValueSpan.Count('\n');
    }

    private static List<string> LinesOf(Match strings)
    {
        var text = string.Concat(strings.Groups["text"].Captures.Select(part => part.Value)).ReplaceLineEndings("\n");
        var plain = Escape().Replace(text, escape => Unescaped(escape.Value[1]));
        return [.. (plain.EndsWith('\n') ? plain[..^1] : plain).Split('\n')];
    }

    private static string Unescaped(char letter) =>
        letter switch
        {
            'n' => "\n",
            't' => " ",
            '\n' => "",
            _ => letter.ToString(),
        };

    // PHP's has a third bracket, as has a shell's here-string.
    [GeneratedRegex("""(?<!<)<<[-~]? *['"\\]?(?<end>[A-Za-z_]\w*)|<<<['"]?(?<end>[A-Z_]+)['"]?$""")]
    private static partial Regex HereDocument();

    // What stands ahead of the printed words: a command such as echo, or a variable that will hold the help.
    [GeneratedRegex(
        """
            ^(?>\s*) (>&2\ +|@|[^"']*\ (or|\|\|)\ |open\b.*\ or\ |[\w\ ]+\(.*\)\ ?\{\ ?|[-\w|?\\"\ ]+\)\ +)?
            ( (\w*echo|err|errcho|printf?|puts|say|die|warn|abort|write-host|write-output|wscript\.echo
               |console\.(log|error)|(sys\.|process\.|io\.|\$)?std(err|out)[.:](write|puts)|\w+\.separator|\w*\.usage)
              (\s+(-[en]+|>&2|std(err|out),?)(?=\s))* (\s*>>\s*[\w.]+\s*,)? ([\s.(]\s*|$) (["']%s\\n["']\s+)?
            | (\w+\s+)?[$\w.]*(usage|help|banner|read_?me|s_spec)\w* \s*[.+]?=\s* (\w+\ \+\ )?
              (?=[rf]?["'`]|qq?\W|\[=*\[|@["']|\\$)
            | \w+ \s*=\s* (?=[rf]?("{3}|'{3}))
            | [\w\ =]+\( (?=`$) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Printing();

    [GeneratedRegex("""^(\\$|[rf@$]?["'`]|qq?[({~/|!]|\[=*\[)""")]
    private static partial Regex StringStart();

    [GeneratedRegex(
        """"
            \G (\\\r?\n)? \s*
            ( [rfu$]? (?<quote>"""|''') (?<text>[\s\S]*?) \k<quote>
            | @(?<quote>["']) (?<text>[\s\S]*?) \n\k<quote>@
            | qq?\( (?<text>[\s\S]*?) (\);|\n\))
            | qq?\{ (?<text>[\s\S]*?) (\};|\n\})
            | qq? (?<quote>[~/|!]) (?<text>[\s\S]*?) \k<quote>
            | \[(?<level>=*)\[ (?<text>[\s\S]*?) \]\k<level>\]
            | ( [rfu$]? (?<quote>["'`]) (?<text>(\\[\s\S]|(?!\k<quote>)[^\\])*) \k<quote>
                (((?<=\\n["]),)? [\s+.\\]*(?=[rfu]?["']))? )+ )
            """",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Strings();

    [GeneratedRegex("""\\[nt"'$`@\n]""")]
    private static partial Regex Escape();

    // scriptName + " removes old logs"
    [GeneratedRegex("""^[\w.]*[Nn]ame *\+ *["]""")]
    private static partial Regex NameAhead();

    [GeneratedRegex(@"\s*[12]?> ?&2\s*$")]
    private static partial Regex Redirection();
}
