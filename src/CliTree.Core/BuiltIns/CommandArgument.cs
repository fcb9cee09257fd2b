using CliTree.Completion;
using CliTree.Parsing;

namespace CliTree.BuiltIns;

/// <summary>The argument by which <c>help</c> and <c>which</c> name another command.</summary>
internal static class CommandArgument
{
    public static Argument<string> Declare(string notation) => new(notation) { Completer = Complete };

    /// <summary>The command that the argument names, as a look for <paramref name="detail"/> finds it.</summary>
    public static CommandNode Find(CommandContext context, Argument<string> argument, Detail detail) =>
        Find(context, argument, context.Command.Inquiry.For(detail));

    public static CommandNode Find(CommandContext context, Argument<string> argument, Inquiry inquiry) =>
        CommandPath.Find(context.Command.Lineage[0].In(inquiry), context.GetAll(argument));

    private static Completions Complete(CompletionRequest request)
    {
        var group = request.Command.Lineage[0];
        foreach (var name in request.Words.SkipLast(1).Where(word => !word.StartsWith('-')))
        {
            if (CommandPath.Step(group, name) is not { } child)
            {
                return Completions.None;
            }

            group = child;
        }

        return LineCompleter.Commands(group, request.Word);
    }
}
