using System.Text.RegularExpressions;

namespace CliTree.Execution;

/// <summary>The escape codes in a program's output, which take no room on the screen.</summary>
internal static partial class TerminalCodes
{
    public static string Without(string line) => line.Contains('\e') ? Code().Replace(line, "") : line;

    // Colours and cursor moves, links and titles, and the choice of a character set that ends `tput sgr0`.
    [GeneratedRegex(@"\e(\[[0-?]*[ -/]*[@-~]|\][^\a\e]*(\a|\e\\)|[()][0-~])")]
    private static partial Regex Code();
}
