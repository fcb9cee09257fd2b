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
        var branches = Path is null
            ? (Name is null ? Branches.BundledNames : [Name]).Select(Branches.Find).ToList()
            :
            [
                .. Branches
                    .InAssembly(FullPath(Path))
                    .Where(branch => Name is null || branch.Name.Equals(Name, StringComparison.OrdinalIgnoreCase)),
            ];
        foreach (var branch in branches)
        {
            var given = Recipe.Keep(branch, MyInvocation).Parameters;
            (given[nameof(Name)], given[nameof(Path)]) = (branch.Name, Path is null ? null : FullPath(Path));
        }

        WriteObject(
            branches.Count > 0 || Path is null
                ? branches
                : throw new CliTreeException("BranchNotFound", $"'{Path}' has no branch named '{Name}'."),
            enumerateCollection: true
        );
    }
}
