using System.Reflection;
using CliTree.Execution;

namespace CliTree.Help;

/// <summary>Shows pages to the user, a line a result, as a program would print them.</summary>
internal static class HelpScreen
{
    public static void Show(CommandNode node, CommandHost host, int? levels = null)
    {
        var page = HelpPage.Of(node, levels);
        if (node.Describe(Discovery.Interest.Summary).Fault is { } fault)
        {
            node.Inquiry.Report(fault);
        }

        Runner.ReportProblems(node.Inquiry, host.Warn);
        var lines = node.Command.HasChildren && node.Tree.Options.Menu.Renderer is { } render ? [.. render(page).TrimEnd().ReplaceLineEndings("\n").Split('\n')] : TextPage.Render(page, host.Color);
        lines.ForEach(host.Write);
    }

    /// <summary>The version and the legal lines of the nearest command that has one.</summary>
    public static void ShowVersion(CommandNode node, CommandHost host)
    {
        var owner = node.Lineage.LastOrDefault(step => step.Command.Version is not null) ?? node.Lineage[0];
        var own = typeof(HelpScreen).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];
        foreach (var line in owner.Command.Legal.Prepend($"{owner.CommandLine} {owner.Command.Version ?? $"(no version given; CliTree {own})"}"))
        {
            host.Write(TerminalText.Line(line));
        }
    }
}
