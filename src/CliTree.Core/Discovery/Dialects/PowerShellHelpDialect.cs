using CliTree.Help;

namespace CliTree.Discovery;

/// <summary>A <c>.ps1</c>'s help block, for when <c>Get-Help</c> cannot see it or PowerShell is not at hand.</summary>
internal sealed class PowerShellHelpDialect : IHeaderDialect
{
    public string Name => "powershell";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        if (!script.IsPowerShell || HelpBlock.Of(script) is not { } help)
        {
            return null;
        }

        var (summary, description) = HelpBlock.Divide(help.Text("SYNOPSIS"), help.Text("DESCRIPTION"), script);
        return command with
        {
            Summary = summary,
            Description = description,
            Examples = [.. help.Texts("EXAMPLE")],
            Sections = [.. Section(help, "Inputs"), .. Section(help, "Outputs"), .. Section(help, "Notes")],
            Links = [.. help.Texts("LINK").Select(HelpLink.Parse)],
        };
    }

    private static HelpSection[] Section(HelpBlock help, string title)
    {
        var text = string.Join("\n\n", help.Texts(title.ToUpperInvariant()));
        return text.Length > 0 ? [new HelpSection(title, text)] : [];
    }
}
