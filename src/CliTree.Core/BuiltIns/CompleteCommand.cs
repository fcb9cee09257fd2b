using CliTree.Completion;

namespace CliTree.BuiltIns;

/// <summary>
/// <c>acme complete [--] WORDS...</c> answers in Cobra's protocol; the last word is the one to complete.
/// </summary>
internal static class CompleteCommand
{
    public static Command Declare(Command outline) =>
        outline with
        {
            ParsesItself = true,
            Action = context =>
            {
                var words = context.Invocation.Words;
                var line = words is [{ Text: "--" }, _, ..] ? [.. words.Skip(1)] : words;
                var root = context.Command.Inquiry.ForTab().Root();
                context.WriteAll(DirectiveProtocol.Write(LineCompleter.Complete(root, line)));
            },
        };
}
