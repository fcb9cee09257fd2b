using CliTree.Export;
using CliTree.Help;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Export;

/// <summary>A tree as a script module, with a function for each command that runs.</summary>
internal static class ModuleScript
{
    public static string Write(CommandNode root, string definition)
    {
        var names = new FunctionNames();
        var functions = HelpPage
            .AllFrom(root, isForOthers: true)
            .Where(page => page.Command.IsRunnable)
            .Select(page => new ModuleFunction(page, names.For(page.Node)))
            .ToList();
        var name = root.Tree.Name;
        var manifest = ScriptText.Quote(Path.Join(ModuleFiles.Folder, "CliTree.psd1"));
        var installedOrThis = $"(Get-Module CliTree -ListAvailable) ? 'CliTree' : {manifest}";
        string[] lines =
        [
            $"# The commands of {name} as functions. {TreeExport.Mark}. Change the commands, and export again.",
            $"$script:_tree = {ScriptText.Quote(name)}",
            $"if (-not (Get-Module CliTree)) {{ Import-Module -Global ({installedOrThis}) }}",
            $"if (-not (Get-CliTree | Where-Object Name -EQ $script:_tree)) {{\n    $null = {definition}\n}}\n",
            File.ReadAllText(Path.Join(ModuleFiles.Folder, "template", "ModuleRuntime.ps1")),
            .. functions.SelectMany(function => function.Lines().Append("")),
            $"Export-ModuleMember -Function {ScriptText.List(functions.Select(function => function.Name))}\n",
        ];
        return string.Join('\n', lines);
    }
}
