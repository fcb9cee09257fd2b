using System.Text.RegularExpressions;
using CliTree.Help;

namespace CliTree.Discovery;

/// <summary>Perl's POD, wherever it stands in the file. Some shell and Python scripts carry it too.</summary>
internal sealed partial class PodDialect : IHeaderDialect
{
    public string Name => "pod";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        if (!script.Whole.Has("=head1"))
        {
            return null;
        }

        var sections = Sections(script.Whole);
        var name = Take(sections, "NAME");
        var synopsis = Take(sections, "SYNOPSIS");
        var description = Take(sections, "DESCRIPTION");
        var summary = SummaryIn(WithoutName(name), script) ?? SummaryIn(description, script);
        if (summary is null)
        {
            return null;
        }

        // Only what is indented in a synopsis is sure to be a call.
        var usage = new UsageLines();
        var isCalls = synopsis.Where(line => line.Length > 0).All(usage.TryContinue);
        if (!isCalls)
        {
            sections.Insert(0, ("Synopsis", synopsis));
        }

        return command with
        {
            Summary = summary,
            Usage = isCalls ? usage.Lines : [],
            Description = HeaderProse.TextOrNull(string.Join('\n', description)),
            Sections = [.. sections.Select(SectionOf).Where(section => section.Text.Length > 0)],
        };
    }

    private static HelpSection SectionOf((string Title, List<string> Lines) section) =>
        new(section.Title, string.Join('\n', section.Lines).Trim('\n'));

    private static string? SummaryIn(List<string> lines, ScriptSource script)
    {
        var prose = HeaderProse.Of(script, lines);
        return OpeningSearch.Any(prose)?.Sentence.Text;
    }

    // By convention it is "name - summary", whatever the file is called by now.
    private static List<string> WithoutName(List<string> lines)
    {
        var paragraph = lines.SkipWhile(line => line.Length == 0).TakeWhile(line => line.Length > 0);
        var entry = string.Join(' ', paragraph.Select(line => line.Trim()));
        return NameAndDash().IsMatch(entry) ? [NameAndDash().Replace(entry, "Summary: ")] : lines;
    }

    private static List<string> Take(List<(string Title, List<string> Lines)> sections, string title)
    {
        var at = sections.FindIndex(section => section.Title.Equals(title, StringComparison.OrdinalIgnoreCase));
        if (at < 0)
        {
            return [];
        }

        var lines = sections[at].Lines;
        sections.RemoveAt(at);
        return lines;
    }

    private static List<(string Title, List<string> Lines)> Sections(ScriptSource script)
    {
        var sections = new List<(string Title, List<string> Lines)>();
        List<string>? open = null;
        foreach (var line in PodLines(script))
        {
            var words = line is ['=', ..] ? line.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries) : [];
            switch (words)
            {
                case ["=head1", var title]:
                    open = [];
                    sections.Add((title.TrimEnd(':'), open));
                    break;
                case ["=cut" or "=end", ..]:
                    open = null;
                    break;
                case ["=item" or "=head2" or "=head3", var text]:
                    open?.Add(Unformatted(text));
                    break;
                case []:
                    open?.Add(Unformatted(line.TrimEnd()));
                    break;
            }
        }

        return sections;
    }

    // A script that writes modules has their POD in its here-documents, beside its own.
    private static IEnumerable<string> PodLines(ScriptSource script)
    {
        if (script.Language != ScriptLanguage.Perl || !script.Has("<<"))
        {
            return script.Lines();
        }

        var own = script.Script.Comments.FindAll(comment => comment.Form is CommentForm.Pod or CommentForm.Data);
        return own.Count > 0 ? own.SelectMany(pod => pod.Text.Split('\n').Append("=cut")) : script.Lines();
    }

    private static string Unformatted(string line)
    {
        if (!line.Contains('<'))
        {
            return line;
        }

        var plain = FormattingCode().Replace(line, "$1");
        return plain.Replace("E<lt>", "<", StringComparison.Ordinal).Replace("E<gt>", ">", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^\s*\S+\s+[-–—]+\s*(?=\w\w)")]
    private static partial Regex NameAndDash();

    [GeneratedRegex(@"\b[BCFILS]<([^<>]*)>")]
    private static partial Regex FormattingCode();
}
