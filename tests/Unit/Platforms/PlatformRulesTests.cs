using System.Runtime.Versioning;
using System.Text.Json.Nodes;

namespace CliTree.Tests.Platforms;

public class PlatformRulesTests
{
    [Theory]
    [InlineData(nameof(Samples.Plain), "windows", null)]
    [InlineData(nameof(Samples.Modes), "linux", null)]
    [InlineData(nameof(Samples.Modes), "windows", "it uses what windows lacks")]
    [InlineData(nameof(Samples.Inotify), "linux", null)]
    [InlineData(nameof(Samples.Inotify), "macos", "it is written for linux")]
    [InlineData(nameof(Samples.Listed), "windows", null)]
    [InlineData(nameof(Samples.Listed), "windows wine", "Wine lacks it")]
    public void A_test_is_skipped_by_its_attributes_or_by_the_list(string test, string systems, string? reason)
    {
        var skips = JsonNode.Parse("""{ "windows": {}, "wine": { "Wine lacks it": ["Samples.Lis*"] } }""")!;
        var method = typeof(Samples).GetMethod(test)!;

        Assert.Equal(reason, PlatformRulesAttribute.ReasonToSkip(method, systems.Split(' '), skips));
    }

    private static class Samples
    {
        public static void Plain() { }

        [UnsupportedOSPlatform("windows")]
        public static void Modes() { }

        [SupportedOSPlatform("linux")]
        public static void Inotify() { }

        public static void Listed() { }
    }
}
