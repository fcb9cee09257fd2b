using CliTree.Storage;

namespace CliTree.Tests.Storage;

public sealed class CacheFileTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void It_holds_for_its_own_version_only()
    {
        Kept("1").Write(archive => archive.Text("text"));

        Assert.Equal("text", Kept("1").Read()?.Text(""));
        Assert.Null(Kept("2").Read());
    }

    [Fact]
    public void Any_changed_bit_or_lost_end_reads_as_nothing()
    {
        Kept("1").Write(archive => archive.Text("a text that is longer than two words"));
        var path = Assert.Single(Directory.GetFiles(sandbox.PathOf("cache")));
        var whole = File.ReadAllBytes(path);

        for (var i = 0; i < whole.Length; i++)
        {
            File.WriteAllBytes(path, [.. whole[..i], (byte)(whole[i] ^ (1 << (i % 8))), .. whole[(i + 1)..]]);
            Assert.Null(Kept("1").Read());
            File.WriteAllBytes(path, whole[..i]);
            Assert.Null(Kept("1").Read());
            File.WriteAllBytes(path, new byte[i]);
            Assert.Null(Kept("1").Read());
        }
    }

    private CacheFile Kept(string version) => new(sandbox.PathOf("cache"), "subject", version);
}
