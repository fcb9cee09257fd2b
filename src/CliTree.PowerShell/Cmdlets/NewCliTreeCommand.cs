using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Export;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.New, "CliTree", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class NewCliTreeCommand : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string Path { get; set; } = "";

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private protected override void Process()
    {
        var folder = FullPath(Path);
        var name = Name ?? (System.IO.Path.GetFileName(folder) is { Length: > 0 } own ? own : folder);
        TreeRules.CheckName(name);
        if (File.Exists(folder))
        {
            throw new CliTreeException("FileExists", $"'{folder}' is a file; a tree needs a folder.");
        }

        var isInstalled = IsModuleInstalled();
        var module = isInstalled
            ? "CliTree"
            : ScriptText.Quote(System.IO.Path.Join(ModuleFiles.Folder, "CliTree.psd1"));
        var import = "Import-Module " + module;
        foreach (var file in Scaffold.For(name, folder, $"if (-not (Get-Module CliTree)) {{ {import} }}"))
        {
            if (System.IO.Path.Exists(file.Path) || new FileInfo(file.Path).LinkTarget is not null)
            {
                WriteWarning($"'{file.Path}' exists, and is left as it is.");
            }
            else if (ShouldProcess(file.Path, "Create the file"))
            {
                file.Write();
            }
        }

        // A module that is not installed does not auto-load.
        var register = $"Register-CliTree {name} {ScriptText.Quote(folder)}  # Add this line to your $PROFILE";
        WriteObject(isInstalled ? register : $"{import}; {register}");
    }

    private bool IsModuleInstalled() =>
        (Surroundings.Variable("PSModulePath") ?? "")
            .Split(System.IO.Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(modules => System.IO.Path.Join(modules, "CliTree"))
            .Any(home => ModuleFiles.Folder.StartsWith(home, StringComparison.Ordinal));
}
