using System.Diagnostics;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class RehearsalTests
{
    public static TheoryData<string> Asked => [.. Cases("asked.txt")];

    public static TheoryData<string> Spared => [.. Cases("spared.txt")];

    [Theory]
    [MemberData(nameof(Asked))]
    public void A_script_that_plainly_handles_a_flag_is_asked(string sample)
    {
        Assert.True(Handles(sample), sample);
        Assert.True(Handles(sample.ReplaceLineEndings("\r\n")), sample);
    }

    [Theory]
    [MemberData(nameof(Spared))]
    public void A_script_that_leaves_a_doubt_is_not(string sample) => Assert.False(Handles(sample), sample);

    [Fact]
    public void Any_text_gets_a_verdict()
    {
        var pieces = Cases("asked.txt").Concat(Cases("spared.txt")).SelectMany(sample => sample.Split(' ')).Distinct();
        var piece = Gen.OneOf(
            Gen.OneOfConst([.. pieces]),
            Gen.Char["(){}[]<>$\"'`\\#;&|=\n"].Select(letter => $"{letter}")
        );
        Seeded.Check(Gen.Select(piece.Array[0, 25], Gen.OneOfConst("", " ", "\n")), 1000, sample =>
        {
            var text = string.Join(sample.Item2, sample.Item1) + "\n# --help";
            foreach (var language in Enum.GetValues<ScriptLanguage>())
            {
                Assert.Null(Record.Exception(() => ScriptConsent.Handles(text, language, [], "--help")));
                Assert.Null(Record.Exception(() => ModuleCode.OnlyDefines(text, language)));
            }
        });
    }

    [Theory]
    [InlineData("$(")]
    [InlineData("${")]
    [InlineData("a=(")]
    [InlineData("{ ")]
    [InlineData("if a:")]
    [InlineData("f(")]
    [InlineData("! ")]
    [InlineData("a && ")]
    [InlineData("f() { f; }; f;")]
    [InlineData("[ -e a ] && b=1;")]
    public void Endless_nesting_is_a_doubt_and_no_crash(string piece)
    {
        var text = string.Concat(Enumerable.Repeat(piece, 5000)) + "\n# --help";

        Assert.All(Enum.GetValues<ScriptLanguage>(), language =>
            Assert.False(ScriptConsent.Handles(text, language, [], "--help"))
        );
    }

    [Fact]
    public void A_generated_script_that_is_asked_does_no_work_when_bash_runs_it()
    {
        var simple = Gen.OneOfConst(
            "work",
            "echo x",
            "exit",
            "shift",
            "seen=1",
            "f \"$@\"",
            "f other",
            "v=$(work)",
            "true"
        );
        var test = Gen.OneOfConst(
            "[ \"$1\" = --help ]",
            "[ \"$1\" != --help ]",
            "[ -n \"$seen\" ]",
            "[ $# -gt 0 ]",
            "[ -d . ]"
        );
        var statement = Gen.Recursive<string>(
            (depth, inner) =>
                depth > 2
                    ? simple
                    : Gen.OneOf(
                        simple,
                        test.Select(condition => $"{condition} && exit"),
                        Gen.Select(test, inner, (condition, body) => $"{condition} || {{ {body}; }}"),
                        Gen.Select(inner, inner, (one, two) => $"{one}; {two}"),
                        inner.Select(body => $"( {body} )"),
                        inner.Select(body => $"for w; do {body}; done"),
                        Gen.Select(Gen.OneOfConst("exit", "seen=1", "return"), inner, (own, other) =>
                            $"case $1 in --help) {own};; *) {other};; esac"
                        )
                    )
        );
        var asked = 0;
        Seeded.Check(Gen.Select(statement, statement, statement), 800, parts =>
        {
            var function = parts
                .Item1.Replace("f \"$@\"", ":", StringComparison.Ordinal)
                .Replace("f other", ":", StringComparison.Ordinal);
            var script = $"f() {{ {function}; }}\nmain() {{ {parts.Item2}; {parts.Item3}; work; }}\nmain \"$@\"";
            if (ScriptConsent.Handles(script, ScriptLanguage.Shell, [], "--help"))
            {
                Interlocked.Increment(ref asked);
                Assert.DoesNotContain(
                    "WORKED",
                    ErrorsOf("work() { echo WORKED >&2; }\n" + script),
                    StringComparison.Ordinal
                );
            }
        });
        Assert.InRange(asked, 20, int.MaxValue);
    }

    private static string ErrorsOf(string script)
    {
        var start = new ProcessStartInfo("bash", ["-c", script, "x", "--help"])
        {
            RedirectStandardError = true,
            RedirectStandardOutput = true,
        };
        using var shell = Process.Start(start)!;
        return shell.StandardError.ReadToEnd();
    }

    private static IEnumerable<string> Cases(string file) =>
        File.ReadAllText(Checkout.PathOf("tests/Unit/Discovery/Consent/" + file)).Split("\n=== ").Skip(1);

    private static bool Handles(string sample)
    {
        var parts = sample.Split('\n', 2);
        var heading = parts[0].Trim().Split(' ');
        return ScriptConsent.Handles(parts[1], Enum.Parse<ScriptLanguage>(heading[0]), [], heading[1]);
    }
}
