using CliTree.Storage;

namespace CliTree.Tests.Storage;

/// <summary>Two writes within one tick of the file system's clock have one stamp, so a recent stamp proves nothing.</summary>
public sealed class SettledStampTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_stamp_in_whole_seconds_is_not_trusted_while_its_second_may_still_be_current()
    {
        var path = sandbox.Write("file", "one");
        var now = DateTime.UtcNow;
        var nextSecond = now.AddTicks(TimeSpan.TicksPerSecond - (now.Ticks % TimeSpan.TicksPerSecond));
        File.SetLastWriteTimeUtc(path, nextSecond.AddSeconds(1));

        Assert.False(FileStamp.Of(path)!.Value.IsSettled);
    }

    [Fact]
    public void An_old_stamp_is_trusted()
    {
        var path = sandbox.Write("file", "one");
        File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddHours(-1));

        Assert.True(SpinWait.SpinUntil(() => FileStamp.Of(path)!.Value.IsSettled, TimeSpan.FromSeconds(10)));
    }
}
