using System.Diagnostics;
using System.Runtime.Versioning;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class ConsentTests
{
    public static TheoryData<string> Asked => [.. Cases("asked.txt")];

    public static TheoryData<string> Spared => [.. Cases("spared.txt")];

    public static TheoryData<string> Written => [.. Cases("written.txt")];

    [Theory]
    [MemberData(nameof(Asked))]
    public void A_script_that_plainly_handles_a_flag_is_asked(string sample)
    {
        Assert.True(Judge(sample).MayAsk, sample);
        Assert.True(Judge(sample.ReplaceLineEndings("\r\n")).MayAsk, sample);
    }

    [Theory]
    [MemberData(nameof(Spared))]
    public void A_script_that_leaves_a_doubt_is_not(string sample) => Assert.False(Judge(sample).MayAsk, sample);

    [Theory]
    [MemberData(nameof(Written))]
    public void A_fixed_answer_comes_from_the_source(string sample)
    {
        var parts = sample.Split("\n---");
        Assert.Equal(parts[1].Trim(), Judge(parts[0]).Text?.Trim() ?? "");
    }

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
                Assert.Null(Record.Exception(() => Judge(text, language, "--help")));
                Assert.Null(Record.Exception(() => ModuleCode.OnlyDefines(new Script(text, language))));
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
    [InlineData("a[b]")]
    [InlineData("a.b().")]
    [InlineData("a()")]
    [InlineData("f() { f; }; f;")]
    [InlineData("[ -e a ] && b=1;")]
    public void Endless_nesting_gets_a_verdict(string piece)
    {
        var text = string.Concat(Enumerable.Repeat(piece, 5000)) + "\nif '--help' in sys.argv: sys.exit()";

        Assert.All(Enum.GetValues<ScriptLanguage>(), language => Assert.Null(Judge(text, language, "--help").Text));
    }

    [Fact]
    [UnsupportedOSPlatform("windows", "it needs a POSIX shell")]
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
            "true",
            "false",
            "return",
            "set -- x"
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
                        Gen.Select(test, simple, simple, (condition, one, two) => $"{condition} && {one} || {two}"),
                        Gen.Select(test, inner, inner, (condition, one, two) =>
                            $"if {condition}; then {one}; else {two}; fi"
                        ),
                        Gen.Select(test, inner, (condition, body) => $"{condition} || {{ {body}; }}"),
                        Gen.Select(inner, inner, (one, two) => $"{one}; {two}"),
                        inner.Select(body => $"( {body} )"),
                        inner.Select(body => $"for w; do {body}; done"),
                        Gen.Select(
                            Gen.OneOfConst("exit", "seen=1", "return", "echo x; exit", "echo x"),
                            inner,
                            (own, other) => $"case $1 in --help) {own};; *) {other};; esac"
                        )
                    )
        );
        var asked = 0;
        Seeded.Check(Gen.Select(statement, statement, statement), 2500, parts =>
        {
            var function = parts
                .Item1.Replace("f \"$@\"", ":", StringComparison.Ordinal)
                .Replace("f other", ":", StringComparison.Ordinal);
            var script = $"f() {{ {function}; }}\nmain() {{ {parts.Item2}; {parts.Item3}; work; }}\nmain \"$@\"";
            if (Judge(script, ScriptLanguage.Shell, "--help").MayAsk)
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

    private static FlagVerdict Judge(string sample)
    {
        var parts = sample.Split('\n', 2);
        var heading = parts[0].Trim().Split(' ');
        return Judge(parts[1], Enum.Parse<ScriptLanguage>(heading[0]), heading[1]);
    }

    private static FlagVerdict Judge(string text, ScriptLanguage language, string flag)
    {
        var extension = language switch
        {
            ScriptLanguage.Shell => "",
            ScriptLanguage.Batch => ".cmd",
            ScriptLanguage.Python => ".py",
            ScriptLanguage.Ruby => ".rb",
            ScriptLanguage.Perl => ".pl",
            ScriptLanguage.JavaScript => ".js",
            _ => $".{language}",
        };
        var shebang = Shebang.Parse(text) ?? Interpreters.Named("bash");
        return ScriptConsent.Judge(new ScriptSource($"/tools/x{extension}", text), shebang, flag);
    }
}
