using CliTree.Execution;
using CliTree.Export;
using CliTree.Storage;

namespace CliTree.Launcher.Setup;

/// <summary>Where a shell looks for a tree's completion script.</summary>
/// <param name="Shell">The shell.</param>
/// <param name="Path">The script's file.</param>
/// <param name="LeftToDo">What the user may have to add to a start-up file.</param>
internal sealed record ShellTab(ExportFormat Shell, string Path, string LeftToDo = "")
{
    public string Name => Shell.ToString().ToLowerInvariant();

    /// <summary>For each shell that is on PATH.</summary>
    public static IEnumerable<ShellTab> For(string tree, Surroundings surroundings)
    {
        if (OperatingSystem.IsWindows() || surroundings.Home is not { } home)
        {
            return [];
        }

        var data = surroundings.Variable("XDG_DATA_HOME") ?? $"{home}/.local/share";
        var bash = $"{data}/bash-completion/completions/{tree}";
        ShellTab[] all =
        [
            new(ExportFormat.Bash, bash, " Without the bash-completion package, source it in ~/.bashrc."),
            new(ExportFormat.Zsh, $"{home}/.zfunc/_{tree}", " In ~/.zshrc, put fpath+=~/.zfunc ahead of compinit."),
            new(ExportFormat.Fish, $"{StandardFolders.Config(surroundings)}/fish/completions/{tree}.fish"),
        ];
        return all.Where(tab => ProgramSearch.Find(tab.Name, surroundings) is not null);
    }
}
