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

    [Parameter]
    public SwitchParameter IncludeFiles { get; set; }

    private protected override void Process()
    {
        if (IncludeFiles && (Format != ExportFormat.Module || Path is null))
        {
            throw new UsageException("-IncludeFiles needs -Format Module and -Path.");
        }

        Look(Registry.Get(Tree), Export, leavesOutProject: true);
    }

    private void Export(CommandNode root)
    {
        var target = Path is null ? null : Target(FullPath(Path), root.Tree.Name);
        if (Format == ExportFormat.Module)
        {
            ExportModule(root, target);
        }
        else
        {
            Deliver(TreeExport.Write(root, Format), target);
        }
    }

    private void Deliver(string text, string? target)
    {
        if (target is null)
        {
            WriteObject(text.TrimEnd('\n'));
        }
        else
        {
            Save(new GeneratedFile(target, text));
        }
    }

    private void ExportModule(CommandNode root, string? target)
    {
        var carried = Script is null ? root.Tree.Options.Paths : [.. root.Tree.Options.Paths, FullPath(Script)];
        var files = IncludeFiles ? new CarriedFiles(carried, WriteWarning) : null;
        var script = new ModuleScript(root);
        var text = script.Write(Definition(files is null ? null : files.Quote), IncludeFiles);
        if (target is null)
        {
            Deliver(text, target);
            return;
        }

        var archive = System.IO.Path.ChangeExtension(target, ".zip");
        string[] replaced = IncludeFiles ? [target, archive] : [target];
        if (!Force)
        {
            Array.ForEach(replaced, path => new GeneratedFile(path, "").CheckReplaceable());
        }

        if (files is not null && ShouldProcess(archive, "Write the file"))
        {
            files.Write(archive);
        }

        SaveManifest(ModuleManifest.For(root, target, script.Exported, CanRequireCliTree(), WriteWarning));
        Deliver(text, target);
    }

    private void SaveManifest(GeneratedFile manifest)
    {
        if (!Force && manifest.IsForeign)
        {
            WriteWarning($"'{manifest.Path}' is kept, as CliTree did not write it. To replace it, add -Force.");
        }
        else if (ShouldProcess(manifest.Path, "Write the file"))
        {
            manifest.Write();
        }
    }

    // A module that is tied to this machine must load here, and PowerShell finds a required one only by its name.
    private bool CanRequireCliTree()
    {
        var wanted = $"@{{ ModuleName = 'CliTree'; ModuleVersion = '{ModuleManifest.Needed}' }}";
        if (
            IncludeFiles
            || InvokeCommand.InvokeScript($"Get-Module -ListAvailable -FullyQualifiedName {wanted}").Count > 0
        )
        {
            return true;
        }

        WriteWarning(
            "This CliTree is not on PSModulePath, so the module loads it by its path, and does not require it."
        );
        return false;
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
