using CliTree.Parsing;

namespace CliTree.Sharing;

/// <summary>
/// The words that already lead somewhere in one of the tree's groups: a name in any letter case, an alias, a shortcut,
/// or <c>db:migrate</c>.
/// </summary>
/// <param name="treeGroup">The group as it is outside the project.</param>
/// <param name="prefix">What most of the words that will be asked about start with.</param>
internal sealed class TakenWords(CommandNode treeGroup, string prefix)
{
    // A search that misses reads every alias of the tree's group, so one look serves all words with the prefix.
    private HashSet<string> Listed =>
        field ??= treeGroup
            .Gather(source => source.Starting(prefix))
            .SelectMany(command => command.Aliases.Prepend(command.Name))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>Where the word leads in the tree, if anywhere.</summary>
    public CommandNode? RivalOf(string word)
    {
        var isCovered = word.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) && !word.Contains(':');
        if (!isCovered || Listed.Contains(word))
        {
            return CommandPath.Step(treeGroup, word);
        }

        // A list leaves out two spellings: a file's whole name, and the start of a name that a separator splits.
        var mayBeSpelling = word.Contains('.') || Listed.Count > 0;
        var isSpelling = mayBeSpelling && treeGroup.Gather(own => own.Named(word)).Count > 0;
        return isSpelling ? CommandPath.Step(treeGroup, word) : null;
    }
}
