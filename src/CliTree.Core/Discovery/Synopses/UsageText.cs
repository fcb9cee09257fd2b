using System.Text.RegularExpressions;
using CliTree.Help;

namespace CliTree.Discovery;

/// <summary>
/// Reads a help text, whether a program printed it or a script holds it: the rows of its flags and subcommands, its
/// usage lines and its summary.
/// </summary>
internal sealed partial class UsageText
{
    private const int LongestLine = 400;
    private const int TabWidth = 8;

    // Under a row with no text of its own, a line this much further in is its text, and not a long flag's row.
    private const int DeepIndent = 8;

    private readonly Synopsis rows = new();
    private readonly List<string> patterns = [];
    private readonly List<string> lines;
    private readonly HashSet<string> commandNames;
    private int at;
    private bool maySummarize = true;

    // The indentation of the heading above a list of subcommands, while in one.
    private int? commandsHeading;
    private (Synopsis Command, int Indent)? lastCommand;

    private UsageText(string text, IEnumerable<string> commands)
    {
        lines = [.. TerminalText.Block(Overstrike().Replace(text, "")).Split('\n').Select(Plain)];
        commandNames = [.. commands];
        while (at < lines.Count)
        {
            ReadNext();
        }
    }

    public static Synopsis Read(string text) => ReadOwn(text, program: "", commands: []);

    /// <summary>Reads a script's text, whose usage lines may show other programs too.</summary>
    /// <param name="text">The help text.</param>
    /// <param name="program">The script's name.</param>
    /// <param name="commands">Subcommands that are known already, whose rows then need no heading.</param>
    public static Synopsis ReadOwn(string text, string program, IEnumerable<string> commands)
    {
        var usage = new UsageText(text, commands);
        usage.patterns.ForEach(pattern => UsagePattern.AddTo(usage.rows, pattern, program));
        return usage.rows;
    }

    /// <summary>Reads a text as docopt does. A flag that no pattern names goes with every subcommand.</summary>
    public static void ReadDocopt(string text, Synopsis synopsis)
    {
        var usage = new UsageText(text, []);
        usage.patterns.ForEach(pattern => UsagePattern.AddDocopt(synopsis, pattern, usage.rows));
        foreach (var flag in usage.rows.Flags.Where(flag => !IsAnywhereIn(synopsis, flag.Spellings[0])))
        {
            synopsis.Add(flag with { IsInherited = true });
        }

        synopsis.Subcommands.ForEach(command => command.Summary = usage.rows.Subcommand(command.Names[0])?.Summary);
    }

    private static bool IsAnywhereIn(Synopsis synopsis, string flag) =>
        synopsis.Flag(flag) is not null || synopsis.Subcommands.Exists(command => IsAnywhereIn(command, flag));

    private static int IndentOf(string line) => line.Length - line.AsSpan().TrimStart().Length;

    // Tabs become spaces, at least two, and so do the borders of boxes.
    private static string Plain(string line)
    {
        line = Border().Replace(line.Length > LongestLine ? line[..LongestLine] : line, " ");
        while (line.IndexOf('\t') is >= 0 and var tab)
        {
            line = line[..tab] + new string(' ', Math.Max(2, TabWidth - (tab % TabWidth))) + line[(tab + 1)..];
        }

        return line.TrimEnd();
    }

    private void ReadNext()
    {
        var line = lines[at++];
        var indent = IndentOf(line);
        var text = line[indent..];
        if (text.Length == 0 || ReadPatterns(line) || ReadFlags(line, indent) || ReadCommand(text, indent))
        {
            return;
        }

        if (Heading().IsMatch(text) && !(indent > lastCommand?.Indent))
        {
            commandsHeading = CommandsHeading().IsMatch(text) ? indent : null;
            lastCommand = null;
            maySummarize &= text.StartsWith("description", StringComparison.OrdinalIgnoreCase);
        }
        else if (maySummarize && Prose().IsMatch(text) && text.Contains(' ') && !NoSummary().IsMatch(text))
        {
            maySummarize = false;
            var paragraph = lines.Skip(at).TakeWhile(next => IndentOf(next) == indent && Prose().IsMatch(next));
            var columns = paragraph.Prepend(text).Select(part => part.Trim().Split("   ")[0]);
            rows.Summary = FlagRow.Sentence(string.Join(' ', columns));
        }
    }

