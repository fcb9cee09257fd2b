using CliTree.Help;
using CliTree.Text;

namespace CliTree.Parsing;

/// <summary>The error for a word that names no command, with what the user may have meant.</summary>
internal static class UnknownCommand
{
    public const int Code = 81;
    private const int MostSuggestions = 5;

    public static CliTreeException In(CommandNode group, string word)
    {
        // A broken manifest or an unreadable folder is the likelier cause, and its message has the cure.
        if (group.Command.Fault is { } fault)
        {
            return new CliTreeException(
                fault.Id,
                $"'{TerminalText.Line(word)}' was not found in '{group.CommandLine}'. {fault.Message}"
            )
            {
                ExitCode = Code,
            };
        }

        var suggestions = Suggest(group, word).Distinct().Take(MostSuggestions).Select(line => $"'{line}'").ToList();
        var advice =
            suggestions.Count > 0
                ? $"Did you mean {string.Join(" or ", suggestions)}?"
                : $"Run '{group.CommandLine} --help' to see the commands.";
        if (group.Lineage[0].Command.Sources is [.., var last] && last.AdviceOnMissing(group.Path) is { } fetching)
        {
            advice += $" {fetching}";
        }

        return new CliTreeException(
            "UnknownCommand",
            TerminalText.Line($"'{group.CommandLine} {word}' is not a command. {advice}")
        )
        {
            ExitCode = Code,
        };
    }

    private static IEnumerable<string> Suggest(CommandNode failed, string word)
    {
        // Suggesting is a glance: it probes nothing.
        var root = failed.Lineage[0].In(failed.Inquiry.For(Interest.Glance));
        var parts = word.Split(':', StringSplitOptions.RemoveEmptyEntries);
        var siblings = failed
            .Children()
            .Where(child => child.IsListed)
            .SelectMany(
                child => child.Outline.Aliases.Where(alias => !alias.StartsWith('-')).Prepend(child.Name),
                (child, name) => (child, name)
            )
            .ToLookup(pair => pair.name, pair => pair.child);
        return Spelling
            .Near(parts.FirstOrDefault(word), siblings.Select(named => named.Key))
            .Select(name => siblings[name].First().CommandLine)
            .Concat(
                TreeWalk
                    .Below(root)
                    .Where(node => node.Name.Equals(parts.LastOrDefault(word), StringComparison.OrdinalIgnoreCase))
                    .Select(node => node.CommandLine)
            );
    }
}
