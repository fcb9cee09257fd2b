using System.Text.RegularExpressions;
using CliTree.Export;
using CliTree.PowerShell.Engine;
using CliTree.Text;

namespace CliTree.PowerShell.Export;

/// <summary>The files of a new tree, from the module's template.</summary>
internal static partial class Scaffold
{
    /// <param name="name">The tree's name, which has been checked.</param>
    /// <param name="folder">Where the files go.</param>
    /// <param name="import">The line that loads this module.</param>
    public static IEnumerable<GeneratedFile> For(string name, string folder, string import)
    {
        var values = new Dictionary<string, string>
        {
            ["TREE"] = name,
            ["PREFIX"] = Spelling.VariableName(name),
            ["IMPORT"] = import,
        };
        string Fill(string text) => Blanks().Replace(text, blank => values[blank.Value]);

        var templates = Directory.GetFiles(Path.Join(ModuleFiles.Folder, "template", "Tree"));
        foreach (var template in templates.Order(StringComparer.Ordinal))
        {
            // Windows may have no sh, so there the sh script gets a twin.
            var extension = Path.GetExtension(template);
            if (extension == ".cmd" && !OperatingSystem.IsWindows())
            {
                continue;
            }

            // The template's test ends in .txt, so that Pester does not take it for one of the module's.
            var file = extension == ".txt" ? Path.GetFileNameWithoutExtension(template) : Path.GetFileName(template);
            var text = Fill(File.ReadAllText(template));
            yield return new GeneratedFile(Path.Join(folder, Fill(file)), text, IsExecutable: extension == ".sh");
        }
    }

    [GeneratedRegex(@"\b(TREE\b|PREFIX|IMPORT\b)")]
    private static partial Regex Blanks();
}
