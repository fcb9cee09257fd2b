using CliTree.Completion;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Parsing;

/// <summary>The error for a word that names no command, with what the user may have meant.</summary>
internal static class UnknownCommand
{
    public const int Code = 81;
    private const int MostSuggestions = 5;

    // Fewer letters are found in almost every name.
    private const int ShortestSearch = 3;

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

        // Suggesting has listed the group, and so has met any file whose tasks are missing from it.
        var unread = group.Inquiry.TakeProblems().Where(problem => problem.Id == Problem.TaskFileFault);
        var lines = unread
            .Select(problem => problem.Message)
            .Prepend($"'{group.CommandLine} {word}' is not a command. {advice}");
        return new CliTreeException("UnknownCommand", string.Join('\n', lines.Select(TerminalText.Line)))
        {
            ExitCode = Code,
        };
    }

    private static IEnumerable<string> Suggest(CommandNode failed, string word)
    {
        // Suggesting is a glance: it probes nothing.
        var root = failed.Lineage[0].In(failed.Inquiry.For(Detail.Glance));
        var parts = word.Split(':', StringSplitOptions.RemoveEmptyEntries);
        var siblings = failed
            .Children()
            .Where(child => child.IsListed)
            .SelectMany(
                child => child.Outline.Aliases.Where(alias => !alias.StartsWith('-')).Prepend(child.Name),
                (child, name) => (child, name)
            )
            .ToLookup(pair => pair.name, pair => pair.child);
        var typos = Spelling.Near(parts.FirstOrDefault(word), siblings.Select(named => named.Key));
        var all = TreeWalk.Below(root).ToList();
        var namesakes = all.Where(node =>
            node.Name.Equals(parts.LastOrDefault(word), StringComparison.OrdinalIgnoreCase)
        );
        List<string> near =
        [
            .. typos.Select(name => siblings[name].First()).Concat(namesakes).Select(node => node.CommandLine),
        ];
        if (word.Length < ShortestSearch)
        {
            return near;
        }

        // Scattered letters are a weaker sign of what was meant than a typo, and a summary is the weakest.
        var query = string.Join(' ', parts);
        var own = all.FindAll(node => !node.IsBuiltIn);
        var likely =
            near.Count == 0 ? own : own.FindAll(node => node.Name.Contains(word, StringComparison.OrdinalIgnoreCase));
        near.AddRange(Search(likely.ConvertAll(node => new Candidate(node.FullName)), query, root));
        return near.Count > 0
            ? near
            : Search(own.ConvertAll(node => new Candidate(node.FullName, SummaryOf(node))), query, root);
    }

    private static IEnumerable<string> Search(List<Candidate> commands, string query, CommandNode root) =>
        FuzzySearch.Narrow(commands, query).Select(found => $"{root.Name} {found.Text}");

    private static string? SummaryOf(CommandNode node) =>
        node.Command.Kind == CommandKind.Untrusted ? null : node.Command.Summary;
}
