using CliTree.Help;

namespace CliTree.Execution;

/// <summary>The questions of one run under <c>--confirm</c>, and the answer that was given for all of them.</summary>
internal sealed class Confirmation
{
    private const string Choices = "[Y] Yes  [A] Yes to All  [N] No  [L] No to All (default is \"Y\"):";

    /// <summary>Set once the user has said yes or no to all.</summary>
    public bool? ForAll { get; set; }

    public static string Describe(string target, string action) =>
        TerminalText.Line($"Performing the operation \"{action}\" on target \"{target}\".");

    public static CliTreeException NobodyToAsk(string change, Exception? cause = null) =>
        new("ConfirmationUnavailable", $"--confirm needs a terminal to ask at, so this was not done: {change}", cause);

    /// <summary>Asks with PowerShell's choices, in a host that has only a plain prompt.</summary>
    public bool Ask(CommandHost host, string change)
    {
        while (ForAll is null)
        {
            var answer = host.Prompt($"{change}\n{Choices}") ?? throw NobodyToAsk(change);
            switch (answer.Trim().ToUpperInvariant())
            {
                case "" or "Y" or "YES":
                    return true;
                case "N" or "NO":
                    return false;
                case "A":
                    ForAll = true;
                    break;
                case "L":
                    ForAll = false;
                    break;
            }
        }

        return ForAll.Value;
    }
}
