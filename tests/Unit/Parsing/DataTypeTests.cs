using System.Globalization;
using System.Runtime.Versioning;
using CliTree.Parsing;

namespace CliTree.Tests.Parsing;

public sealed class DataTypeTests
{
    private static readonly Surroundings Here = new(
        "/work/here",
        new Dictionary<string, string> { ["HOME"] = "/home/me", ["DATA"] = "/data" }
    );

    [Theory]
    [InlineData("file", "a/../b", "/work/here/b", "")]
    [InlineData("folder", "~/x", "/home/me/x", "a\0")]
    [InlineData("path", "${DATA}/$UNSET/%DATA%", "/data/$UNSET/data", "")]
    [UnsupportedOSPlatform("windows", "its paths have no drive")]
    public void A_path_reads_the_same_in_every_culture(string name, string good, string printed, string bad) =>
        A_type_reads_the_same_in_every_culture(name, good, printed, bad);

    [Theory]
    [InlineData("bool", "YES", "true", "maybe")]
    [InlineData("int8", "-128", "-128", "128")]
    [InlineData("int16", "0x7f", "127", "1.0")]
    [InlineData("int", "+007", "7", "1,000")]
    [InlineData("int64", "-9223372036854775808", "-9223372036854775808", "9223372036854775808")]
    [InlineData("uint8", "255", "255", "-1")]
    [InlineData("uint16", "65535", "65535", "0x10000")]
    [InlineData("uint", "4294967295", "4294967295", " 1")]
    [InlineData("uint64", "18446744073709551615", "18446744073709551615", "")]
    [InlineData("float", "1.5e3", "1500", "1,5")]
    [InlineData("float32", ".25", "0.25", "1e99")]
    [InlineData("decimal", "0.10", "0.10", "NaN")]
    [InlineData("duration", "1.5h", "1h30m", "90")]
    [InlineData("duration", "01:30:00", "1h30m", "1h30")]
    [InlineData("duration", "-2d3ms", "-2d3ms", "99999999999d")]
    [InlineData("date", "2026-01-31", "2026-01-31", "01/02/2026")]
    [InlineData("time", "9:05", "09:05:00", "25:00")]
    [InlineData("datetime", "2026-01-31 14:30+02:00", "2026-01-31T14:30:00+02:00", "31.01.2026")]
    [InlineData("idle|busy", "IDLE", "idle", "0")]
    [InlineData("uri", "https://example.com/a?b", "https://example.com/a?b", "/tmp/x")]
    [InlineData("ip", "0:0::1", "::1", "1")]
    [InlineData("mask", "/20", "255.255.240.0", "255.0.255.0")]
    [InlineData("mac", "00-1A-2B-3C-4D-5E", "00:1a:2b:3c:4d:5e", "00:1a")]
    [InlineData("port", "8080", "8080", "0")]
    [InlineData("host:port", "[::1]:80", "[::1]:80", "example.com")]
    [InlineData("host:port=443", "example.com", "example.com:443", "a b:1")]
    [InlineData("key=value", "a=b=c", "a=b=c", "=b")]
    public void A_type_reads_the_same_in_every_culture(string name, string good, string printed, string bad)
    {
        var saved = CultureInfo.CurrentCulture;
        try
        {
            foreach (var culture in new[] { "en-US", "de-DE", "tr-TR", "ar-SA" })
            {
                CultureInfo.CurrentCulture = new CultureInfo(culture);
                var type = DataTypes.Find(name.ToUpperInvariant() is var upper && name.Contains('|') ? name : upper)!;
                Assert.True(type.TryParse(good, Here, out var value));
                Assert.Equal(printed, type.Format(value));
                Assert.False(type.TryParse(bad, Here, out _));
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = saved;
        }
    }

    [Theory]
    [InlineData("<int>  [min: 1025] [max: 65535]", "1025", "1024", "from 1025 to 65535")]
    [InlineData("<duration>  [max: 1h]", "60m", "61m", "at most 1h")]
    [InlineData("<date>  [min: 2026-01-01]", "2026-01-01", "2025-12-31", "at least 2026-01-01")]
    [InlineData("<text>  [min: 2]", "ab", "a", "at least 2 characters")]
    [InlineData(
        "<text>  Brackets [like these] are text [pattern: ^[a-c]+$]",
        "abc",
        "abd",
        "text that matches ^[a-c]+$"
    )]
    public void Bounds_hold_from_both_sides(string declared, string inside, string outside, string expected)
    {
        var tree = new CommandTree(Lines.Leaf("a", "--xy " + declared));
        Assert.StartsWith(": xy=", tree.Say("--xy " + inside));
        Assert.StartsWith($"Invalid value '{outside}' for --xy: expected {expected}.", tree.Refuse("--xy " + outside));
    }
}
