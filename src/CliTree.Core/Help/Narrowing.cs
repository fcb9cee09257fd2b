namespace CliTree.Help;

/// <summary>What a menu that fills more than a screen says about finding a command in it.</summary>
internal static class Narrowing
{
    private const int LongMenu = 40;

    /// <summary>Null for a short menu.</summary>
    public static PagePart? Advice(HelpPage page)
    {
        var count = page.Sections.Sum(section => section.Items.Count);
        if (count <= LongMenu)
        {
            return null;
        }

        var node = page.Node;
        var byTab = "type the start of a name and press Tab";

        // A tree may have turned the built-in help off, or have its own.
        if (node.Lineage[0].Find("help") is not { IsBuiltIn: true })
        {
            return new PagePart(null, Paragraph.Of($"To narrow this list, {byTab}."));
        }

        var search = TerminalText.Line($"{node.TreeName} help --search WORD {node.FullName}".TrimEnd());
        return new PagePart(null, Paragraph.Of($"To narrow this list, run '{search}', or {byTab}."));
    }
}
