using CliTree.Export;
using CliTree.Help;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Export;

/// <summary>A tree as a script module, with a function for each command that runs.</summary>
internal sealed class ModuleScript
{
    private readonly string name;
    private readonly List<ModuleFunction> functions;

    public ModuleScript(CommandNode root)
    {
        var names = new FunctionNames();
        var pages = HelpPage.AllFrom(root, isForOthers: true).Where(page => page.Command.IsRunnable);
        functions = [.. pages.Select(page => new ModuleFunction(page, names.For(page.Node)))];
        name = root.Tree.Name;
    }

    public IEnumerable<string> Exported => functions.Select(function => function.Name);

    public string Write(string definition, bool carriesFiles)
    {
        var manifest = ScriptText.Quote(Path.Join(ModuleFiles.Folder, "CliTree.psd1"));
        var cliTree = carriesFiles ? "CliTree" : $"((Get-Module CliTree -ListAvailable) ? 'CliTree' : {manifest})";
        string[] lines =
        [
            $"# The commands of {name} as functions. {TreeExport.Mark}. Change the commands, and export again.",
            $"$script:_tree = {ScriptText.Quote(name)}",
            $"if (-not (Get-Module CliTree)) {{ Import-Module -Global {cliTree} }}",
            carriesFiles ? Template("CarriedFiles.ps1") : "",
            $"if (-not (Get-CliTree | Where-Object Name -EQ $script:_tree)) {{\n    $null = {definition}\n}}\n",
            Template("ModuleRuntime.ps1"),
            .. functions.SelectMany(function => function.Lines().Append("")),
            $"Export-ModuleMember -Function {ScriptText.List(Exported)}\n",
        ];
        return string.Join('\n', lines);
    }

    private static string Template(string file) => File.ReadAllText(Path.Join(ModuleFiles.Folder, "template", file));
}
