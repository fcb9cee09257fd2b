using System.Diagnostics;
using System.Text;
using CliTree.Execution;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>Runs git in a folder, with no shell between. It asks for passwords on the terminal itself.</summary>
internal sealed class Git(string folder, CommandContext run)
{
    private readonly string program = ProgramSearch.Find("git", run.Surroundings)
        ?? throw new CliTreeException(
            "ProgramNotFound",
            "Publishing needs the program 'git', which was not found on PATH."
        )
        {
            ExitCode = 127,
        };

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
        var start = new ProcessStartInfo(
            program,
            ["-c", "merge.conflictStyle=merge", "-c", "core.quotePath=false", .. arguments]
        )
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        start.Environment.Clear();
        foreach (var (name, value) in run.Surroundings.Variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        run.Cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode, output.Result.Trim(), errors.Result.Trim());
    }
}
