using System.Runtime.Versioning;

namespace CliTree.Tests.Platforms;

public class PlatformRulesTests
{
    [Theory]
    [InlineData(nameof(Samples.Plain), "windows", null)]
    [InlineData(nameof(Samples.Modes), "linux", null)]
    [InlineData(nameof(Samples.Modes), "windows", "it uses what windows lacks")]
    [InlineData(nameof(Samples.Inotify), "linux", null)]
    [InlineData(nameof(Samples.Inotify), "macos", "it is written for linux")]
    [InlineData(nameof(Samples.Owners), "windows", null)]
    [InlineData(nameof(Samples.Owners), "windows wine", "Wine lacks it")]
    public void A_test_is_skipped_by_its_tags(string test, string systems, string? reason)
    {
        var method = typeof(Samples).GetMethod(test)!;

        Assert.Equal(reason, PlatformRulesAttribute.ReasonToSkip(method, systems.Split(' ')));
    }

    private static class Samples
    {
        public static void Plain() { }

        [UnsupportedOSPlatform("windows")]
        public static void Modes() { }

        [SupportedOSPlatform("linux")]
        public static void Inotify() { }

        [UnsupportedOSPlatform("wine", "Wine lacks it")]
        public static void Owners() { }
    }
}