    // The patterns stand after "Usage:", or in the paragraph below it.
    private bool ReadPatterns(string line)
    {
        if (UsageLabel().Match(line) is not { Success: true } label)
        {
            return false;
        }

        var pattern = line[label.Length..];
        if (pattern.Length == 0 && at < lines.Count && lines[at].Length == 0)
        {
            at++;
        }

        var first = patterns.Count;
        AddPattern(pattern, first);
        for (; at < lines.Count && IsPattern(lines[at], IndentOf(line), patterns.Count == first); at++)
        {
            AddPattern(lines[at].Trim(), first);
        }

        foreach (var name in patterns.Skip(first).SelectMany(UsagePattern.BracedCommands))
        {
            commandNames.Add(name);
            rows.AddSubcommand([name]);
        }

        return true;
    }

    private bool IsPattern(string line, int labelIndent, bool isFirst)
    {
        var text = line.TrimStart();
        if (text.Length == 0 || text[0] == '-' || text.EndsWith(':'))
        {
            return false;
        }

        var program = isFirst ? "" : patterns[^1].Split(' ')[0];
        var goesOn = text[0] is '[' or '<' or '{' or '(' or '|' || text.StartsWith("or", StringComparison.Ordinal);
        return isFirst || (IndentOf(line) >= labelIndent && (goesOn || text.Split(' ')[0] == program));
    }

    private void AddPattern(string text, int first)
    {
        if (text is ['[' or '<' or '{' or '(' or '|', ..] && patterns.Count > first)
        {
            patterns[^1] += patterns[^1].Length < LongestLine * 10 ? " " + text : "";
        }
        else if (text.Length > 0)
        {
            patterns.Add(Remark().Replace(text, ""));
        }
    }

    private bool ReadFlags(string line, int indent)
    {
        if (FlagRow.Read(line[indent..].TrimStart('*', ' ')) is not var (flags, rest))
        {
            return false;
        }

        // A sentence may happen to have a flag at the start of a line.
        var followsProse = at > 1 && Prose().IsMatch(lines[at - 2]) && IndentOf(lines[at - 2]) == indent;
        var hasGap = rest.Length == 0 || Gap().IsMatch(rest);
        var isCommandLine = line.EndsWith('\\') || (at > 1 && lines[at - 2].EndsWith('\\'));
        if (isCommandLine || !hasGap && (followsProse || flags[0].Spellings[0][0] == '/' || rest[0] is ',' or '|'))
        {
            return false;
        }

        maySummarize = false;
        var text = rest.TrimStart(" :=-#)–—".ToCharArray());
        var columns = SecondColumn().Split(text);
        var owner = indent > lastCommand?.Indent ? lastCommand.Value.Command : rows;
        var whole = WithLinesBelow(
            columns[0],
            indent,
            text.Length > 0 ? line.Length - text.Length : indent + DeepIndent
        );
        flags.ForEach(flag => owner.Add(FlagRow.Described(flag, whole)));
        foreach (var (others, remark) in columns.Skip(1).Select(column => FlagRow.Read(column) ?? ([], "")))
        {
            others.ForEach(flag => owner.Add(FlagRow.Described(flag, remark)));
        }

        return true;
    }

    private bool ReadCommand(string text, int indent)
    {
        var isListed = indent > commandsHeading || (indent == commandsHeading && text.Contains("  "));
        if (isListed && PackedNames().IsMatch(lines[at - 2].EndsWith(',') ? text.TrimEnd(',') + ',' : text))
        {
            Array.ForEach(text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries), name =>
                rows.AddSubcommand([name])
            );
            return true;
        }

        if (CommandRow().Match(WithoutProgram(text)) is not { Success: true } row)
        {
            return false;
        }

