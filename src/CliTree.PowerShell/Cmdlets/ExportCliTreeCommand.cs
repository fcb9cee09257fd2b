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

    private protected override void Process() => Look(Registry.Get(Tree), Export, leavesOutProject: true);

    private void Export(CommandNode root)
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
    }

    private string Target(string path, string tree)
    {
        if (Format == ExportFormat.Module && !path.EndsWith(".psm1", StringComparison.OrdinalIgnoreCase))
        {
            // PowerShell finds a module in a folder by the folder's name.
            return System.IO.Path.Join(path, TreeExport.FileName(System.IO.Path.GetFileName(path), Format));
        }

        var isFolder = Directory.Exists(path) || System.IO.Path.EndsInDirectorySeparator(Path);
        return isFolder ? System.IO.Path.Join(path, TreeExport.FileName(tree, Format)) : path;
    }
}
