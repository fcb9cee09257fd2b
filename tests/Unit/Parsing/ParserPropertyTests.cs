using CliTree.Parsing;
using CsCheck;

namespace CliTree.Tests.Parsing;

public sealed class ParserPropertyTests
{
    private static readonly CommandTree Tree = new(
        new Command("acme")
        {
            Options = [new("-v, --verbose  [count]"), new("--color  [default: true]")],
            Shortcuts = new Dictionary<string, IReadOnlyList<string>> { ["up"] = ["db", "migrate", "--env"] },
            Commands =
            [
                Lines.Leaf(
                    "x",
                    "-n, --number <int>",
                    "-s, --say <text>",
                    "-t, --tag <text>...",
                    "-w, --wait <duration>",
                    "-f",
                    "--json  [excludes: f]",
                    "[<words>...]"
                ),
                new("db")
                {
                    Default = "status",
                    Commands =
                    [
                        Lines.Leaf("status"),
                        Lines.Leaf(
                            "migrate",
                            "-e, --env <dev|prod>",
                            "-v, --version-to <int>",
                            "[<step:up|down>...]  [most: 2]"
                        ) with
                        {
                            Aliases = ["m"],
                        },
                    ],
                },
                new("repo") { Arguments = [new("<name:red|blue>")], Commands = [Lines.Leaf("show", "--all")] },
            ],
        }
    );

    private static readonly Gen<string> AnyText = Gen.OneOf(
        Gen.String[Gen.Char["-=:, ax1.\"'\\\n"], 0, 6],
        Gen.String[0, 8]
    );

    private static readonly Gen<string> AnyWord = Gen.Frequency(
        (
            6,
            Gen.OneOfConst(
                "x",
                "db",
                "m",
                "migrate",
                "up",
                "repo",
                "red",
                "show",
                "help",
                "which",
                "db:m",
                "--",
                "-",
                "-v",
                "-vn",
                "-n",
                "--say",
                "--env",
                "dev",
                "--no-color",
                "--wait=1h",
                "-f",
                "--json",
                "-1",
                "-h",
                "--version",
                ""
            )
        ),
        (1, AnyText),
        (1, AnyText.Select(text => "-" + text))
    );

    [Fact]
    public void Any_words_give_a_result_or_a_usage_error() => Seeded.Check(AnyWord.Array[0, 7], 5000, words =>
        {
            var host = new MemoryHost(Lines.Nowhere);
            var code = Tree.Run(words, host);
            Assert.True(code is 0 or 80 or 81 || host.Errors[0].Id is "NoFile" or "NoMatch", $"exited {code}");
            Assert.Equal(code == 0 ? 0 : 1, host.Errors.Count);
            Assert.NotNull(Tree.Complete([.. words.Select(word => new Word(word))], Lines.Nowhere));
        });

    [Fact]
    public void Printing_then_parsing_returns_the_values() =>
        Seeded.Check(
            Gen.Select(
                Gen.Int,
                AnyText,
                AnyText.Array[1, 3],
                Gen.Long.Select(TimeSpan.FromTicks),
                AnyText.Array[0, 3],
                Gen.Int[0, 1000]
            ),
            2000,
            sample =>
            {
                var (number, say, tags, wait, rest, order) = sample;
                string[][] flags =
                [
                    ["-n", DataTypes.Int32.Format(number)],
                    ["--say=" + say],
                    ["-Wait:" + DataTypes.Duration.Format(wait)],
                    [.. tags.Select(tag => "-t=" + tag)],
                ];
                var words = flags
                    .Skip(order % 4)
                    .Concat(flags.Take(order % 4))
                    .SelectMany(flag => flag)
                    .Prepend("x")
                    .Append("--")
                    .Concat(rest);
                var parsed = Tree.Resolve(words.Select(word => new Word(word)), Lines.Nowhere);
                Assert.Equal<object?>(
                    [number, say, wait],
                    [parsed.Options["number"], parsed.Options["say"], parsed.Options["wait"]]
                );
                Assert.Equal(tags, (object[])parsed.Options["tag"]!);
                Assert.Equal(rest, parsed.Passthrough);
            }
        );

    [Fact]
    public void Each_completion_offered_is_accepted() =>
        Seeded.Check(
            Gen.Select(Gen.OneOfConst("", "", "-", "--", "--no", "--env=", "db:"), Gen.Int[0, 100]).Array[1, 7],
            2000,
            steps =>
            {
                // The line is built from Tab alone. All it may lack in the end is what was still to be typed.
                var words = new List<Word>();
                foreach (var (typed, pick) in steps)
                {
                    if (Tree.Complete([.. words, typed], Lines.Nowhere) is { Candidates.Count: > 0 } offered)
                    {
                        words.Add(offered.Prefix + offered.Candidates[pick % offered.Candidates.Count].Text);
                        var refusal = Record.Exception(() => Tree.Resolve(words, Lines.Nowhere))?.Message ?? "";
                        Assert.True(
                            refusal.Length == 0
                                || refusal.StartsWith("Missing", StringComparison.Ordinal)
                                || refusal.Contains("needs a value", StringComparison.Ordinal),
                            $"{string.Join(' ', words)}: {refusal}"
                        );
                    }
                }
            }
        );

    [Fact]
    public void Any_notation_is_read_or_refused_with_a_reason() =>
        Seeded.Check(
            Gen.OneOfConst(
                    "-a",
                    "--long",
                    ", ",
                    " ",
                    "  ",
                    "<",
                    ">",
                    "[",
                    "]",
                    "...",
                    ":",
                    "|",
                    "int",
                    "x",
                    "[default: ",
                    "[min: ",
                    "[pattern: ",
                    "[least: ",
                    "[count]",
                    "\\",
                    "(",
                    "1",
                    "=",
                    "\t"
                )
                .Array[0, 10]
                .Select(string.Concat),
            20000,
            notation =>
                Assert.All(
                    [
                        Record.Exception(() => new Command("a") { Options = [new Option(notation)] }),
                        Record.Exception(() => new Command("a") { Arguments = [new Argument(notation)] }),
                    ],
                    failure => Assert.True(failure is null or DeclarationException, failure?.ToString())
                )
        );

    [Fact]
    public void Any_text_is_a_value_that_prints_back_or_no_value() =>
        Seeded.Check(
            Gen.Select(Gen.OneOfConst([.. DataTypes.Names]), Gen.String[Gen.Char["0123456789:.-+/[]=hmsxeT% "], 0, 12]),
            20000,
            sample =>
            {
                var type = DataTypes.Find(sample.Item1)!;
                if (type.TryParse(sample.Item2, Lines.Nowhere, out var value))
                {
                    Assert.True(type.TryParse(type.Format(value), Lines.Nowhere, out var again));
                    Assert.Equal(value, again);
                }
            }
        );
}
