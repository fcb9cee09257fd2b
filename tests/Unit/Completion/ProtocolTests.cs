using CliTree.Completion;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Completion;

public sealed class ProtocolTests
{
    [Fact]
    public void Any_reply_gives_words_that_it_held() =>
        Seeded.Check(
            Gen.OneOfConst("a", "b c", "\t", ":", "4", "8", "16", "99999999999", "-", "_activeHelp_ ", "\0", "*.")
                .Array[1, 3]
                .Select(string.Concat)
                .Array[0, 4],
            5000,
            lines =>
                Assert.All(
                    new[]
                    {
                        CompletionProtocol.Cobra,
                        CompletionProtocol.BareLines,
                        CompletionProtocol.CompLine,
                    }.SelectMany(protocol => protocol.Read(lines).Candidates),
                    candidate =>
                        Assert.Contains(lines, line => line.StartsWith(candidate.Text, StringComparison.Ordinal))
                )
        );

    [Fact]
    public void What_the_complete_command_writes_reads_back() =>
        Seeded.Check(Gen.Select(Gen.String[Gen.Char["ab :1é"], 1, 5].Array[0, 4], Gen.Bool, Gen.Bool), 2000, sample =>
        {
            var written = Completions.Of(sample.Item1) with { NoSpace = sample.Item2, KeepOrder = sample.Item3 };
            var read = CompletionProtocol.Cobra.Read([.. DirectiveProtocol.Write(written)]);
            Assert.Equal(written.Candidates, read.Candidates);
            Assert.Equal(
                (written.NoSpace, written.KeepOrder, written.Paths),
                (read.NoSpace, read.KeepOrder, read.Paths)
            );
        });

    [Fact]
    public void Any_self_description_is_a_subtree_or_a_failed_probe()
    {
        var key = Gen.OneOfConst(
            "name",
            "name",
            "commands",
            "options",
            "arguments",
            "aliases",
            "summary",
            "arity",
            "required",
            "acceptedValues",
            "defaultCommand",
            "info"
        );
        var json = Gen.Recursive<string>(
            (depth, inner) =>
                Gen.Frequency(
                    (2, Gen.OneOfConst("\"x\"", "\"-x\"", "\"\"", "1", "true", "null", "[\"x\"]", "{", "\"\\ud800\"")),
                    (depth < 5 ? 2 : 0, inner.Array[0, 2].Select(items => $"[{string.Join(',', items)}]")),
                    (
                        depth < 5 ? 4 : 0,
                        Gen.Select(key, inner, (name, value) => $"\"{name}\":{value}")
                            .Array[0, 3]
                            .Select(pairs => $"{{{string.Join(',', pairs)}}}")
                    )
                )
        );
        Seeded.Check(json, 10000, text =>
        {
            var failure = Record.Exception(() =>
                SelfDescription.Read(text, new Command("p") { Program = new ExternalProgram("p") }, 5, (leaf, _, _) =>
                    leaf
                )
            );
            Assert.True(failure is null or CliTreeException, failure?.ToString());
        });
    }
}
