using System.Text;
using CliTree.Storage;

namespace CliTree.Trust;

/// <summary>
/// The list of trusted projects on disk. Each has a line with its owner, a tab and its folder. The next line has its
/// <see cref="FolderIdentity"/>, in a form that a launcher of 0.2.0 passes over.
/// </summary>
internal sealed class TrustFile(string path, Limits limits)
{
    private const string IdentityMark = "is";
    private const string Gone = "gone";

    /// <summary>A line that names no project trusts nothing, and is passed over.</summary>
    public List<Project> Read() => [.. ReadLines().Select(Parse).OfType<Project>()];

    /// <summary>Whether the list has the project, and its folder is still the one that was approved.</summary>
    public bool Holds(Project project)
    {
        var written = ReadLines();
        var lines = WithIdentities(written);
        if (lines.Count > written.Count)
        {
            CarryOver();
        }

        var at = lines.FindIndex(line =>
            Parse(line) is { } listed && listed.IsIn(project.Folder) && listed.Owner == project.Owner
        );
        return at >= 0 && IdentityLine(Parse(lines[at])!) is { } now && lines.ElementAtOrDefault(at + 1) == now;
    }

    /// <summary>Replaces the lines of one folder, or with no project removes them. Other lines stay as they are.</summary>
    public void Set(string folder, Project? project) =>
        Update(lines =>
        {
            lines.RemoveAll(line =>
                (Parse(line)?.Folder ?? Identified(line))?.Equals(folder, PathNesting.Comparison) == true
            );
            if (project is not null)
            {
                lines.Add($"{project.Owner}\t{Escape(project.Folder)}");
            }
        });

    private static List<string> LinesOf(string text) =>
        [.. text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];

    private static Project? Parse(string line)
    {
        if (line.Split('\t') is not [var owner, var folder] || !Path.IsPathFullyQualified(folder))
        {
            return null;
        }

        return new Project(Uri.UnescapeDataString(folder), owner);
    }

    private static string? Identified(string? line) =>
        line?.Split('\t') is [IdentityMark, _, var folder] ? Uri.UnescapeDataString(folder) : null;

    // Where the parent is missing too, the folder may be on a drive that will come back.
    private static string? IdentityLine(Project project)
    {
        var identity = FolderIdentity.Of(project.Folder)
            ?? (Directory.Exists(Path.GetDirectoryName(project.Folder)) ? Gone : null);
        return identity is null ? null : $"{IdentityMark}\t{identity}\t{Escape(project.Folder)}";
    }

    // A project that has no identity yet gets that of the folder which is there now.
    private static List<string> WithIdentities(List<string> lines)
    {
        var all = new List<string>();
        for (var at = 0; at < lines.Count; at++)
        {
            all.Add(lines[at]);
            if (
                Parse(lines[at]) is { } project
                && Identified(lines.ElementAtOrDefault(at + 1)) != project.Folder
                && IdentityLine(project) is { } line
            )
            {
                all.Add(line);
            }
        }

        return all;
    }

    // A line end in a folder's name would otherwise write a line for a second project.
    private static string Escape(string folder) =>
        new StringBuilder(folder)
            .Replace("%", "%25")
            .Replace("\t", "%09")
            .Replace("\n", "%0A")
            .Replace("\r", "%0D")
            .ToString();

    private List<string> ReadLines() => File.Exists(path) ? LinesOf(TextFile.Read(path, limits.FileBytes).Text) : [];

    private void CarryOver()
    {
        try
        {
            Update(_ => { });
        }
        catch (CliTreeException)
        {
            // A list that cannot be written goes on trusting by path, as in 0.2.0.
        }
    }

    private void Update(Action<List<string>> change) => AtomicFile.Update(path, limits.FileBytes, old =>
        {
            var lines = LinesOf(old.Text);
            change(lines);
            return string.Concat(WithIdentities(lines).Select(line => line + old.NewLine));
        });
}
