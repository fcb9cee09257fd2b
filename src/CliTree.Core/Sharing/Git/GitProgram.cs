using System.Diagnostics;
using CliTree.Execution;
using CliTree.Help;
using CliTree.Processes;

namespace CliTree.Sharing;

/// <summary>How one call of git ended.</summary>
internal sealed record GitAnswer(int ExitCode, string Output, string Errors)
{
    public bool FailedWith(string words) => ExitCode != 0 && Errors.Contains(words, StringComparison.OrdinalIgnoreCase);
}

/// <summary>
/// The user's own git, with their credentials, proxies and URL rewrites, at work on a new bare repository.
/// No hook and no filter runs, whatever the fetched files or the user's settings ask for.
/// </summary>
/// <param name="draft">An empty folder of its own.</param>
/// <param name="url">The address of its remote, <c>origin</c>.</param>
/// <param name="surroundings">The user's environment.</param>
/// <param name="user">Is shown the progress, and may stop it.</param>
/// <param name="activity">What the progress is called.</param>
internal sealed class GitProgram(string draft, string url, Surroundings surroundings, IOnlooker user, string activity)
{
    /// <summary>The id of the failure when Ctrl+C has ended git.</summary>
    public const string Interrupted = "FetchInterrupted";

    private const int EndedByInterrupt = 130;

    private static readonly string[] Settings =
    [
        "core.fsmonitor=false",
        "core.sparseCheckout=false",
        "core.autocrlf=false",
        "core.eol=lf",
        "core.longpaths=true",
        "submodule.recurse=false",
        "fetch.recurseSubmodules=false",
        "gc.auto=0",
        "maintenance.auto=false",
        "protocol.ext.allow=never",
    ];

    // Inside a git hook, these would turn git on the user's own repository.
    private static readonly string[] RepositoryVariables =
    [
        "GIT_DIR",
        "GIT_WORK_TREE",
        "GIT_COMMON_DIR",
        "GIT_INDEX_FILE",
        "GIT_OBJECT_DIRECTORY",
        "GIT_ALTERNATE_OBJECT_DIRECTORIES",
        "GIT_QUARANTINE_PATH",
        "GIT_NAMESPACE",
        "GIT_SHALLOW_FILE",
        "GIT_GRAFT_FILE",
    ];

    private string format = "";

    private string Repository => Path.Join(draft, $"git-{format}");

    /// <summary>Makes a new, empty repository the one that later calls work on.</summary>
    public GitAnswer StartRepository(bool sha256)
    {
        format = sha256 ? "sha256" : "sha1";

        // This file beats every .gitattributes, by which a repository could call a filter that the user has defined.
        Directory.CreateDirectory(Path.Join(Repository, "info"));
        File.WriteAllText(Path.Join(Repository, "info", "attributes"), "* -filter\n");
        return Run("init", "--quiet", "--bare", "--template=");
    }

    /// <exception cref="CliTreeException">Git is missing, or Ctrl+C has ended it.</exception>
    public GitAnswer Run(params string[] arguments)
    {
        var start = Plan(arguments);

        // Git asks for a password at the terminal, which .NET leaves in raw mode for a child with three pipes.
        // It never reads its standard input. On Windows, sharing one that is being read would stall it.
        var pipes = OperatingSystem.IsWindows() ? Pipes.All : Pipes.Output | Pipes.Errors;
        using var process = start.Start(surroundings, pipes);
        try
        {
            var answer = Attend(process);
            if (answer.ExitCode == EndedByInterrupt)
            {
                throw new CliTreeException(Interrupted, $"{activity} was stopped.") { ExitCode = EndedByInterrupt };
            }

            return answer;
        }
        finally
        {
            if (!process.HasExited)
            {
                RunningProcess.Kill(process);
                process.WaitForExit(TimeSpan.FromSeconds(2));
            }
        }
    }

    private ProgramStart Plan(string[] arguments)
    {
        var git = ProgramSearch.Find("git", surroundings)
            ?? throw new CliTreeException("GitNotFound", $"{activity} needs git, which is not on PATH.");

        // As in a clone, the address is a remote's, by which the user's settings may choose credentials.
        string[] settings = [.. Settings, $"core.hooksPath={Path.Join(draft, "no-hooks")}", $"remote.origin.url={url}"];
        string[] words =
        [
            $"--git-dir={Repository}",
            .. settings.SelectMany(setting => new[] { "-c", setting }),
            .. arguments,
        ];
        var program = new ExternalProgram(git, words) { WorkingDirectory = draft };

        // Its messages are read to choose the next step, so they must be in English.
        return ProgramStart
            .Of(program, [], surroundings)
            .With(RepositoryVariables.Select(name => (name, (string?)null)))
            .With(("LANGUAGE", "en"), ("GIT_DEFAULT_HASH", format));
    }

    // The host is called on this thread only.
    private GitAnswer Attend(Process process)
    {
        if (process.StartInfo.RedirectStandardInput)
        {
            process.StandardInput.Close();
        }

        var output = process.StandardOutput.ReadToEndAsync();
        var remarks = new GitRemarks();
        var reading = remarks.ReadAll(process.StandardError);
        int? shown = null;
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(50)))
        {
            user.Cancellation.ThrowIfCancellationRequested();
            shown = Show(remarks.Percent, shown);
        }

        // A shared ssh connection can outlive git, and keep its standard error open.
        reading.Wait(TimeSpan.FromSeconds(process.ExitCode == 0 ? 0.2 : 2));
        if (Show(remarks.Percent, shown) is not null)
        {
            user.Progress(TerminalText.Line(activity), 100, 100);
        }

        return new GitAnswer(process.ExitCode, output.GetAwaiter().GetResult(), remarks.Text);
    }

    // A hundred would tell the host that the work is over, and git may have another phase to go.
    private int? Show(int? percent, int? shown)
    {
        if (percent is { } now && now != shown)
        {
            user.Progress(TerminalText.Line(activity), Math.Min(now, 99), 100);
        }

        return percent;
    }
}
