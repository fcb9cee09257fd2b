using System.Runtime.Versioning;
using CliTree.Discovery;

namespace CliTree.Tests.Discovery;

/// <summary>The watch of Windows and macOS, run on whichever system this is.</summary>
public sealed class PortableWatchTests : IDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly FolderIndex index;
    private readonly string folder;

    public PortableWatchTests()
    {
        folder = sandbox.PathOf("tools");
        for (var i = 0; i < 40; i++)
        {
            Settle(sandbox.Write($"tools/file{i}", "aa"));
        }

        Settle(sandbox.Write("tools/group/clitree.yaml", "aa"));
        Directory.SetLastWriteTimeUtc(folder, DateTime.UnixEpoch);
        index = new FolderIndex(folder, "", Recognize) { StartWatch = PortableWatch.On };
    }

    public void Dispose()
    {
        index.StopWatching();
        sandbox.Dispose();
    }

    [Theory]
    [InlineData("file7", "file7")]
    [InlineData("group/clitree.yaml", "group")]
    [UnsupportedOSPlatform("wine", "Wine reports no change inside a subfolder")]
    public void An_alias_written_in_place_shows_although_the_stamp_is_the_same(string file, string name)
    {
        Assert.Empty(index.Starting("zz"));

        Settle(sandbox.Write("tools/" + file, "zz"));

        Assert.True(SpinWait.SpinUntil(() => index.Starting("zz").Any(), TimeSpan.FromSeconds(30)));
        Assert.Equal(name, Assert.Single(index.Starting("zz")).Name);
    }

    [Fact]
    public void A_new_file_shows_at_once()
    {
        Assert.Empty(index.Starting("zz"));

        sandbox.Write("tools/new", "zz");

        Assert.Equal("new", Assert.Single(index.Starting("zz")).Name);
    }

    [Fact]
    public void Tab_looks_only_at_what_it_offers()
    {
        // A subfolder is read again whenever it is looked at, so it tells whether every entry was.
        var read = new List<string>();
        Command? Counting(string path, string name, CliTree.Storage.FileStamp? stamp)
        {
            read.Add(name);
            return Recognize(path, name, stamp);
        }

        // A file's change time cannot be set, and one that is too recent has the file read again.
        var offered = Path.Join(folder, "file39");
        Assert.True(SpinWait.SpinUntil(() => CliTree.Storage.FileStamp.Of(offered)!.Value.IsSettled, 30_000));

        var counted = new FolderIndex(folder, "", Counting) { StartWatch = PortableWatch.On };
        Assert.Single(counted.Starting("file39"));
        Assert.Contains("group", read);
        read.Clear();

        Assert.Single(counted.Starting("file39"));

        counted.StopWatching();
        Assert.Empty(read);
    }

    private static void Settle(string path) => File.SetLastWriteTimeUtc(path, DateTime.UnixEpoch);

    private static Command? Recognize(string path, string name, CliTree.Storage.FileStamp? stamp) =>
        new(name) { Aliases = [File.ReadAllText(stamp!.Value.IsFolder ? Path.Join(path, "clitree.yaml") : path)] };
}
