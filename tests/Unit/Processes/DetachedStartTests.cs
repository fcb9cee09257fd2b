using System.Runtime.Versioning;
using CliTree.Processes;

namespace CliTree.Tests.Processes;

/// <summary>Probes and agents' calls start in a session of their own.</summary>
[SupportedOSPlatform("linux")]
public sealed class DetachedStartTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData(
        "printf '[%s]' \"$@\" \"$GIVEN\" \"${HOME-gone}\" \"${PWD##*/}\"; cat; echo said >&2; exit 7",
        "[a b][][é'][x=ü][gone][wörk]|said\n|7"
    )]
    [InlineData("[ $(cut -d' ' -f5,6 /proc/$$/stat | tr ' ' -) = $$-$$ ] && echo leads", "leads\n||0")]
    [InlineData("echo dying; kill -TERM $$", "dying\n||143")]
    [InlineData("yes | head -1", "y\n||0")]
    [InlineData("while :; do echo again; done | head -1", "again\n||0")]
    [InlineData("sleep 20 & printf started", "started||0")]
    [InlineData("(sleep 20 >&2 &); echo started; exit 3", "started\n||3")]
    public void It_runs_as_in_a_direct_call(string body, string outcome)
    {
        var start = new ProgramStart(sandbox.Script("run", body), ["a b", "", "é'"])
        {
            Directory = Directory.CreateDirectory(sandbox.PathOf("wörk")).FullName,
        }.With(("GIVEN", "x=ü"), ("HOME", null));

        using var program = start.StartDetached(sandbox.Surroundings());

        Assert.Equal(outcome, Finish(program));
        program.Kill();
    }

    [Fact]
    public void A_child_in_the_background_is_not_waited_for_and_lives_on_though_it_prints()
    {
        const string Body =
            "(until [ -e go ]; do sleep 0.05; done; echo late; echo later >&2; touch lived) & echo started";
        using var program = new ProgramStart(sandbox.Script("run", Body), []).StartDetached(sandbox.Surroundings());
        Assert.Equal("started\n||0", Finish(program));

        sandbox.Write("go", "");

        Assert.True(SpinWait.SpinUntil(() => File.Exists(sandbox.PathOf("lived")), TimeSpan.FromSeconds(60)));
    }

    [Fact]
    public void A_child_that_never_stops_printing_does_not_hold_the_output_open()
    {
        using var program = new ProgramStart(sandbox.Script("run", "timeout --foreground 60 yes &"), []).StartDetached(
            sandbox.Surroundings()
        );

        program.Output.CopyTo(Stream.Null);

        Assert.Equal(0, program.Wait(CancellationToken.None));
        Assert.Equal(0, Libc.Send(-program.Id, signal: 0));
        program.Kill();
    }

    [Fact]
    public void It_gets_the_descriptors_that_any_other_child_does()
    {
        var start = new ProgramStart(sandbox.Script("run", "ls /proc/self/fd"), []);
        using var detached = start.StartDetached(sandbox.Surroundings());
        using var attached = new RunningProcess(start.Start(sandbox.Surroundings(), Pipes.All));

        Assert.Equal(Finish(attached), Finish(detached));
    }

    [Fact]
    public void A_program_that_cannot_start_is_a_failure_that_names_it()
    {
        var start = new ProgramStart(sandbox.PathOf("gone"), []);

        var failure = Assert.Throws<CliTreeException>(() => start.StartDetached(sandbox.Surroundings()));

        Assert.Matches("gone.*No such file", failure.Message);
    }

    [Fact]
    public void Killing_it_ends_an_orphan()
    {
        var start = new ProgramStart(sandbox.Script("run", "(sleep 600 > /dev/null 2>&1 & echo $!)"), []);
        using var program = start.StartDetached(sandbox.Surroundings());
        var orphan = Finish(program).Split('\n')[0];
        Assert.True(IsRunning(orphan));

        program.Kill();

        Assert.True(SpinWait.SpinUntil(() => !IsRunning(orphan), TimeSpan.FromSeconds(60)));
    }

    [Fact]
    public void A_wait_can_be_stopped()
    {
        var start = new ProgramStart(sandbox.Script("run", "sleep 600"), []);
        using var program = start.StartDetached(sandbox.Surroundings());

        Assert.ThrowsAny<OperationCanceledException>(() => program.Wait(new CancellationToken(canceled: true)));
        Assert.False(program.HasExitedWithin(TimeSpan.Zero));
        program.Kill();
        Assert.Equal(137, program.Wait(CancellationToken.None));
    }

    // A zombie has no program.
    private static bool IsRunning(string id) => new FileInfo($"/proc/{id}/exe").LinkTarget is not null;

    private static string Finish(IRunningProgram program)
    {
        program.Input!.Dispose();
        using var output = new StreamReader(program.Output);
        using var errors = new StreamReader(program.Errors);
        var said = output.ReadToEnd();
        Assert.NotEmpty(said);
        return $"{said}|{errors.ReadToEnd()}|{program.Wait(CancellationToken.None)}";
    }
}
