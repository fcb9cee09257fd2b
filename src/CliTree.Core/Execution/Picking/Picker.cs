using CliTree.Completion;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.Text;

namespace CliTree.Execution;

/// <summary><c>acme --pick</c>: finds a command of a group by typing, and finishes its line.</summary>
/// <param name="typed">The words ahead of the flag.</param>
/// <param name="start">The group that they lead to.</param>
internal sealed class Picker(List<Word> typed, Route start)
{
    private const string Flag = "--pick";
    private const int Cancelled = 130;

    /// <summary>The exit code of a line that ends here, because the user left or has it at the prompt.</summary>
    public int? ExitCode { get; private set; }

    /// <summary>Null unless the line ends in the flag, at a group where nothing else has a use for it.</summary>
    public static Picker? For(IReadOnlyList<Word> words, Inquiry inquiry)
    {
        if (words is not [.., { Text: Flag, Quoted: false, Value: null }])
        {
            return null;
        }

        List<Word> typed = [.. words.SkipLast(1)];
        var start = Route.Find(inquiry.Root(), typed, unfinished: true);
        var isAtGroup = start is { Unknown: null, Words: [], Node.Command.HasChildren: true };
        return isAtGroup && !TakesFlag(start.Node) ? new Picker(typed, start) : null;
    }

    /// <summary>The finished line. It is to run unless <see cref="ExitCode"/> is set.</summary>
    /// <exception cref="UsageException">There is no terminal.</exception>
    public List<Word> Pick(CommandHost host)
    {
        var group = start.Node.In(start.Node.Inquiry.For(Detail.Summary));
        if (!host.HasKeyboard || host.Surroundings.Variable("TERM") == "dumb")
        {
            throw new UsageException($"{Flag} needs a terminal. To list the commands, run: {group.CommandLine} --all");
        }

        var commands = CommandsOf(group);
        group.Inquiry.ReportProblems(host.Warn);
        try
        {
            var line = AskOnScreen(commands, host);
            if (ExitCode is null)
            {
                host.Inform(Shown(line));
                host.Picked([.. line.Skip(typed.Count)]);
            }

            return line;
        }
        catch (OperationCanceledException)
        {
            ExitCode = Cancelled;
            return [];
        }
    }

    private static bool TakesFlag(CommandNode group)
    {
        var fallback = group.Command.Default is { } name ? group.Find(name) : null;
        return group.Command is { IsRunnable: true, IsParsed: false }
            || group.Find(Flag) is not null
            || new FlagScope(fallback ?? group).Read(Flag) is not null;
    }

    private static Dictionary<Candidate, CommandNode> CommandsOf(CommandNode group)
    {
        var skipped = group.Depth == 0 ? 0 : group.FullName.Length + 1;
        var commands = new Dictionary<Candidate, CommandNode>();
        var nodes = TreeWalk.Below(group).Where(node => node.Command.IsRunnable || node.Command.Expansion is not null);
        foreach (var node in nodes.OrderBy(node => node.IsBuiltIn))
        {
            var item = MenuItem.Of(node, skipped);
            commands[new Candidate(item.Name, item.Summary)] = node;
        }

        return commands;
    }

    private List<Word> AskOnScreen(Dictionary<Candidate, CommandNode> commands, CommandHost host)
    {
        // Moving over a script must not run it for its help.
        var survey = start.Node.Inquiry.ForSurvey();
        var prompt = new ListPrompt(start.Node.CommandLine, [.. commands.Keys])
        {
            About = marked =>
                marked is null
                    ? []
                    :
                    [
                        .. UsageLine.Of(commands[marked].In(survey)).Select(usage => $"Usage: {usage}"),
                        marked.Description,
                    ],
        };
        using var screen = new PickerScreen();
        var line = new RequiredValues(typed, start, commands[prompt.Ask()].In(survey)).FinishLine();
        if (host.TryPutAtPrompt(start.Node.TreeName, line))
        {
            ExitCode = 0;
            return line;
        }

        PickerScreen.Show($"{Shown(line)}\n-- Enter runs it, Escape leaves.");
        while (PickerScreen.ReadKey().Key != ConsoleKey.Enter)
        {
            // Any other key is passed over.
        }

        return line;
    }

    private string Shown(List<Word> line) =>
        TerminalText.Line(
            string.Join(' ', line.Select(word => PosixQuoting.Quote(word.Text)).Prepend(start.Node.TreeName))
        );
}
