using System.Management.Automation.Language;

namespace CliTree.PowerShell.Export;

/// <summary>Writes other people's text into PowerShell source so that it stays text.</summary>
internal static class ScriptText
{
    public static string Quote(string text) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";

    public static string List(IEnumerable<string> texts) => $"@({string.Join(", ", texts.Select(Quote))})";

    /// <summary>
    /// Lines for a block of comment-based help. An invisible character keeps text from ending the block, or reading as
    /// a keyword.
    /// </summary>
    public static IEnumerable<string> Comment(string text) =>
        Help
            .TerminalText.Block(text)
            .Replace("#>", "#\u200B>", StringComparison.Ordinal)
            .Split('\n')
            .Select(line => line.TrimStart() is ['.', ..] ? "\u200B" + line : line);
}
