using System.Text;
using CliTree.Help;

namespace CliTree.Export;

/// <summary>
/// Walks the parts of every page. Each format says how its pieces are spelled, and escapes all text that it is given.
/// </summary>
internal abstract class Manual
{
    protected StringBuilder Text { get; } = new();

    protected IReadOnlyList<HelpPage> Pages { get; private set; } = [];

    public string Write(IReadOnlyList<HelpPage> pages)
    {
        Pages = pages;
        Begin();
        foreach (var page in pages)
        {
            Add(page, PagePart.Of(page));
        }

        End();
        return Text.ToString().TrimEnd() + "\n";
    }

    protected abstract void Begin();

    protected abstract void Add(HelpPage page, IEnumerable<PagePart> parts);

    protected virtual void End() { }

    protected void Line(string line = "") => Text.Append(line).Append('\n');
}
