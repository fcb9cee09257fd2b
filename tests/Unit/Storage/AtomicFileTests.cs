using System.Runtime.Versioning;
using System.Text;
using CliTree.Storage;

namespace CliTree.Tests.Storage;

[UnsupportedOSPlatform("windows")]
public sealed class AtomicFileTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void New_files_and_folders_are_private_and_nothing_else_is_left()
    {
        var path = sandbox.PathOf("a/b/file");
        Assert.True(AtomicFile.Update(path, 100, _ => "new"));
        Assert.Equal([path], Directory.GetFileSystemEntries(sandbox.PathOf("a/b")));
        Assert.Equal(
            ["700", "700", "600"],
            new[] { "a", "a/b", "a/b/file" }.Select(name =>
                Convert.ToString((int)File.GetUnixFileMode(sandbox.PathOf(name)), 8)
            )
        );
    }

    [Fact]
    public void A_link_and_a_mode_survive()
    {
        var target = sandbox.Write("dotfiles/file", "old");
        File.SetUnixFileMode(target, (UnixFileMode)Convert.ToInt32("664", 8));
        var link = File.CreateSymbolicLink(sandbox.PathOf("link"), "dotfiles/file");
        AtomicFile.Update(link.FullName, 100, old => old.Text + " new");
        Assert.Equal(
            ("dotfiles/file", "old new", "664"),
            (
                new FileInfo(link.FullName).LinkTarget,
                File.ReadAllText(target),
                Convert.ToString((int)File.GetUnixFileMode(target), 8)
            )
        );
    }

    [Fact]
    public void Racing_updates_lose_nothing()
    {
        var path = sandbox.PathOf("count");
        var writers = Enumerable
            .Range(0, 6)
            .Select(_ => new Thread(() =>
                Enumerable.Range(0, 20).ToList().ForEach(_ => AtomicFile.Update(path, 1000, old => old.Text + "x"))
            ))
            .ToList();
        writers.ForEach(writer => writer.Start());
        writers.ForEach(writer => writer.Join());
        Assert.Equal(120, File.ReadAllText(path).Length);
    }

    [Fact]
    public void A_link_shares_its_target_s_lock_until_that_is_released()
    {
        var link = File.CreateSymbolicLink(sandbox.PathOf("link"), "file").FullName;
        using (FileLock.Acquire(sandbox.PathOf("file")))
        {
            Assert.Equal("FileLocked", Assert.Throws<CliTreeException>(() => FileLock.Acquire(link, TimeSpan.Zero)).Id);
        }

        Assert.True(AtomicFile.Update(link, 100, _ => "new"));
    }

    [Fact]
    public void What_a_killed_writer_left_is_cleared_away()
    {
        var path = sandbox.Write("file", "old");
        sandbox.Write(".file.lock", "");
        sandbox.Write(".file.new.tmp", "half a wri");
        AtomicFile.Update(path, 100, _ => "new");
        Assert.Equal([path], Directory.GetFileSystemEntries(sandbox.Root));
        Assert.Equal("new", File.ReadAllText(path));
    }

    [Fact]
    public void A_write_that_cannot_be_made_names_the_file_and_leaves_it()
    {
        var path = sandbox.Write("file", "old");
        Directory.CreateDirectory(sandbox.PathOf(".file.new.tmp/in-the-way"));
        Assert.StartsWith(
            path + ": the file was not written.",
            Assert.Throws<CliTreeException>(() => AtomicFile.Update(path, 100, _ => "new")).Message
        );
        Assert.Equal(
            "LimitExceeded",
            Assert.Throws<CliTreeException>(() => AtomicFile.Update(path, 3, _ => "four")).Id
        );
        Assert.Equal(
            "InvalidText",
            Assert.Throws<CliTreeException>(() => AtomicFile.Update(path, 100, _ => "\uD800")).Id
        );
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void A_read_only_file_is_not_replaced()
    {
        var path = sandbox.Write("file", "old");
        File.SetUnixFileMode(path, UnixFileMode.UserRead);
        Assert.Contains(
            "read-only",
            Assert.Throws<CliTreeException>(() => AtomicFile.Replace(path, Encoding.UTF8.GetBytes("new"))).Message
        );
    }
}
