namespace CliTree.Discovery;

/// <summary>Finds the comments of a language whose code is not read, and PowerShell's strings.</summary>
internal sealed class PlainReader(TextCursor cursor, ScriptLanguage language)
{
    private readonly List<Part> strings = [];

    private bool IsPowerShell => language == ScriptLanguage.PowerShell;

    public List<Part> Read()
    {
        for (cursor.SkipSpaces(); !cursor.IsAtEnd; cursor.SkipSpaces())
        {
            if (cursor.Take("\n") || TakeComment())
            {
                continue;
            }

            cursor.ReachCode();
            if (IsPowerShell)
            {
                ReadPowerShell();
            }
            else
            {
                cursor.TakeLine();
            }
        }

        return strings;
    }

    private bool TakeComment()
    {
        if (IsPowerShell)
        {
            return cursor.TakeComment("<#", "#>") || cursor.TakeComment("#");
        }

        // Further down, these are as likely to be code.
        var isInHeader = cursor.FirstCode is null;
        return cursor.TakeComment("#")
            || cursor.TakeComment("//")
            || cursor.TakeComment("--")
            || (isInHeader && cursor.TakeComment("/*", "*/"))
            || (isInHeader && (cursor.TakeComment(";") || cursor.TakeComment("%") || cursor.TakeComment("' ")));
    }

    private void ReadPowerShell()
    {
        var start = cursor.At;
        if (cursor.TakeAny("@\"\n", "@'\n") is { } opener)
        {
            var document = new Literal("") { IsQuoted = true, IsDocument = true };
            cursor.TakeDocument(document, line => line.StartsWith($"{opener[1]}@", StringComparison.Ordinal));
            Add(document, opener[1]);
        }
        else if (cursor.Next is '"' or '\'')
        {
            var quote = cursor.TakeOne();
            while (!cursor.IsAtEnd && cursor.Next != quote)
            {
                cursor.At += quote == '"' && cursor.Next == '`' ? 2 : 1;
            }

            var literal = new Literal(cursor.Since(start + 1)) { IsQuoted = true };
            cursor.At++;
            Add(cursor.Placed(literal, start), quote);
        }
        else
        {
            cursor.At += cursor.Next == '`' ? 2 : 1;
            cursor.TakeWhile(letter => TextCursor.IsNameLetter(letter) || (letter == '#' && char.IsLetter(cursor[-1])));
        }
    }

    private void Add(Literal literal, char quote)
    {
        literal.IsFixed = quote == '\'' || !literal.Text.Contains('$');
        strings.Add(literal);
    }
}
