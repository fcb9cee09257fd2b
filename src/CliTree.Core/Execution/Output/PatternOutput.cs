using System.Text.RegularExpressions;

namespace CliTree.Execution;

/// <summary>Makes a record of each line, from the named groups of a pattern.</summary>
internal sealed class PatternOutput(Regex pattern, OutputSource source) : LineOutput(source)
{
    private readonly string[] names = OutputRule.GroupsOf(pattern);

    protected override void Read(string line)
    {
        if (string.IsNullOrWhiteSpace(line))
        {
            return;
        }

        var match = Match(line);
        if (!match.Success)
        {
            LeaveOut(LineNumber, line);
            return;
        }

        var fields = Array.ConvertAll(names, name =>
            match.Groups[name] is { Success: true } group ? group.Value : null
        );
        Ready.Enqueue(TableRecords.Of(names, fields));
    }

    // Going on would cost the same time for each further line.
    private Match Match(string line)
    {
        try
        {
            return pattern.Match(line);
        }
        catch (RegexMatchTimeoutException slow)
        {
            var limit = $"{slow.MatchTimeout.TotalSeconds} s";
            throw Source.Unreadable(
                $"took the pattern more than {limit} at line {LineNumber}: {OutputSource.Quote(line)}",
                slow
            );
        }
    }
}
