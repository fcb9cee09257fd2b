using System.Runtime.CompilerServices;
using CliTree.Storage;

namespace CliTree.Execution;

/// <summary>
/// <c>CLITREE_SELF</c>: a program that runs the command's own tree, so that a script can call its siblings. A host may
/// have to write that program first, so a script gets the variable only if its text names it.
/// </summary>
internal static class SelfVariable
{
    private const string Name = "CLITREE_SELF";

    public static void AddTo(Dictionary<string, string?> variables, CommandContext context)
    {
        if (IsWantedBy(context.Command))
        {
            variables[Name] = context.Host.LauncherOf(context.Command);
        }
        else if (context.Surroundings.Variables.ContainsKey(Name))
        {
            // An outer run's may lead to another tree.
            variables[Name] = null;
        }
    }

    private static bool IsWantedBy(CommandNode node) =>
        node.Command switch
        {
            { Kind: CommandKind.Script or CommandKind.PowerShell, Source: { } path } => IsNamedIn(path, node),
            { Kind: CommandKind.Mounted, Program: { } program } => program.Arguments.Any(IsNamedBy),

            // Searching a binary would cost more than it saves.
            var command => command.Kind == CommandKind.Executable,
        };

    private static bool IsNamedIn(string script, CommandNode node)
    {
        // A command's outline is made anew when its file changes.
        var searched = node.Inquiry.Memory.Of(() => new SearchedScripts()).Answers;
        var maxBytes = node.TreeOptions.Limits.FileBytes;
        return (bool)searched.GetValue(node.Outline, _ => TextFile.MayMention(script, Name, maxBytes));
    }

    private static bool IsNamedBy(string text) => text.Contains(Name, StringComparison.OrdinalIgnoreCase);

    private sealed class SearchedScripts
    {
        public ConditionalWeakTable<Command, object> Answers { get; } = [];
    }
}
