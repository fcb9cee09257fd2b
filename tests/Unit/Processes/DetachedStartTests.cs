using System.Runtime.Versioning;
using CliTree.Processes;

namespace CliTree.Tests.Processes;

/// <summary>A session is made directly where the system can, or else by a second program, to the same effect.</summary>
[SupportedOSPlatform("linux")]
public sealed class DetachedStartTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("printf '[%s]' \"$@\" \"$GIVEN\" \"${HOME-gone}\"; pwd; cat; echo said >&2; exit 7")]
    [InlineData("[ $(cut -d' ' -f5,6 /proc/$$/stat | tr ' ' -) = $$-$$ ] && echo leads; ls /proc/self/fd")]
    [InlineData("echo dying; kill -TERM $$")]
    public void Both_ways_give_the_same_run(string body)
    {
        var start = new ProgramStart(sandbox.Script("run", body), ["a b", "", "é'"])
        {
            Directory = Directory.CreateDirectory(sandbox.PathOf("wörk")).FullName,
        }.With(("GIVEN", "x=ü"), ("HOME", null));

        using var direct = start.StartDetached(sandbox.Surroundings(), OnNewThread);
        var detached = start.Detached();
        using var relayed = new RunningProcess(detached.Start(sandbox.Surroundings(), Pipes.All), detached, false);

        Assert.Equal(SessionSpawn.IsAvailable, direct is RunningSession);
        Assert.Equal(Finish(relayed), Finish(direct));
    }

    [Fact]
    public void Killing_it_ends_an_orphan_that_holds_its_output()
    {
        var start = new ProgramStart(sandbox.Script("run", "(sleep 600 &); echo started"), []);
        using var program = start.StartDetached(sandbox.Surroundings(), OnNewThread);
        using var output = new StreamReader(program.Output);
        Assert.Equal("started", output.ReadLine());
        Assert.Equal(0, program.Wait(CancellationToken.None));

        program.Kill();

        Assert.Null(output.ReadLine());
    }

    [Fact]
    public void A_wait_can_be_stopped()
    {
        var start = new ProgramStart(sandbox.Script("run", "sleep 600"), []);
        using var program = start.StartDetached(sandbox.Surroundings(), OnNewThread);

        Assert.ThrowsAny<OperationCanceledException>(() => program.Wait(new CancellationToken(canceled: true)));
        Assert.False(program.HasExitedWithin(TimeSpan.Zero));
        program.Kill();
        Assert.Equal(137, program.Wait(CancellationToken.None));
    }

    private static void OnNewThread(Action work) => new Thread(work.Invoke) { IsBackground = true }.Start();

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
