using System.Reflection;
using CliTree.Help;
using CliTree.Sharing;

namespace CliTree.Execution;

/// <summary>Shows pages to the user, a line a result, as a program would print them.</summary>
internal static class HelpScreen
{
    public static void Show(CommandNode node, CommandHost host, int? levels = null, UsageStyle? style = null)
    {
        var page = HelpPage.Of(node, levels, style);
        if (node.Describe(Detail.Summary).Fault is { } fault)
        {
            node.Inquiry.Report(fault);
        }

        if (HeaderEncoding.Check(page.Node) is { } guess)
        {
            host.Warn(TerminalText.Line(guess.Message));
        }

        Show(node, host, page.Lines);
    }

    /// <summary>Shows what <paramref name="draw"/> gives for a width and a choice of colour, after the problems that looking at the node met.</summary>
    public static void Show(CommandNode node, CommandHost host, Func<int?, bool, List<string>> draw)
    {
        node.Inquiry.ReportProblems(host.Warn);

        // A terminal that reports no size is as good as a pipe.
        var width = host.TerminalWidth is > 0 and var cells ? cells : (int?)null;
        var lines = draw(width, host.Color);
        if (
            width is null
            || host.TerminalHeight is not (> 0 and var height)
            || lines.Count < height
            || !Pager.TryShow(lines, host.Surroundings)
        )
        {
            lines.ForEach(host.Write);
        }
    }

    /// <summary>The version and the legal lines of the nearest command that has one.</summary>
    public static void ShowVersion(CommandNode node, CommandHost host)
    {
        var owner = node.Lineage.LastOrDefault(step => step.Command.Version is not null) ?? node.Lineage[0];
        var own = typeof(HelpScreen)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];
        foreach (
            var line in owner.Command.Legal.Prepend(
                $"{owner.CommandLine} {owner.Command.Version ?? $"(no version given; CliTree {own})"}"
            )
        )
        {
            host.Write(new Placeholders(owner).Line(line));
        }

        foreach (var source in (Shares.In(node.Lineage[0])?.Sources ?? []).DistinctBy(source => source.Id))
        {
            host.Write(TerminalText.Line($"{source.Declared} {source.InUse ?? "(not fetched yet)"}"));
        }
    }
}
