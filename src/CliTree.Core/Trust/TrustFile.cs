using System.Text;
using CliTree.Storage;

namespace CliTree.Trust;

/// <summary>The list of trusted projects on disk: a line for each, with its owner, a tab and its folder.</summary>
internal sealed class TrustFile(string path, Limits limits)
{
    /// <summary>A line that names no project trusts nothing, and is passed over.</summary>
    public List<Project> Read()
    {
        if (!File.Exists(path))
        {
            return [];
        }

        return [.. LinesOf(TextFile.Read(path, limits.FileBytes).Text).Select(Parse).OfType<Project>()];
    }

    /// <summary>Replaces the line of one folder, or with no project removes it. Other lines stay as they are.</summary>
    public void Set(string folder, Project? project) => AtomicFile.Update(path, limits.FileBytes, old =>
        {
            var lines = LinesOf(old.Text).Where(line => Parse(line)?.IsIn(folder) != true).ToList();
            if (project is not null)
            {
                lines.Add($"{project.Owner}\t{Escape(project.Folder)}");
            }

            return string.Concat(lines.Select(line => line + old.NewLine));
        });

    private static string[] LinesOf(string text) => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static Project? Parse(string line)
    {
        if (line.Split('\t') is not [var owner, var folder] || !Path.IsPathFullyQualified(folder))
        {
            return null;
        }

        return new Project(Uri.UnescapeDataString(folder), owner);
    }

    // A line end in a folder's name would otherwise write a line for a second project.
    private static string Escape(string folder) =>
        new StringBuilder(folder)
            .Replace("%", "%25")
            .Replace("\t", "%09")
            .Replace("\n", "%0A")
            .Replace("\r", "%0D")
            .ToString();
}
