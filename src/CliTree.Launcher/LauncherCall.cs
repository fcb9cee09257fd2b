using CliTree.Discovery;
using CliTree.Export;
using CliTree.Launcher.Definition;
using CliTree.Launcher.PowerShell;
using CliTree.Storage;

namespace CliTree.Launcher;

/// <summary>One call of a launcher, from another shell.</summary>
/// <param name="path">The launcher, or the link to it that was called.</param>
/// <param name="words">Its arguments.</param>
/// <param name="caller">This process.</param>
internal sealed class LauncherCall(string path, string[] words, Caller caller)
{
    private const int LongestLauncher = 8 * 1024 * 1024;

    private string CalledAs =>
        OperatingSystem.IsWindows() ? Path.GetFileNameWithoutExtension(path) : Path.GetFileName(path);

    public int Run()
    {
        using var host = new NativeLauncherHost(CalledAs, caller) { Launcher = path };
        try
        {
            var launcher = ReadLauncher();
            host.Name = launcher.Tree;
            host.Pwsh = new Pwsh(launcher, path, words, caller);
            return Answer(TreeOf(launcher, host.Pwsh, host.WarnLater), host);
        }
        catch (CliTreeException beforeTheRun)
        {
            host.WriteError(beforeTheRun);
            return beforeTheRun.ExitCode;
        }
        finally
        {
            caller.Leaving?.Invoke();
        }
    }

    private NativeLauncherText ReadLauncher() =>
        NativeLauncherText.Read(TextFile.DecodeLeniently(TextFile.ReadBytes(path, LongestLauncher)))
        ?? throw new CliTreeException(
            "TreeNotFound",
            $"'{path}' is no launcher, or has lost its end. Install it again."
        );

    private int Answer(CommandTree tree, NativeLauncherHost host)
    {
        var line = LauncherLine.Read(tree, CalledAs, words, caller.Requested, caller.Surroundings);
        if (line.Candidates is not null)
        {
            host.Write(line.Candidates.Length == 0 ? null : string.Join(Environment.NewLine, line.Candidates));
            return 0;
        }

        host.Request = line.Request;
        using var run = tree.NewRun(host);
        return host.ExitCodeFor(run.Run(line.Words));
    }

    private CommandTree TreeOf(NativeLauncherText launcher, Pwsh pwsh, Action<string> warn)
    {
        var cacheFolder = CacheFile.StandardFolder(caller.Surroundings);
        var scripts = new KeptScripts(pwsh, cacheFolder) { IsAboutToRun = IsAboutToRun };
        var standard = new TreeOptions
        {
            Contracts = [Contracts.Default[0], scripts, .. Contracts.Default.Skip(1)],
            Menu = new() { Lack = node => node.Command.HostTarget is null || pwsh.IsInstalled ? null : "pwsh" },
            FindBranch = name => CommandCalls.Branch(name) ?? throw pwsh.TakeOver($"The branch '{name}'"),
        };
        if (cacheFolder is not null)
        {
            var index = new DiskIndex(cacheFolder, launcher.Definition, () => pwsh.Build, caller.Surroundings);
            standard = standard with { FolderCache = index.CacheOf, SynopsisFile = index.SynopsisOf };
            caller.Leaving = index.Save;
        }

        try
        {
            return scripts.Tree = RegisterCall.Tree(CallReader.Read(launcher.Definition), standard, warn);
        }
        catch (OnlyPowerShellException)
        {
            throw pwsh.TakeOver($"The tree '{launcher.Tree}'");
        }
    }

    // A wrong guess costs time only.
    private bool IsAboutToRun(FoundFile script) =>
        words.Prepend(CalledAs).Contains(script.Stem, StringComparer.OrdinalIgnoreCase)
        && !words.Any(word => word is "help" or "--help" or "-h" or "complete" or "--complete")
        && caller.Surroundings.Variable("COMP_LINE") is null;
}
