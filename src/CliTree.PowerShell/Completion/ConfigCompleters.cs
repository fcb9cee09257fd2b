using System.ComponentModel;
using CliTree.Completion;
using CliTree.Configuration;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Completion;

/// <summary>The keys of a tree's configuration.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ConfigKeyCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        tree is null
            ? []
            : ConfigLookup.Keys(new ConfigLayers(tree.Root(new Inquiry(tree, Surroundings, Detail.Run))), word);
}

/// <summary>The values that the line's key allows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ConfigValueCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        tree is null
            ? []
            : ConfigLookup
                .Values(
                    new ConfigLayers(tree.Root(new Inquiry(tree, Surroundings, Detail.Run))),
                    LiveValues.Text(Bound!["Key"]),
                    word
                )
                .Candidates;
}

/// <summary>The keys of a tree's variables.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class VariableKeyCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        tree is null ? [] : new Variables(tree.Root(new Inquiry(tree, Surroundings, Detail.Run))).Keys();
}
