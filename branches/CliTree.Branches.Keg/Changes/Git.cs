using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>Runs git in a folder, with no shell between. It asks for passwords on the terminal itself.</summary>
internal sealed class Git(string folder, CommandContext run)
{
    /// <summary>What git printed, or null when it said no.</summary>
    public string? Ask(params string[] arguments) => Start(arguments) is (0, var output, _) ? output : null;

    /// <summary>What git printed.</summary>
    /// <exception cref="CliTreeException">It failed; the message is its own.</exception>
    public string Run(params string[] arguments)
    {
        var (exitCode, output, errors) = Start(arguments);
        if (exitCode != 0)
        {
            var message = $"git {arguments[0]} failed in {folder}:\n{errors}\n{output}".TrimEnd();
            throw new CliTreeException("GitFailed", TerminalText.Block(message));
        }

        return output;
    }

    private (int ExitCode, string Output, string Errors) Start(string[] arguments)
    {
        string[] words = ["-c", "merge.conflictStyle=merge", "-c", "core.quotePath=false", .. arguments];
        var (exitCode, output, errors) = run.RunForOutput(
            new ExternalProgram("git", words) { WorkingDirectory = folder }
        );
        return (exitCode, output.Trim(), errors.Trim());
    }
}
