using System.ComponentModel;
using CliTree.Help;

namespace CliTree.PowerShell.Output;

/// <summary>
/// The default view of problems, one finding a cause. It is public only so that the format file can reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ProblemView
{
    private const int MostNamed = 12;

    /// <summary>What the problems of one finding share.</summary>
    public static string CauseOf(Problem problem) => problem.Cause;

    /// <summary>A finding, told by the first of its problems.</summary>
    public static string Finding(Problem first)
    {
        var finding = TerminalText.Line($"{first.Severity} {first.Id}: {first.Message}");
        var others = first.SourcesAlike.Where(source => source != first.Source).Distinct().ToList();
        if (others.Count == 0)
        {
            return finding;
        }

        var names = string.Join(", ", others.Take(MostNamed).Select(other => Beside(first.Source, other)));
        var rest = others.Count > MostNamed ? ", ... (Format-Table lists each)" : "";
        return $"{finding}\n  Likewise {others.Count} more: {TerminalText.Line(names)}{rest}";
    }

    private static string Beside(string first, string other) =>
        Path.IsPathRooted(other) && Path.GetDirectoryName(first) is { Length: > 0 } folder
            ? Path.GetRelativePath(folder, other)
            : other;
}
