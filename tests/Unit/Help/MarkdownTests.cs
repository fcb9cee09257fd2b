using CliTree.Help;
using CsCheck;

namespace CliTree.Tests;

public sealed class MarkdownTests
{
    /// <summary>Text that is dense in Markdown's marks.</summary>
    internal static readonly Gen<string> Marked = Gen.OneOfConst(
            "word",
            "Z9",
            "é",
            "日本語",
            " ",
            " ",
            " ",
            "  ",
            "    ",
            "\n",
            "\n",
            "\n\n",
            "\t",
            "*",
            "**",
            "_",
            "__",
            "`",
            "\n```\n",
            "\n- ",
            "\n1. ",
            "\n> ",
            "\n# ",
            "\n---",
            "\n===",
            "\n.",
            "[",
            "]",
            "]:",
            "](",
            "(",
            ")",
            "![",
            "<",
            ">",
            "<b>",
            "<a:b>",
            "<!--",
            "&amp;",
            "\\",
            "|",
            "\"",
            "'",
            "https://example.com/q"
        )
        .Array[1, 24]
        .Select(string.Concat);

    [Theory]
    [InlineData("Some **strong** and *light* `code`.", "Some strong and light `code`.")]
    [InlineData(
        "See [the guide](https://example.com/g) or <https://example.com>.",
        "See the guide (https://example.com/g) or https://example.com."
    )]
    [InlineData("Steps:\n\n1. one\n2. two\n   - inner\n\n> quoted", "Steps:\n\n1. one\n2. two\n   - inner\n\n> quoted")]
    [InlineData("# Title\n\n```sh\na  *b*\n```", "Title\n\n    a  *b*")]
    [InlineData("- **run**:\n  ```\n  a   b\n  ```", "- run:\n\n      a   b")]
    [InlineData("Title\n-----\ntext", "Title\n\ntext")]
    public void Markup_is_rendered(string markdown, string expected) => Assert.Equal(expected, Render(markdown));

    [Theory]
    [InlineData("Sets <version> for <host:port>, or <!-- not --> &amp; more")]
    [InlineData(@"C:\*.txt, \\server\share, __init__.py, 2*3*4, src/*/x/* and a_b_c")]
    [InlineData("[options]: anything\n\n[run](javascript:alert(1))")]
    [InlineData("Options:\n  -f   force it\n  -l   list *all* of them")]
    [InlineData("- list     show them\n- remove   drop one")]
    [InlineData("| a | b |\n|---|---|\n| 1 | 2 |")]
    [InlineData("<div>\nkept\n</div>")]
    public void Text_that_only_looks_like_markup_is_kept(string text) => Assert.Equal(text, Render(text));

    [Fact]
    public void Prose_is_reflowed_and_a_list_hangs() =>
        Assert.Equal(
            "one two three four\nfive six seven eight\nnine ten\n\n- an item that needs\n  a second line",
            Render("one two three four five six seven eight nine\nten\n\n- an item that needs a second line", width: 20)
        );

    [Fact]
    public void Colour_takes_the_place_of_marks() =>
        Assert.Equal("\e[1mbold\e[0m \e[3mlight\e[0m \e[36mcode\e[0m", Render("**bold** _light_ `code`", color: true));

    [Theory]
    [InlineData("日本語", 6)]
    [InlineData("e\u0301", 1)]
    [InlineData("👩‍👩‍👧", 2)]
    [InlineData("🇳🇴❤️", 4)]
    public void Width_is_counted_in_cells(string text, int cells) => Assert.Equal(cells, DisplayWidth.Of(text));

    [Fact]
    public void Wide_text_breaks_between_characters() =>
        Assert.Equal([8, 8, 4], Render(new string('語', 20), width: 17).Split('\n').Select(line => line.Length));

    [Fact]
    public void Deep_nesting_is_shown_as_it_is() =>
        Assert.EndsWith("deep", Render(new string('>', 5000) + " deep"), StringComparison.Ordinal);

    [Fact]
    public void No_letter_is_ever_lost() => Seeded.Check(Gen.Select(Marked, Gen.Int[16, 60]), 600, sample =>
        {
            Assert.Equal(Letters(sample.Item1), Letters(Render(sample.Item1)));
            Assert.Equal(
                Letters(sample.Item1),
                Letters(TerminalText.Block(Render(sample.Item1, sample.Item2, color: true)))
            );
        });

    [Fact]
    public void Wrapped_prose_fits_its_width() =>
        Seeded.Check(
            Gen.Select(
                Gen.OneOfConst("a", "word", "**bold**", "`x y`", "日本語", "🙂", "naïve").Array[1, 40],
                Gen.Int[16, 60]
            ),
            600,
            sample =>
                Assert.All(
                    TerminalText.Block(Render(string.Join(' ', sample.Item1), sample.Item2, color: true)).Split('\n'),
                    line => Assert.InRange(DisplayWidth.Of(line), 1, sample.Item2)
                )
        );

    internal static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit));

    private static string Render(string markdown, int? width = null, bool color = false) =>
        string.Join(
            '\n',
            new TextPage(width, color).Render([new PagePart(null, MarkdownText.Parse(markdown, text => text))])
        );
}
