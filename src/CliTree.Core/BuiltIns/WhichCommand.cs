using CliTree.Parsing;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.BuiltIns;

/// <summary><c>acme which COMMAND...</c>.</summary>
internal static class WhichCommand
{
    private static readonly Option<bool> Follow = new("-s, --follow-symlinks  Show where links lead");
    private static readonly Argument<string> Target = CommandArgument.Declare("<command>...  The command or group");

    public static Command Declare(Command outline) =>
        outline with
        {
            Options = [Follow],
            Arguments = [Target],
            Action = Run,
        };

    private static void Run(CommandContext context)
    {
        var node = CommandArgument.Find(context, Target, Interest.Run);
        node = node.Outline.Expansion is { } words
            ? Route.Find(node.Parent!, words.Select(word => new Word(word))).OrThrow().Node
            : node;
        var path = node.Command switch
        {
            { Kind: CommandKind.Broken, Fault: { } fault } => throw fault.ToException(),
            { Kind: CommandKind.Mounted, Program: { } program } => ProgramStart
                .Of(program, [], context.Surroundings)
                .Path,
            { Source: { } source } => source,
            _ => throw new CliTreeException(
                "NoFile",
                $"'{node.CommandLine}' is {(node.IsBuiltIn ? "built in" : "embedded")}, and has no file."
            ),
        };
        context.Write(context.Get(Follow) ? RealPaths.Of(path) : path);
    }
}
