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
        foreach (var tree in TreesFor(piped))
        {
            Look(tree, root =>
            {
                var matches = Matches(CommandPath.Find(root, (piped as CommandEntry)?.Node.Path ?? [])).ToList();
                ParallelProbing.Describe(matches, root.Inquiry);
                matches.ForEach(Visit);
            });
        }
    }

    private List<CommandTree> TreesFor(object? piped)
    {
        if (piped is CommandEntry entry)
        {
            return [entry.Node.Tree];
        }

        var name = piped?.ToString() ?? Tree;
        return TreesLike(name is null ? null : [name]);
    }

    private IEnumerable<CommandNode> Matches(CommandNode start)
    {
        if (!Path.Any(WildcardPattern.ContainsWildcardCharacters))
        {
            return [CommandPath.Find(start, Path)];
        }

        IEnumerable<CommandNode> matches = [start];
        foreach (var part in Path.SelectMany(CommandPath.Split))
        {
            matches = matches.SelectMany(group => ChildrenLike(group, part));
        }

        return matches;
    }

    private IEnumerable<CommandNode> ChildrenLike(CommandNode group, string part)
    {
        if (group.Find(part) is { } exact)
        {
            return [exact];
        }

        var pattern = new WildcardPattern(part, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        return group.Children().Where(child => pattern.IsMatch(child.Name) && (IncludesHidden || child.IsListed));
    }
}
