using CliTree.Completion;

namespace CliTree.BuiltIns;

/// <summary><c>acme complete [--] WORDS...</c> answers in Cobra's protocol; the last word is the one to complete.</summary>
internal static class CompleteCommand
{
    public static Command Declare(Command outline) =>
        outline with
        {
            ParsesItself = true,
            Action = context =>
            {
                var words = context.Invocation.Words;
                context.WriteAll(
                    DirectiveProtocol.Write(
                        context.Command.Tree.Complete(
                            words is [{ Text: "--" }, _, ..] ? [.. words.Skip(1)] : words,
                            context.Surroundings
                        )
                    )
                );
            },
        };
}
