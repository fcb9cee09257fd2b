using System.Globalization;
using System.Runtime.Versioning;
using CliTree.Processes;

namespace CliTree.Tests.Processes;

/// <summary>The way that macOS takes a probe's terminal away, tried with this system's Perl.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SessionStarterTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Perl_makes_the_program_itself_the_leader_of_a_session()
    {
        const string Report = """print "$$ ", getpgrp(), " ", open(my $t, "<", "/dev/tty") ? 1 : 0""";
        var (id, output, _, _) = Run(new ProgramStart("/usr/bin/perl", ["-e", Report]));

        Assert.Equal(string.Create(CultureInfo.InvariantCulture, $"{id} {id} 0"), output);
    }

    [Fact]
    public void Words_stay_words_and_a_bad_locale_makes_no_noise()
    {
        var script = sandbox.Script("a; touch pwned", "printf '[%s]' \"$@\"; exit 3");

        var (_, output, errors, code) = Run(new ProgramStart(script, ["-e", "a b", "", "$(x)"]));
        Assert.Equal(("[-e][a b][][$(x)]", "", 3), (output, errors, code));

        Assert.Equal(3, Run(new ProgramStart(script, [])).Code);
        Assert.False(File.Exists(sandbox.PathOf("pwned")));
    }

    [Fact]
    public void A_program_that_cannot_start_is_a_failure_that_names_it()
    {
        var (_, _, errors, code) = Run(new ProgramStart(sandbox.PathOf("gone"), []));

        Assert.Equal(126, code);
        Assert.Contains("gone: No such file", errors);
    }

    private (int Id, string Output, string Errors, int Code) Run(ProgramStart start)
    {
        var surroundings = sandbox.Surroundings(("LANG", "xx_XX.UTF-8"));
        using var process = start.DetachedBy(SessionStarter.Perl).Start(surroundings, Pipes.All);
        var output = process.StandardOutput.ReadToEnd();
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return (process.Id, output, errors, process.ExitCode);
    }
}
