using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>
/// The help that a script's code would print: its parser's description, a <c>DESCRIPTION=</c> variable, or the text
/// in its <c>usage</c> function. It is read, and never run.
/// </summary>
internal sealed partial class CodeDialect : IHeaderDialect
{
    private const int MostLines = 120;

    public string Name => "code";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        foreach (var lines in Texts(script))
        {
            // The shell would fill in the name, and nobody can tell what else.
            var prose = HeaderProse.Of(
                script,
                lines.ConvertAll(line => NameVariable().Replace(line, _ => script.FileName))
            );
            var opening = OpeningSearch.Labelled(prose) ?? OpeningSearch.Plain(prose);
            if (opening is not null && !opening.Sentence.AsSpan().ContainsAny("${\\%"))
            {
                return prose.Describe(command, opening);
            }
        }

        return null;
    }

    private static IEnumerable<List<string>> Texts(ScriptSource script)
    {
        if (script.Text.Contains("description", StringComparison.OrdinalIgnoreCase))
        {
            var description = Description().Match(script.Text);
            if (description.Success)
            {
                yield return [.. description.Groups["text"].Value.ReplaceLineEndings("\n").Split('\n')];
            }
        }

        var mayHaveUsage = script.Has("usage") || script.Has("USAGE") || script.Has("help");
        if (mayHaveUsage && UsageStart().Match(script.Text) is { Success: true } start)
        {
            var rest = new ScriptSource(script.Path, script.Text[(start.Index + start.Length)..]);
            var lines = rest.Lines().Skip(1).Take(MostLines);
            var end = start.Groups["end"];
            yield return end.Success ? [.. lines.TakeWhile(line => line.Trim() != end.Value)] : Printed(lines);
        }
    }

    // A function's own here-document, its one long string, or its run of echo lines.
    private static List<string> Printed(IEnumerable<string> body)
    {
        var lines = body.SkipWhile(line => line.Trim() is "" or "{" || Assignment().IsMatch(line)).ToList();
        if (lines is [var first, var second, ..] && first.Trim() == "echo \\")
        {
            lines = [$"echo {second.TrimStart()}", .. lines[2..]];
        }

        if (lines.Count > 0 && HereDocument().Match(lines[0]) is { Success: true } document)
        {
            return [.. lines.Skip(1).TakeWhile(line => line.Trim() != document.Groups[1].Value)];
        }

        if (lines.Count > 0 && lines[0].Count('"') == 1 && Echo().IsMatch(lines[0]))
        {
            return [.. string.Join('\n', lines).Split('"')[1].Split('\n')];
        }

        var echoes = lines.Select(line => Echo().Match(line)).TakeWhile(echo => echo.Success);
        return [.. echoes.Select(echo => echo.Groups["text"].Value)];
    }

    [GeneratedRegex(
        """"
            ( (ArgumentParser|OptionParser)\( [^()]*? | ^(\w*_)?(?=description|DESCRIPTION) )
            (description|DESCRIPTION) \ ?=\ ? r? (?<quote>"""|'''|"|') (?<text>[\s\S]*?) \k<quote>
            """",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Description();

    [GeneratedRegex(
        """
            ^(function\ |sub\ |def\ )? _?(print_?|show_?|display_)?(usage|help) \ *(\(\)\ *[{:]?|\{)\ *(?=\r?$)
            | ^(USAGE|HELP|usage|help)\ *=\ *<<[-~]?['"]?(?<end>\w+)
            | ^[\ \t]*(-h\ ?\|\ ?)?--help(\ ?\|\ ?-h)?\)\ *(?=\r?$)
            | ^:(print_?|show_?)?(usage|help|Help)\ *(?=\r?$)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex UsageStart();

    [GeneratedRegex("""<<[-~]? *['"\\]?(\w+)""")]
    private static partial Regex HereDocument();

    [GeneratedRegex("""^\s*@?(echo[.(]?( -e)?|puts|printf?)[ (]?["']?(?<text>.*?)(\\n)?["']?\)?;?( +>&2)?\s*$""")]
    private static partial Regex Echo();

    [GeneratedRegex(@"^\s*(local )?\w+=[^<]*$")]
    private static partial Regex Assignment();

    [GeneratedRegex(Help.CallSpelling.OwnName)]
    private static partial Regex NameVariable();
}
