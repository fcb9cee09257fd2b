using CliTree.Completion;
using CliTree.Parsing;

namespace CliTree.BuiltIns;

/// <summary>The argument by which <c>help</c> and <c>which</c> name another command.</summary>
internal static class CommandArgument
{
    public static Argument<string> Declare(string notation) =>
        new(notation)
        {
            Completer = request =>
                request
                    .Words.SkipLast(1)
                    .Where(word => !word.StartsWith('-'))
                    .Aggregate((CommandNode?)request.Command.Lineage[0], (at, name) =>
                        at is null ? null : CommandPath.Step(at, name)
                    )
                    is { } group
                    ? LineCompleter.Commands(group, request.Word)
                    : Completions.None,
        };

    /// <summary>The command that the argument names, as a look for <paramref name="interest"/> finds it.</summary>
    public static CommandNode Find(CommandContext context, Argument<string> argument, Interest interest) =>
        CommandPath.Find(
            context.Command.Lineage[0].In(context.Command.Inquiry.For(interest)),
            context.GetAll(argument)
        );
}
