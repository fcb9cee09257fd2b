using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeBranch")]
[OutputType(typeof(Command))]
public sealed class GetCliTreeBranchCommand : CliTreeCmdlet
{
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(BranchNameCompleter))]
    public string? Name { get; set; }

    [Parameter]
    public string? Path { get; set; }

    private protected override void Process()
    {
        var branches = Path is null ? Bundled() : InAssembly(Path);
        foreach (var branch in branches)
        {
            var given = Recipe.Keep(branch, MyInvocation).Parameters;
            given[nameof(Name)] = branch.Name;
            given[nameof(Path)] = FullPathIfGiven(Path);
        }

        WriteObject(branches, enumerateCollection: true);
    }

    private List<Command> Bundled() =>
        Name is null ? [.. Branches.BundledNames.Select(Branches.Find)] : [Branches.Find(Name)];

    private List<Command> InAssembly(string path)
    {
        var branches = Branches
            .InAssembly(FullPath(path))
            .Where(branch => Name is null || branch.Name.Equals(Name, StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (branches.Count == 0)
        {
            throw new CliTreeException("BranchNotFound", $"'{path}' has no branch named '{Name}'.");
        }

        return branches;
    }
}
