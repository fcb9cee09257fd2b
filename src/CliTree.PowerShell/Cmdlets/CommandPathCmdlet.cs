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
    [ValidateNotNull]
    [ArgumentCompleter(typeof(CommandPathCompleter))]
    public string[] Path { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Whether a wildcard also matches hidden commands.</summary>
    private protected virtual bool IncludesHidden => false;

    /// <summary>How far down the last name of a path with wildcards is looked for.</summary>
    private protected virtual int Levels => 1;

    /// <param name="node">What the path names; with no path, the root or the piped command.</param>
    /// <param name="isNamed">Whether there is a path.</param>
    private protected abstract void Visit(CommandNode node, bool isNamed);

    private protected sealed override void Process()
    {
        var piped = LiveValues.Unwrap(InputObject);
        var command = piped as CommandEntry;
        var name = command?.Tree ?? piped?.ToString() ?? Tree;
        foreach (var tree in command is null ? TreesLike(name is null ? null : [name]) : [command.Node.Tree])
        {
            // The pipeline has given the tree, so the line's first word starts the path, unless it repeats the tree.
            var startsPath = piped is not null && Tree is not null && !Repeats(tree, Tree);
            string[] path = startsPath ? [Tree!, .. Path] : Path;
            Look(tree, root =>
            {
                var matches = Matches(CommandPath.Find(root, command?.Node.Path ?? []), path).ToList();
                ParallelProbing.Describe(matches, root.Inquiry);
                matches.ForEach(node => Visit(node, isNamed: path.Length > 0));
            });
        }
    }

    private static bool Repeats(CommandTree tree, string word) =>
        tree.Name.Equals(word, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<CommandNode> Matches(CommandNode start, string[] path)
    {
        if (!path.Any(WildcardPattern.ContainsWildcardCharacters))
        {
            return [CommandPath.Find(start, path)];
        }

        var parts = path.SelectMany(CommandPath.Split).ToArray();
        IEnumerable<CommandNode> groups = [start];
        foreach (var part in parts[..^1])
        {
            groups = groups.SelectMany(group => Like(group, part, levels: 1));
        }

        return groups.SelectMany(group => Like(group, parts[^1], Levels));
    }

    private IEnumerable<CommandNode> Like(CommandNode group, string part, int levels)
    {
        if (group.Find(part) is { } exact)
        {
            return [exact];
        }

        var goesDeeper = levels > 1 && group.Depth + 1 < group.TreeOptions.Limits.Depth;
        return group
            .Children()
            .Where(child => IncludesHidden || child.IsListed)
            .SelectMany(child =>
                Wildcards.Matches(part, child.Name) ? [child]
                : goesDeeper ? Like(child, part, levels - 1)
                : []
            );
    }
}
