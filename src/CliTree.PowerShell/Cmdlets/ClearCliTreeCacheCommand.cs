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
        var target = Tree is null ? "every tree" : string.Join(", ", Tree);
        if (!ShouldProcess(target, "Clear the cached answers of programs"))
        {
            return;
        }

        var standard = DiskProbeCache.Standard(Surroundings);
        var caches = trees.ConvertAll(tree => tree.Options.Cache ?? standard);
        if (Tree is null)
        {
            caches.Add(standard);
        }

        trees.ForEach(tree => tree.Forget());
        try
        {
            foreach (var cache in caches.Distinct())
            {
                cache?.Clear();
            }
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
