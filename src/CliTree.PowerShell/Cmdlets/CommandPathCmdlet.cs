using CliTree.Parsing;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>A cmdlet that takes a tree and a path in it, or trees and commands from the pipeline.</summary>
public abstract class CommandPathCmdlet : CliTreeCmdlet
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string? Tree { get; set; }

    [Parameter(Position = 1, ValueFromRemainingArguments = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(CommandPathCompleter))]
    public string[] Path { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Whether a wildcard also matches hidden commands.</summary>
    private protected virtual bool IncludesHidden => false;

    /// <summary>Handles the node that the path names; with no path, the root or the piped command.</summary>
    private protected abstract void Visit(CommandNode node);

    private protected sealed override void Process()
    {
        var piped = LiveValues.Unwrap(InputObject);
        var trees = piped is CommandEntry entry
            ? [entry.Node.Tree]
            : TreesLike((piped?.ToString() ?? Tree) is { } name ? [name] : null);
        foreach (var tree in trees)
        {
            Look(tree, root =>
            {
                var matches = Matches(CommandPath.Find(root, (piped as CommandEntry)?.Node.Path ?? [])).ToList();
                ParallelProbing.Describe(matches, root.Inquiry);
                matches.ForEach(Visit);
            });
        }
    }

    private IEnumerable<CommandNode> Matches(CommandNode start)
    {
        if (!Path.Any(WildcardPattern.ContainsWildcardCharacters))
        {
            return [CommandPath.Find(start, Path)];
        }

        return Path.SelectMany(CommandPath.Split)
            .Aggregate<string, IEnumerable<CommandNode>>([start], (groups, part) =>
            {
                var pattern = new WildcardPattern(part, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
                return groups.SelectMany(group =>
                    group.Find(part) is { } exact
                        ? [exact]
                        : group
                            .Children()
                            .Where(child => pattern.IsMatch(child.Name) && (IncludesHidden || child.IsListed))
                );
            });
    }
}
