using CliTree.Completion;
using CliTree.Discovery;
using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.BuiltIns;

/// <summary><c>acme help gh pr list</c>: the help of a mounted program's own subcommand.</summary>
internal static class SubcommandHelp
{
    /// <summary>Null unless the names lead into such a program, and its Tab offers each of those that are left.</summary>
    public static string? Of(CommandNode root, IReadOnlyList<string> names)
    {
        var node = root;
        var at = 0;
        for (; at < names.Count && CommandPath.Step(node, names[at]) is { } child; at++)
        {
            node = child;
        }

        List<string> words = [.. names.Skip(at)];
        if (
            words.Count == 0
            || node.Outline
                is not { Kind: CommandKind.Mounted, Completer: { } complete, Program: { Answers: ["--help"] } program }
        )
        {
            return null;
        }

        bool IsOffered(int index) =>
            complete(new CompletionRequest(node, "", [.. words[..index], ""]))
                .Candidates.Any(candidate => candidate.Text == words[index] && candidate.Kind != CandidateKind.Flag);
        program = CommandEnvironment.ApplyTo(program, node);
        var help = Enumerable.Range(0, words.Count).All(IsOffered)
            ? ProgramHelp.Ask(program, words, node.Inquiry)
            : null;
        return help is null ? null : TerminalText.Block(help).TrimEnd();
    }
}
