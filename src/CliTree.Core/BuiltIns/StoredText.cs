using CliTree.Help;

namespace CliTree.BuiltIns;

/// <summary>
/// Delivers text from a user's file: exactly when it is captured, and unable to steer a terminal when it is shown.
/// </summary>
internal static class StoredText
{
    public static void WriteText(this CommandContext context, string text) =>
        context.Write(context.Host.TerminalWidth is null ? text : TerminalText.Block(text));

    /// <summary>One result a line, as a program would give them.</summary>
    public static void WriteLines(this CommandContext context, string text)
    {
        using var lines = new StringReader(text);
        while (lines.ReadLine() is { } line)
        {
            context.WriteText(line);
        }
    }
}
