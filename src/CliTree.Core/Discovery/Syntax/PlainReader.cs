namespace CliTree.Discovery;

/// <summary>
/// Finds the comments of a language whose code is not read. In PowerShell it also tells them from here-strings.
/// </summary>
internal sealed class PlainReader(TextCursor cursor, ScriptLanguage language)
{
    private readonly List<Part> strings = [];

    public List<Part> Read()
    {
        for (; !cursor.IsAtEnd; cursor.Take("\n"))
        {
            cursor.SkipSpaces();
            if (cursor.Next != '\n' && !TakeComment())
            {
                cursor.ReachCode();
                PassCode();
            }
        }

        return strings;
    }

    private bool TakeComment() =>
        language == ScriptLanguage.PowerShell
            ? cursor.TakeComment("<#", "#>") || cursor.TakeComment("#")
            : cursor.TakeComment("#")
                || cursor.TakeComment("//")
                || cursor.TakeComment("--")
                || (cursor.FirstCode is null && cursor.TakeComment("/*", "*/"));

    private void PassCode()
    {
        var line = cursor.TakeLine().AsSpan().TrimEnd();
        if (language == ScriptLanguage.PowerShell && line is [.., '@', '"' or '\''] && cursor.Take("\n"))
        {
            var closer = $"{line[^1]}@";
            var document = new Literal("") { IsQuoted = true, IsDocument = true };
            cursor.TakeDocument(document, last => last.StartsWith(closer, StringComparison.Ordinal));
            document.IsFixed = closer[0] == '\'' || !document.Text.Contains('$');
            strings.Add(document);
        }
    }
}
