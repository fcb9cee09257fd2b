using CliTree.Export;
using CliTree.PowerShell.Export;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsData.Export, "CliTree", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ExportCliTreeCommand : TreeWritingCmdlet
{
    [Parameter(Position = 1)]
    public ExportFormat Format { get; set; }

    [Parameter(Position = 2)]
    [Alias("Destination")]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    private protected override void Process() => Look(Registry.Get(Tree), root =>
        {
            var text =
                Format == ExportFormat.Module ? ModuleScript.Write(root, Definition()) : TreeExport.Write(root, Format);
            if (Path is null)
            {
                WriteObject(text.TrimEnd('\n'));
            }
            else
            {
                Save(new GeneratedFile(Target(FullPath(Path), root.Tree.Name), text));
            }
        });

    // PowerShell finds a module in a folder by the folder's name.
    private string Target(string path, string tree) =>
        Format == ExportFormat.Module && !path.EndsWith(".psm1", StringComparison.OrdinalIgnoreCase)
            ? System.IO.Path.Join(path, TreeExport.FileName(System.IO.Path.GetFileName(path), Format))
        : Directory.Exists(path) || System.IO.Path.EndsInDirectorySeparator(Path)
            ? System.IO.Path.Join(path, TreeExport.FileName(tree, Format))
        : path;
}
