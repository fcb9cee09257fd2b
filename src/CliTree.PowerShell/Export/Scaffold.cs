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
        string Fill(string text) =>
            Blanks()
                .Replace(text, blank => blank.Value switch
                    {
                        "TREE" => name,
                        "PREFIX" => Spelling.VariableName(name),
                        _ => import,
                    });

        // The template's test ends in .txt, so that Pester does not take it for one of the module's.
        return Directory
            .GetFiles(Path.Join(ModuleFiles.Folder, "template", "Tree"))
            .Order(StringComparer.Ordinal)
            .Select(file => new GeneratedFile(
                Path.Join(folder, Fill(Path.GetFileName(file).Replace(".txt", "", StringComparison.Ordinal))),
                Fill(File.ReadAllText(file)),
                IsExecutable: Path.GetExtension(file) == ".sh"
            ));
    }

    [GeneratedRegex(@"\b(TREE\b|PREFIX|IMPORT\b)")]
    private static partial Regex Blanks();
}
