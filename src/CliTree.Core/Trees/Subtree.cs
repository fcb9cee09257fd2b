using CliTree.Parsing;

namespace CliTree;

/// <summary>Multicall: a part of one tree as a command that can stand elsewhere, or be a root.</summary>
public static class Subtree
{
    /// <summary>
    /// The node as a command. It is looked up again at each use, and keeps the options and hooks of the groups above
    /// it.
    /// </summary>
    public static Command Of(CommandNode node)
    {
        var tree = node.Tree;
        var path = node.Path;
        return node.Describe(Detail.Glance) with
        {
            Hidden = false,
            Describe = (placed, detail, inquiry) =>
            {
                var root = tree.Root(new Inquiry(tree, inquiry.Surroundings, detail));
                return WithInheritance(CommandPath.Find(root, path), placed);
            },
        };
    }

    private static Command WithInheritance(CommandNode found, Command placed)
    {
        var lineage = found.Lineage.Select(ancestor => ancestor.Command).ToList();
        var inherited = found.Command.IsParsed
            ? found.OptionsInScope().Except(found.Command.Options).Where(option => !option.FeedsConfig)
            : [];
        return found.Command.MergedWith(new Command(placed.Name) { Options = [.. inherited] }) with
        {
            Name = placed.Name,
            Summary = placed.Summary ?? found.Command.Summary,
            Hidden = placed.Hidden,
            Environments = found.Command.IsRunnable
                ? CommandEnvironment.Around(found)
                : [.. lineage.SelectMany(command => command.Environments)],
            Initialize = Chain(lineage.Select(command => command.Initialize)),
            Before = Chain(lineage.Select(command => command.Before)),
            After = Chain(lineage.Select(command => command.After).Reverse()),
        };
    }

    private static Action<CommandContext>? Chain(IEnumerable<Action<CommandContext>?> hooks) =>
        hooks.Aggregate((first, second) => first + second);
}
