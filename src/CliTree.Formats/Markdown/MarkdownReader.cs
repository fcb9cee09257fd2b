using System.Text.RegularExpressions;
using CliTree.Help;
using Markdig;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Block = CliTree.Help.Block;

namespace CliTree.Formats;

/// <summary>
/// Reads Markdown that may never have been meant as Markdown, such as a script's comments. What would swallow text is
/// switched off: HTML, entities, backslash escapes and link definitions. A block that is laid out by hand stays as it
/// is.
/// </summary>
internal sealed partial class MarkdownReader : IMarkdownReader
{
    /// <summary>
    /// Put into "]:" so that no line reads as a link definition. The text has been cleaned of control characters, so it
    /// holds no other.
    /// </summary>
    internal const string Guard = "\u0001";

    private static readonly MarkdownPipeline Pipeline = Build();

    public Block[] Read(string text, Func<string, string> fill)
    {
        var source = text.Replace("]:", $"]{Guard}:", StringComparison.Ordinal);
        try
        {
            var reading = new Reading(source, piece => fill(piece.Replace(Guard, "", StringComparison.Ordinal)));
            return reading.Page(Markdown.Parse(source, Pipeline));
        }
        catch (ArgumentException)
        {
            // Markdig refuses what nests too deeply.
            return [new Verbatim(fill(text).Split('\n'))];
        }
    }

    private static MarkdownPipeline Build()
    {
        var builder = new MarkdownPipelineBuilder().DisableHtml().UsePreciseSourceLocation();
        builder.InlineParsers.RemoveAll(parser => parser is EscapeInlineParser or HtmlEntityParser);
        return builder.Build();
    }

    // Columns, or a table's bars. Two spaces after a sentence are only a typist's habit.
    [GeneratedRegex(@"\S( {3,}|\t)\s*\S|[^\s.!?] {2}\S|^ *\|", RegexOptions.Multiline)]
    private static partial Regex Columns();

    [GeneratedRegex(@"^(`{3,}|~{3,}) *[\w+#-]* *$")]
    private static partial Regex PlainFence();

    private sealed class Reading(string source, Func<string, string> fill)
    {
        private readonly string[] lines = source.Split('\n');

        public Block[] Page(MarkdownDocument document)
        {
            var blocks = new List<Block>();
            for (var i = 0; i < document.Count; i++)
            {
                var own = Unpadded(lines[StartOf(document, i)..StartOf(document, i + 1)]);
                blocks.Add(
                    IsLaidOut(document[i], own)
                        ? new Verbatim(Array.ConvertAll(own, line => fill(line)))
                        : Convert(document[i])
                );
            }

            return [.. blocks];
        }

        private static string[] Unpadded(string[] own) =>
            [.. own.SkipWhile(string.IsNullOrWhiteSpace).Reverse().SkipWhile(string.IsNullOrWhiteSpace).Reverse()];

        // A heading that is underlined starts above the line that Markdig gives for it.
        private int StartOf(MarkdownDocument document, int block)
        {
            if (block == 0)
            {
                return 0;
            }

            return block == document.Count ? lines.Length : source.AsSpan(0, document[block].Span.Start).Count('\n');
        }

        private bool IsLaidOut(Markdig.Syntax.Block block, string[] own) =>
            block switch
            {
                FencedCodeBlock => !PlainFence().IsMatch(own[0].TrimStart()),
                CodeBlock => false,
                ThematicBreakBlock => true,
                ParagraphBlock or HeadingBlock => Array.Exists(own, line =>
                    line is [' ' or '\t', ..] || Columns().IsMatch(line)
                ),
                _ => block.Descendants<FencedCodeBlock>().Any(fence => fence.Arguments?.Length > 0)
                    || block
                        .Descendants<ParagraphBlock>()
                        .Any(paragraph =>
                            Columns().IsMatch(source.AsSpan(paragraph.Span.Start, paragraph.Span.Length))
                        ),
            };

        private Block[] Convert(ContainerBlock container) => [.. container.Select(Convert)];

        private Block Convert(Markdig.Syntax.Block block) =>
            block switch
            {
                ParagraphBlock paragraph => new Paragraph(new MarkdownRuns(source, fill).Of(paragraph.Inline)),
                HeadingBlock heading => new Subheading(new MarkdownRuns(source, fill).Of(heading.Inline)),
                CodeBlock code => new Verbatim(fill(code.Lines.ToString()).TrimEnd().Split('\n'), IsCode: true),
                QuoteBlock quote => new Quotation(Convert((ContainerBlock)quote)),
                ListBlock list => new ItemList([
                    .. list.Cast<ListItemBlock>()
                        .Select(item => new ListItem(Marker(list, item), Convert((ContainerBlock)item))),
                ]),
                _ => new Verbatim(fill(source.Substring(block.Span.Start, block.Span.Length)).Split('\n')),
            };

        private static string Marker(ListBlock list, ListItemBlock item) =>
            list.IsOrdered ? $"{item.Order}{list.OrderedDelimiter}" : list.BulletType.ToString();
    }
}
