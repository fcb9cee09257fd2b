namespace CliTree.Discovery;

/// <summary>Puts the problems that have one cause side by side, so that a view can show them as one.</summary>
internal static class Causes
{
    /// <summary>Errors first. Each problem then knows all those of its cause.</summary>
    public static List<Problem> Group(IEnumerable<Problem> problems)
    {
        var grouped = new List<Problem>();
        foreach (var alike in problems.OrderByDescending(problem => problem.Severity).GroupBy(problem => problem.Cause))
        {
            string[] sources = [.. alike.Select(problem => problem.Source)];
            grouped.AddRange(alike.Select(problem => problem with { SourcesAlike = sources }));
        }

        return grouped;
    }
}
