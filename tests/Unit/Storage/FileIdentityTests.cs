using System.Diagnostics;
using System.Runtime.Versioning;
using CliTree.Storage;

namespace CliTree.Tests.Storage;

[UnsupportedOSPlatform("windows")]
public sealed class FileIdentityTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("clitree-").FullName;
    private readonly Surroundings plain = new("/", new Dictionary<string, string>());

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void A_stamp_agrees_with_dotnet_and_with_ls()
    {
        var path = Write("a", "12345");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.GroupExecute);

        var stamp = FileStamp.Of(path)!.Value;

        Assert.Equal((path, false, 5), (stamp.RealPath, stamp.IsFolder, stamp.Length));
        Assert.Equal(File.GetLastWriteTimeUtc(path).Ticks, stamp.Ticks);
        Assert.Equal(File.GetUnixFileMode(path), stamp.Mode);
        Assert.Equal($"{stamp.Inode} {path}", Run("ls", "-i", path));
        Assert.InRange(DateTime.UtcNow.Ticks - stamp.ChangeTicks, -TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute);
    }

    [Fact]
    public void A_stamp_follows_links_and_is_null_where_they_lead_nowhere()
    {
        File.CreateSymbolicLink(Path.Join(folder, "here"), folder);
        File.CreateSymbolicLink(Path.Join(folder, "loop"), "loop");
        File.CreateSymbolicLink(Path.Join(folder, "lost"), "missing");

        Assert.Equal(RealPaths.Of(folder), FileStamp.Of(Path.Join(folder, "here/"))?.RealPath);
        Assert.Null(FileStamp.Of(Path.Join(folder, "loop")));
        Assert.Null(FileStamp.Of(Path.Join(folder, "lost")));
    }

    [Fact]
    public void A_file_replaced_by_one_of_the_same_size_and_time_has_another_stamp()
    {
        var path = Write("a", "old");
        var first = FileStamp.Of(path);
        File.Move(Write("b", "new"), path, overwrite: true);
        var moved = FileStamp.Of(path);
        SpinWait.SpinUntil(() => moved!.Value.IsSettled);

        var rewritten = FileStamp.Of(Write("a", "NEW"));

        Assert.NotEqual(first, moved);
        Assert.NotEqual(moved, rewritten);
    }

    [Fact]
    public void A_new_file_is_the_current_users_and_a_missing_one_is_nobodys()
    {
        Assert.Equal(new FileOwner(Run("id", "-u"), true), FileOwner.Of(Write("a", ""), plain));
        Assert.Null(FileOwner.Of(Path.Join(folder, "missing"), plain));
    }

    [Fact]
    public void Another_users_file_is_ours_only_as_root_under_their_sudo()
    {
        var isRoot = Environment.IsPrivilegedProcess;
        var (path, owner) = isRoot ? (Write("a", ""), "4242") : ("/", "0");
        if (isRoot)
        {
            Run("chown", owner, path);
        }

        var underSudo = plain with { Variables = new Dictionary<string, string> { ["SUDO_UID"] = owner } };

        Assert.Equal(new FileOwner(owner, false), FileOwner.Of(path, plain));
        Assert.Equal(new FileOwner(owner, isRoot), FileOwner.Of(path, underSudo));
    }

    private static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        return process.StandardOutput.ReadToEnd().Trim();
    }

    private string Write(string name, string text)
    {
        var path = Path.Join(folder, name);
        File.WriteAllText(path, text);
        File.SetLastWriteTimeUtc(path, new DateTime(2020, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc));
        return path;
    }
}
