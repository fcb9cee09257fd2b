using System.Net;
using System.Text.RegularExpressions;
using CliTree.Export;

namespace CliTree.Tests;

public sealed partial class ManualTests
{
    private static readonly string[] Tags =
    [
        "h1",
        "h2",
        "h3",
        "h4",
        "p",
        "pre",
        "code",
        "em",
        "strong",
        "a",
        "br",
        "ul",
        "ol",
        "li",
        "dl",
        "dt",
        "dd",
        "blockquote",
        "section",
    ];
    private static readonly string[] Requests =
    [
        ".\\\"",
        ".TH",
        ".SH",
        ".SS",
        ".PP",
        ".TP",
        ".IP",
        ".RS",
        ".RE",
        ".nf",
        ".fi",
        ".br",
        ".nh",
        ".ad",
    ];

    [Fact]
    public void No_text_becomes_a_tag_of_the_web_page() =>
        Seeded.Check(MarkdownTests.Marked, 300, text =>
            AssertOnlyOwnTags(Export(text, ExportFormat.Html).Split("<main>")[1].Split("</main>")[0], text)
        );

    [Fact]
    public void No_text_becomes_html_or_a_link_when_the_markdown_is_rendered() =>
        Seeded.Check(MarkdownTests.Marked, 300, text =>
        {
            var html = Markdig.Markdown.ToHtml(Export(text, ExportFormat.Markdown).Split('\n', 2)[1]);
            AssertOnlyOwnTags(html, text);
            Assert.Contains("<h2>acme last</h2>", html, StringComparison.Ordinal);
        });

    [Fact]
    public void No_text_becomes_a_request_of_the_man_page() =>
        Seeded.Check(MarkdownTests.Marked, 300, text =>
            Assert.All(Export(text, ExportFormat.Man).Split('\n').Where(line => line is ['.' or '\'', ..]), line =>
                Assert.Contains(line.Split(' ')[0], Requests)
            )
        );

    private static string Export(string text, ExportFormat format)
    {
        var command = new Command("first", text)
        {
            Description = text,
            Examples = [text],
            Sections = [new(text, text)],
            Links = [new(text, text)],
            Action = _ => { },
        };
        return TreeExport.Write(
            new CommandTree(
                new Command("acme") { Commands = [command, new Command("last") { Action = _ => { } }] }
            ).Root(new MemoryHost().Surroundings),
            format
        );
    }

    private static void AssertOnlyOwnTags(string html, string text)
    {
        Assert.All(Tag().Matches(html), tag => Assert.Contains(tag.Groups[1].Value, Tags));
        Assert.All(Target().Matches(html), link => Assert.Matches("^(#|https:)", link.Groups[1].Value));
        Assert.Contains(
            MarkdownTests.Letters(text),
            MarkdownTests.Letters(WebUtility.HtmlDecode(Tag().Replace(html, ""))),
            StringComparison.Ordinal
        );
    }

    [GeneratedRegex(@"</?(\w*)[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("href=\"([^\"]*)")]
    private static partial Regex Target();
}
