using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class ScriptTests
{
    private static readonly ScriptLanguage[] Languages = Enum.GetValues<ScriptLanguage>();

    public static TheoryData<string> Outlines => [.. Cases()];

    [Theory]
    [MemberData(nameof(Outlines))]
    public void A_script_is_read_into_its_parts(string sample)
    {
        var (language, text, outline) = Divide(sample);

        Assert.Equal(outline, ScriptOutline.Of(new Script(text, language)));
        Assert.Equal(outline, ScriptOutline.Of(new Script(text.ReplaceLineEndings("\r\n"), language)));
    }

    [Fact]
    public void Any_text_has_a_model_whose_parts_lie_in_it_in_order()
    {
        var words = Cases().SelectMany(sample => Divide(sample).Text.Split(' ')).Distinct();
        var piece = Gen.OneOf(
            Gen.OneOfConst([.. words]),
            Gen.Char["(){}[]<>$@%\"'`\\#;:,.&|=/?\n\0"].Select(letter => $"{letter}")
        );
        Seeded.Check(Gen.Select(piece.Array[0, 25], Gen.OneOfConst("", " ", "\n")), 1500, sample =>
        {
            foreach (var language in Languages)
            {
                var script = new Script(string.Join(sample.Item2, sample.Item1), language);
                IEnumerable<Part>[] lists =
                [
                    script.Comments,
                    script.Strings,
                    script.Calls,
                    script.Blocks,
                    script.Names,
                ];
                foreach (var parts in lists)
                {
                    Assert.Equal(parts.Select(part => part.Start).Order(), parts.Select(part => part.Start));
                    Assert.All(parts, part => Assert.InRange(part.End, part.Start, script.Text.Length));
                    Assert.All(parts, part => Assert.True(part.IsWithin(script.Top)));
                }

                var header = new Script(script.Text, language, headerOnly: true).Comments.Select(comment =>
                    comment.Text
                );
                Assert.Equal(script.Comments.Take(header.Count()).Select(comment => comment.Text), header);
            }
        });
    }

    [Theory]
    [InlineData("Shell", "cat <<'END'\n@\nEND")]
    [InlineData("Python", "x = r\"\"\"\n@\n\"\"\"")]
    [InlineData("Ruby", "puts <<'END'\n@\nEND")]
    [InlineData("Perl", "print <<'END';\n@\nEND")]
    [InlineData("Php", "<?php echo <<<'END'\n@\nEND;")]
    [InlineData("PowerShell", "$x = @'\n@@\n'@")]
    public void Nothing_in_a_document_is_a_comment_or_hides_the_next_one(string language, string form)
    {
        var line = Gen.String[Gen.Char["#`$({[<\\/* a"], 0, 12].Select(text => $"{text}.");
        Seeded.Check(line.Array[1, 5], 300, lines =>
        {
            var text =
                form.Replace("\n@@\n", "\n@\n").Replace("\n@\n", $"\n{string.Join('\n', lines)}\n") + "\n# last\n";
            var script = new Script(text, Enum.Parse<ScriptLanguage>(language));

            var comment = Assert.Single(script.Comments);
            Assert.Equal((" last", lines.Length + 3), (comment.Text, comment.Line));
        });
    }

    [Theory]
    [InlineData("$(")]
    [InlineData("${")]
    [InlineData("\"$(")]
    [InlineData("((a; fi\n")]
    [InlineData("cat <<a\n$(")]
    [InlineData("f() ")]
    [InlineData("if a:")]
    [InlineData("if (a) ")]
    [InlineData("a = ")]
    [InlineData("a.b().")]
    [InlineData("a.")]
    [InlineData("a[b]")]
    [InlineData("a b ")]
    [InlineData("x => ")]
    [InlineData("'a' + ")]
    [InlineData("a && ")]
    [InlineData("/* a */ ")]
    [InlineData("{ ")]
    [InlineData("do ")]
    public void Memory_grows_with_the_text_and_no_faster(string piece)
    {
        long Bytes(int count, ScriptLanguage language)
        {
            var text = string.Concat(Enumerable.Repeat(piece, count));
            var before = GC.GetAllocatedBytesForCurrentThread();
            _ = new Script(text, language);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.All(Languages, language => Assert.InRange(Bytes(3200, language), 0, Bytes(400, language) * 16));
    }

    private static IEnumerable<string> Cases() =>
        File.ReadAllText(Checkout.PathOf("tests/Unit/Discovery/Syntax/outlines.txt")).Split("\n=== ").Skip(1);

    private static (ScriptLanguage Language, string Text, string Outline) Divide(string sample)
    {
        var heading = sample.Split('\n', 2);
        var parts = heading[1].Split("\n---\n");
        return (Enum.Parse<ScriptLanguage>(heading[0].Split(' ')[0]), parts[0] + "\n", parts[1].TrimEnd('\n'));
    }
}
