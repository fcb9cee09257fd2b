using CliTree.Completion;

namespace CliTree.BuiltIns;

/// <summary>
/// <c>acme complete [--] WORDS...</c> answers in Cobra's protocol; the last word is the one to complete.
/// The exported shell scripts call <c>acme --complete --shell=NAME LINE</c>.
/// </summary>
internal static class CompleteCommand
{
    public static Command Declare(Command outline) => outline with
    {
        ParsesItself = true,
        Action = context =>
        {
            var words = context.Invocation.Words;
            context.WriteAll(words is [{ Text: "--shell=bash" or "--shell=zsh" or "--shell=fish" } shell, var line]
                ? ShellCompletion.Answer(context.Command.Tree, shell.Text.Split('=')[1], line.Text, context.Surroundings)
                : DirectiveProtocol.Write(context.Command.Tree.Complete(words is [{ Text: "--" }, _, ..] ? [.. words.Skip(1)] : words, context.Surroundings)));
        },
    };
}
