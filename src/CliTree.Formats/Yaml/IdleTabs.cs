using CliTree.Data;

namespace CliTree.Formats;

/// <summary>Tabs on a line that is blank or only a comment. They indent nothing, but YamlDotNet refuses some.</summary>
internal static class IdleTabs
{
    /// <summary>The offset of each.</summary>
    public static List<int> In(string text)
    {
        var tabs = new List<int>();
        var start = 0;
        while (start < text.Length)
        {
            var length = text.AsSpan(start).IndexOfAny('\r', '\n');
            var line = length < 0 ? text.AsSpan(start) : text.AsSpan(start, length);
            var content = line.TrimStart(" \t");
            if (content is [] or ['#', ..])
            {
                tabs.AddRange(Enumerable.Range(start, line.Length - content.Length).Where(at => text[at] == '\t'));
            }

            start += line.Length + 1;
        }

        return tabs;
    }

    /// <summary>
    /// Reads the text with spaces in their place, which moves no node. Those that are part of block text stay.
    /// </summary>
    public static List<DataNode> ReadAsBlanks(string text, List<int> tabs, Func<string, List<DataNode>> read)
    {
        var documents = read(Blanked(text, tabs));
        var blocks = documents
            .SelectMany(document => document.Descendants())
            .Where(node => node is DataScalar { Style: DataStyle.Block })
            .ToList();
        var outside = tabs.FindAll(at =>
            text[Math.Max(at - 1, 0)] is '\r' or '\n' || !blocks.Exists(block => block.Start < at && at < block.End)
        );
        return outside.Count == tabs.Count ? documents : read(Blanked(text, outside));
    }

    private static string Blanked(string text, List<int> tabs)
    {
        var letters = text.ToCharArray();
        tabs.ForEach(at => letters[at] = ' ');
        return new string(letters);
    }
}
