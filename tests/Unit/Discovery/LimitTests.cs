namespace CliTree.Tests.Discovery;

/// <summary>Each default limit, just inside and just past it.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData(0, "Found")]
    [InlineData(64, null)]
    public void A_header_is_read_as_far_as_64_KiB(int past, string? summary)
    {
        const string Line = "\n# SUMMARY: Found";
        sandbox.Script("t/x", new string('#', (64 * 1024) - "#!/bin/sh\n".Length - Line.Length + past) + Line);
        Assert.Equal(summary, Tree().Root(sandbox.Surroundings()).Find("x")!.Command.Summary);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void A_probe_may_print_4_MiB(int past, bool refused)
    {
        sandbox.Script("t/x", $"yes | head -c {(4 * 1024 * 1024) + past}\n# ANSWERS: --summary");
        Assert.Equal(
            refused,
            Problems(new Limits { ProbeTime = TimeSpan.FromMinutes(1) }).Contains("limit of 4194304 bytes (ProbeBytes)")
        );
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(60, false)]
    public void A_probe_has_2_seconds_unless_that_is_raised(int seconds, bool refused)
    {
        Assert.Equal(TimeSpan.FromSeconds(2), new Limits().ProbeTime);
        sandbox.Script("t/x", "sleep 2.5; echo Slow\n# ANSWERS: --summary");
        Assert.Equal(
            refused,
            Problems(new Limits { ProbeTime = TimeSpan.FromSeconds(seconds) })
                .Contains("timed out at the limit of 2 s (ProbeTime)")
        );
    }

    [Fact]
    public void Tab_offers_what_it_has_when_its_time_is_up()
    {
        sandbox.Script("t/x", "sleep 600\n# ANSWERS: --complete");
        sandbox.Write(
            "t/clitree.yaml",
            "commands: { m: { exec: ./x, complete: cobra, commands: { sub: { exec: echo } } } }"
        );
        Assert.Equal(
            "sub",
            Tree(new Limits { ProbeTime = TimeSpan.FromHours(1), TabTime = TimeSpan.FromSeconds(0.5) })
                .Tab("m ", sandbox.Surroundings())
        );
    }

    [Theory]
    [InlineData(32, true)]
    [InlineData(33, false)]
    public void A_tree_may_be_32_deep(int depth, bool allowed)
    {
        var path = string.Concat(Enumerable.Repeat("d/", depth - 1)) + "x";
        sandbox.Script("t/" + path, "echo deep");
        var line = path.Replace('/', ' ');
        Assert.Contains(
            allowed ? "deep" : "limit of 32 levels (Depth)",
            allowed ? Tree().Say(line, sandbox.Surroundings()) : Tree().Refuse(line, 1, sandbox.Surroundings())
        );
        Assert.Equal(!allowed, Problems().Contains("(Depth)"));
        Assert.Equal("deep", Tree(new Limits { Depth = 33 }).Say(line, sandbox.Surroundings()));
    }

    [Theory]
    [InlineData(32, true)]
    [InlineData(33, false)]
    public void Shortcuts_may_expand_32_times(int length, bool allowed)
    {
        sandbox.Script($"t/s{length}", "echo arrived");
        sandbox.Write(
            "t/clitree.yaml",
            "shortcuts:\n" + string.Concat(Enumerable.Range(0, length).Select(step => $"  s{step}: s{step + 1}\n"))
        );
        Assert.Contains(
            allowed ? "arrived" : "limit of 32 (Depth)",
            allowed ? Tree().Say("s0", sandbox.Surroundings()) : Tree().Refuse("s0", 1, sandbox.Surroundings())
        );
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void A_manifest_may_have_8_MiB(int past, bool refused)
    {
        sandbox.Write("t/clitree.yaml", "summary: x\n".PadRight((8 * 1024 * 1024) + past, '#'));
        Assert.Equal(refused, Problems().Contains("clitree.yaml") && Problems().Contains("FileBytes"));
    }

    private CommandTree Tree(Limits? limits = null) =>
        new("a", new TreeOptions { Paths = [sandbox.PathOf("t")], Limits = limits ?? new Limits() });

    private string Problems(Limits? limits = null) =>
        string.Join('\n', Tree(limits).Test(sandbox.Surroundings()).Select(problem => problem.Message));
}
