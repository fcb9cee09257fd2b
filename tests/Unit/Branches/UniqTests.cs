using System.Globalization;
using CliTree.Branches.Uniq;

namespace CliTree.Tests.Branches;

public sealed class UniqTests
{
    private static readonly CommandTree Tree = new(new UniqBranch().Create());

    [Theory]
    [InlineData("uuid", "^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$")]
    [InlineData("base32", "^[0-9A-V]{32}$")]
    [InlineData("uid32", "^[0-9A-V]{32}$")]
    [InlineData("hex 9", "^[0-9a-f]{18}$")]
    [InlineData("randhex", "^[0-9a-f]{36}$")]
    public void Random_identifiers_have_their_form_and_do_not_repeat(string line, string form)
    {
        var made = Enumerable
            .Range(0, 200)
            .Select(_ => Assert.IsType<string>(Assert.Single(Run(line).Results)))
            .ToList();
        Assert.All(made, identifier => Assert.Matches(form, identifier));
        Assert.Distinct(made);
    }

    [Theory]
    [InlineData("isosec", "20060102150405")]
    [InlineData("isosect", "20060102T150405")]
    [InlineData("isonan", "20060102150405001200000")]
    [InlineData("isodate", "2006-01-02T15:04:05Z")]
    [InlineData("second", "1136214245")]
    [InlineData("epoch 60", "1136214305")]
    [InlineData("epoch -5", "1136214240")]
    public void Times_are_in_UTC_and_the_Gregorian_calendar(string line, string expected)
    {
        CultureInfo.CurrentCulture = new CultureInfo("th-TH");
        Assert.Equal([expected], Run(line).Results);
    }

    [Theory]
    [InlineData("hex 0")]
    [InlineData("hex many")]
    [InlineData("hex 2000000000")]
    public void A_count_that_cannot_be_met_is_a_usage_error(string line) =>
        Assert.IsType<UsageException>(Assert.Single(Run(line).Errors));

    private static MemoryHost Run(string line)
    {
        var host = new MemoryHost(
            new Surroundings(Path.GetTempPath(), new Dictionary<string, string>()) { Clock = new StoppedClock() }
        );
        Tree.Run(line.Split(' '), host);
        return host;
    }

    private sealed class StoppedClock : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone =>
            TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(9), null, null);

        public override DateTimeOffset GetUtcNow() =>
            new DateTimeOffset(2006, 1, 2, 15, 4, 5, TimeSpan.Zero).AddTicks(12_000);
    }
}
