using CliTree.Discovery;
using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Clear, "CliTreeCache", SupportsShouldProcess = true)]
public sealed class ClearCliTreeCacheCommand : CliTreeCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string[]? Tree { get; set; }

    private protected override void Process()
    {
        var trees = TreesLike(Tree);
        var standard = DiskProbeCache.Standard(Surroundings);
        if (
            !ShouldProcess(
                Tree is null ? "every tree" : string.Join(", ", Tree),
                "Clear the cached answers of programs"
            )
        )
        {
            return;
        }

        trees.ForEach(tree => tree.Forget());
        try
        {
            trees
                .Select(tree => tree.Options.Cache ?? standard)
                .Concat(Tree is null ? [standard] : [])
                .Distinct()
                .ToList()
                .ForEach(cache => cache?.Clear());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CliTreeException(
                "CacheUnwritable",
                $"The cache could not be cleared: {failure.Message}",
                failure
            );
        }
    }
}
