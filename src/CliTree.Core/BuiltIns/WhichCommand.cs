using CliTree.Parsing;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.BuiltIns;

/// <summary><c>acme which [COMMAND...]</c>.</summary>
internal static class WhichCommand
{
    private static readonly Option<bool> Follow = new("-s, --follow-symlinks  Show where links lead");
    private static readonly Argument<string> Target = CommandArgument.Declare(
        "[<command>...]  The command or group; by default the tree's own folders"
    );

    public static Command Declare(Command outline) =>
        outline with
        {
            Options = [Follow],
            Arguments = [Target],
            Action = Run,
        };

    private static void Run(CommandContext context)
    {
        var node = CommandArgument.Find(context, Target, Detail.Run);
        if (node.Outline.Expansion is { } words)
        {
            node = Route.Find(node.Parent!, words.Select(word => new Word(word))).OrThrow().Node;
        }

        foreach (var path in PathsOf(node, context.Surroundings))
        {
            context.Write(context.Get(Follow) ? RealPaths.Of(path) : path);
        }
    }

    private static IEnumerable<string> PathsOf(CommandNode node, Surroundings surroundings)
    {
        if (node.Parent is null && node.TreeOptions.Paths.Count > 0)
        {
            return node.TreeOptions.Paths.Distinct();
        }

        return node.Command switch
        {
            { Kind: CommandKind.Broken, Fault: { } fault } => throw fault.ToException(),
            { Kind: CommandKind.Mounted, Program: { } program } => [ProgramStart.Of(program, [], surroundings).Path],
            { Source: { } source } => [source],
            _ => throw NoFile(node),
        };
    }

    private static CliTreeException NoFile(CommandNode node)
    {
        var kind = node.IsBuiltIn ? "built in" : "embedded";
        return new CliTreeException("NoFile", $"'{node.CommandLine}' is {kind}, and has no file.");
    }
}
