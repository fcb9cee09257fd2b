using CliTree.Branches.Keg;
using CsCheck;

namespace CliTree.Tests.Branches.Keg;

public sealed class ParserTests : KegTest
{
    private static readonly string[] Names = ["a", "b", "and"];

    [Theory]
    [InlineData("a or b and c", "a", true)]
    [InlineData("(a or b) and c", "a", false)]
    [InlineData("not a and b", "a", false)]
    [InlineData("!a||!!b&&c", "a,b,c", true)]
    [InlineData("'big data' AND \"q\\\"\"", "big data,q\"", true)]
    public void Tag_expressions_bind_not_then_and_then_or(string text, string tags, bool expected) =>
        Assert.Equal(expected, TagExpression.Parse(text)(tags.Split(',').Contains));

    [Theory]
    [InlineData("a b", "expected 'and' or 'or' at character 3")]
    [InlineData("a and", "expected a tag at its end")]
    [InlineData("(a", "or ')' at its end")]
    [InlineData("a)", "at character 2")]
    [InlineData("a & b", "expected '&&' at character 3")]
    [InlineData("a or 'b", "not closed at character 6")]
    [InlineData("", "expected a tag")]
    public void A_faulty_tag_expression_names_the_place(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(() => TagExpression.Parse(text)).Message);

    [Fact]
    public void Huge_tag_expressions_do_not_exhaust_the_stack()
    {
        Assert.True(
            TagExpression.Parse(new string('!', 100_000) + string.Join(" and ", Enumerable.Repeat("a", 100_000)))(_ =>
                true
            )
        );
        Assert.True(TagExpression.Parse(new string('(', 64) + "a" + new string(')', 64))(_ => true));
        Assert.Contains(
            "deeper than 64",
            Assert.Throws<UsageException>(() => TagExpression.Parse(new string('(', 100_000))).Message
        );
    }

    [Fact]
    public void A_printed_tag_expression_means_what_its_tree_does()
    {
        // A truth table has one bit for each set of the three tags. Rank is how loosely the text binds.
        static string Within(int rank, (string Text, int Table, int Rank) part) =>
            part.Rank > rank ? $"({part.Text})" : part.Text;
        var leaves = Gen.Int[0, 2]
            .Select(tag => (Text: tag == 2 ? "'and'" : Names[tag], Table: new[] { 0xAA, 0xCC, 0xF0 }[tag], Rank: 0));
        var trees = Gen.Recursive<(string Text, int Table, int Rank)>(
            (depth, part) =>
                depth > 4
                    ? leaves
                    : Gen.OneOf(
                        leaves,
                        part.Select(Gen.OneOfConst("not ", "!"), (inner, sign) =>
                            (sign + Within(0, inner), ~inner.Table, 0)
                        ),
                        part.Select(part, Gen.OneOfConst(" and ", "&&"), (left, right, sign) =>
                            (Within(1, left) + sign + Within(1, right), left.Table & right.Table, 1)
                        ),
                        part.Select(part, Gen.OneOfConst(" OR ", "||"), (left, right, sign) =>
                            (left.Text + sign + right.Text, left.Table | right.Table, 2)
                        )
                    )
        );
        Seeded.Check(trees, tree =>
        {
            var fits = TagExpression.Parse(tree.Text);
            Assert.All(Enumerable.Range(0, 8), set =>
                Assert.Equal((tree.Table >> set & 1) == 1, fits(tag => (set >> Array.IndexOf(Names, tag) & 1) == 1))
            );
        });
    }

    [Fact]
    public void Any_text_is_a_tag_expression_or_a_usage_error_that_is_safe_to_show() =>
        Seeded.Check(
            Pieces("a", " ", "(", ")", "!", "&", "|", "'", "\"", "\\", "and", "not", "\e[2J", "\n", "İ", "\ud83d"),
            text =>
                Assert.True(
                    Record.Exception(() => TagExpression.Parse(text)(_ => true)) is var failure
                        && (failure is null || (failure is UsageException && !failure.Message.Any(char.IsControl)))
                )
        );

    [Theory]
    [InlineData("[a](../1) [b](../2?L) [c](../3#top) [d](../4/) ![e](../5/x.png)", "1 2 3 4 5")]
    [InlineData("[a]: ../1\n<a href=\"../2\">, see ../3.", "1 2 3")]
    [InlineData("../../1 x/../2 ../3a ../4.png ../5-6 ../07 ../99999999999999999999", "")]
    [InlineData("`../1` `` a`../2 `` ../3 ` ../4", "3 4")]
    [InlineData("~~~~\n../1\n~~~\n../2\n~~~~\r\n../3\n> ```\n> ../4", "3")]
    public void Links_are_found_in_prose_and_not_in_code(string text, string ids) =>
        Assert.Equal(ids, string.Join(' ', NoteText.Links(text)));

    [Fact]
    public void Relinking_changes_the_links_and_nothing_else() =>
        Seeded.Check(Pieces("../", "1", "2", "](", ")", "`", "```", "\n", "\r\n", " ", "# ", "---", "é", "."), text =>
        {
            var newIds = new Dictionary<long, long> { [1] = 777, [2] = 1 };
            var moved = NoteText.Relinked(text, newIds);
            Assert.Equal(
                NoteText.Links(text).Select(id => newIds.GetValueOrDefault(id, id)).Order(),
                NoteText.Links(moved)
            );
            Assert.Equal(text, NoteText.Relinked(moved, new Dictionary<long, long> { [777] = 1, [1] = 2 }));
            Assert.DoesNotContain(NoteText.Title(text) + NoteText.Lead(text), letter => letter is '\r' or '\n');
        });

    [Theory]
    [BothDialects]
    public void Any_title_and_tag_survive_the_indexes(KegDialect dialect)
    {
        Given(dialect);
        var (texts, random) = (
            Pieces(
                "a",
                "B",
                " ",
                "\t",
                "[",
                "](../1)",
                "\\",
                "#",
                ": ",
                "'",
                "\"",
                "%t",
                "é",
                "😀",
                "1",
                "2022-01-01 00:00:00Z",
                "\u2028",
                "*",
                "-"
            ),
            new PCG(stream: 1, seed: 7)
        );
        for (var round = 0; round < 25; round++)
        {
            var (title, tag) = ("x" + texts.Generate(random, null, out _), "x" + texts.Generate(random, null, out _));
            var note = Notes($"create¦--title¦{title}¦--tag¦{tag}")[0];
            Assert.Equal(title.ReplaceLineEndings(" ").Trim(), note.Title);
            Assert.Contains(note.Id, Notes($"tag¦{tag.Trim()}").Select(tagged => tagged.Id));
        }

        var before = Everything();
        Assert.Empty(Run("index").Messages);
        Assert.Equal(before, Everything());
    }

    private static Gen<string> Pieces(params string[] pieces) =>
        Gen.OneOfConst(pieces).Array[0, 14].Select(chosen => string.Concat(chosen));
}
