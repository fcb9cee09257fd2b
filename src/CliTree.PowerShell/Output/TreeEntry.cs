using CliTree.Discovery;

namespace CliTree.PowerShell;

/// <summary>A registered tree, as cmdlets show it.</summary>
public sealed class TreeEntry
{
    private readonly CommandTree tree;
    private readonly Surroundings surroundings;

    internal TreeEntry(CommandTree tree, Surroundings surroundings)
    {
        this.tree = tree;
        this.surroundings = surroundings;
    }

    public string Name => tree.Name;

    public string[] Path => [.. tree.Options.Paths];

    /// <summary>The address that it was registered with, less any password.</summary>
    public string? Repository => tree.Options.Repository?.PublicUrl;

    /// <summary>Read when asked for, as it may come from a manifest.</summary>
    public string? Summary => tree.Root(new Inquiry(tree, surroundings, Detail.Glance)).Command.Summary;

    public string Prefix => tree.Options.Prefix;

    public ProbeMode Probe => tree.Options.Probe;

    /// <summary>The names of its contracts, in order.</summary>
    public string[] Contracts => [.. tree.Options.Contracts.Select(contract => contract.Name)];

    /// <summary>PowerShell that makes the tree known in a job or another runspace, through Invoke-Expression.</summary>
    public string? Definition => Session.Portability.Of(tree)?.Definition();

    public override string ToString() => Name;
}
