using CliTree.Help;
using Wcwidth;

namespace CliTree.Formats;

/// <summary>Unicode's table of how wide each character is.</summary>
internal sealed class CellWidths : ICellWidths
{
    public int Of(int codePoint) => Math.Max(UnicodeCalculator.GetWidth(codePoint), 0);
}