        var names = row.Groups["name"].Captures.Select(name => name.Value).ToList();
        if (!(isListed && !(indent > lastCommand?.Indent)) && !names.Exists(commandNames.Contains))
        {
            return false;
        }

        var summary = row.Groups["text"].Value;
        var column = summary.Length > 0 ? indent + text.Length - summary.Length : indent + DeepIndent;
        lastCommand = (rows.AddSubcommand(names, FlagRow.Sentence(WithLinesBelow(summary, indent, column))), indent);
        return true;
    }

    // Some lists repeat the call in front of each name.
    private string WithoutProgram(string text)
    {
        foreach (var word in patterns.FirstOrDefault()?.Split(' ') ?? [])
        {
            if (!text.StartsWith(word + " ", StringComparison.Ordinal) || text[word.Length + 1] == ' ')
            {
                break;
            }

            text = text[(word.Length + 1)..];
        }

        return text;
    }

    /// <summary>A row's text with the lines that carry it on, which are passed.</summary>
    private string WithLinesBelow(string text, int indent, int column)
    {
        var parts = new List<string> { text };
        for (; at < lines.Count && lines[at].Length > 0 && IndentOf(lines[at]) > indent; at++)
        {
            var next = lines[at].TrimStart();
            var isRow = FlagRow.Read(next) is var (_, rest) && (IndentOf(lines[at]) < column || rest.Contains("  "));
            if (isRow)
            {
                break;
            }

            column = Math.Min(column, IndentOf(lines[at]));
            parts.Add(next);
        }

        return string.Join(' ', parts);
    }

    [GeneratedRegex(".\u0008")]
    private static partial Regex Overstrike();

    [GeneratedRegex("[\u2500-\u259F]")]
    private static partial Regex Border();

    [GeneratedRegex(@"^\s*(?:usage|synopsis|syntax)(?: *: *|$| +(?=\S+ +[\[<-]))", RegexOptions.IgnoreCase)]
    private static partial Regex UsageLabel();

    [GeneratedRegex(@"^or:? +|(?<=\S)(?: {2,}[A-Za-z(#].*| # .*)$")]
    private static partial Regex Remark();

    [GeneratedRegex(@":$|^<[A-Z]\w+>$|^[A-Z][A-Za-z]*(?: [A-Z][A-Za-z]+){0,3}(?: commands| options)?$")]
    private static partial Regex Heading();

    [GeneratedRegex(
        @"\b(?:(?:sub-?)?commands|actions)\b|^(?:sub-?)?command:?$|command.* one of",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CommandsHeading();

    [GeneratedRegex(@"^\s*[A-Za-z](?:(?!(?<![.:])  [a-zA-Z]).)*[^:]$")]
    private static partial Regex Prose();

    [GeneratedRegex(
        @"\d\.\d|[\[<]|^(?:copyright|unknown|unrecognized|invalid|illegal|error)\b|\boption (?:--|character)|free software|warranty|\ \|\ |^(?-i:[A-Z]{4,}) is the ",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NoSummary();

    [GeneratedRegex(@"^(?:  |[:)] | [:=#–—-]+ | [A-Z])")]
    private static partial Regex Gap();

    [GeneratedRegex(@" {2,}(?=-[\w@]{1,2} +\w)")]
    private static partial Regex SecondColumn();

    [GeneratedRegex(@"^[a-z][\w-]*(?:(?:, [a-z][\w-]*){2,},?|(?:, [a-z][\w-]*)?,|(?: {2,}[a-z][\w-]*){2,})$")]
    private static partial Regex PackedNames();

    [GeneratedRegex(
        $$"""
            ^(?<name>[a-z][\w-]*(?::\w[\w-]*)*) \*? (?: (?:,\ ?|\ ?\|\ ?|\ \() (?<name>[a-z][\w-]*) \)? )*
            (?> \ (?: {{FlagRow.Placeholder}} | \[-[^\]]*\] ) \.* )*
            (?: $ | (?: \ *:\ + | \ +[-–—\#]+\ + | \ {2,} | \ (?=[A-Z][a-z]) ) (?<text>.*) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex CommandRow();
}
