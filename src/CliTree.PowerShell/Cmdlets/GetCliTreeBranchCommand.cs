using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeBranch")]
[OutputType(typeof(Command))]
public sealed class GetCliTreeBranchCommand : CliTreeCmdlet
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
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
        WildcardPattern.ContainsWildcardCharacters(Name ?? "*")
            ? [.. Branches.BundledNames.Where(IsWanted).Select(Branches.Find)]
            : [Branches.Find(Name!)];

    private bool IsWanted(string branch) => Wildcards.Matches(Name ?? "*", branch);

    private List<Command> InAssembly(string path)
    {
        var branches = Branches.InAssembly(FullPath(path)).Where(branch => IsWanted(branch.Name)).ToList();
        if (branches.Count == 0)
        {
            throw new CliTreeException("BranchNotFound", $"'{path}' has no branch named '{Name}'.");
        }

        return branches;
    }
}
