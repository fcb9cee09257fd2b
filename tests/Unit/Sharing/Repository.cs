using System.Diagnostics;

namespace CliTree.Tests.Sharing;

/// <summary>A real git repository in a sandbox.</summary>
internal sealed class Repository
{
    private readonly Sandbox box;
    private readonly string name;

    public Repository(Sandbox box, string name = "origin", params string[] initFlags)
    {
        this.box = box;
        this.name = name;
        Path = Directory.CreateDirectory(box.PathOf(name)).FullName;
        Git(["init", "--quiet", "--initial-branch=main", .. initFlags]);
    }

    public string Path { get; }

    /// <summary>Commits a script that prints a text, and returns the commit.</summary>
    public string Publish(string script, string text)
    {
        box.Script($"{name}/{script}", $"echo {text}");
        return Commit();
    }

    public string Commit()
    {
        Git("add", "--all");
        Git("-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--allow-empty", "-qm", "Change");
        return Git("rev-parse", "HEAD");
    }

    public void GoOffline() => Directory.Move(Path, Path + ".away");

    public void GoOnline() => Directory.Move(Path + ".away", Path);

    public string Git(params string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments) { WorkingDirectory = Path, RedirectStandardOutput = true };
        start.Environment.Clear();
        start.Environment["PATH"] = Environment.GetEnvironmentVariable("PATH");
        using var git = Process.Start(start)!;
        var output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        Assert.Equal(0, git.ExitCode);
        return output.Trim();
    }
}
