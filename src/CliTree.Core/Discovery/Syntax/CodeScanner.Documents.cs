namespace CliTree.Discovery;

// The here-documents of Perl, Ruby and PHP.
internal sealed partial class CodeScanner
{
    private readonly List<(Literal Document, string Delimiter, bool Expands, bool LosesIndent)> awaitedDocuments = [];

    private static string WithoutIndent(string text)
    {
        var lines = text.Split('\n');
        var indents = lines.Where(line => line.Trim().Length > 0).Select(line => line.Length - line.TrimStart().Length);
        var least = indents.DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => line[Math.Min(least, line.Length)..]));
    }

    private Literal? DocumentStart()
    {
        var start = cursor.At;
        var marks = cursor.TakeAny("<<<", "<<~", "<<-", "<<");
        if (marks is not null && !IsRuby)
        {
            cursor.SkipSpaces();
        }

        var quote = cursor.Next;
        var isQuoted = quote is '\'' or '"';
        var isName = char.IsUpper(quote) || quote == '_' || (char.IsLetter(quote) && (marks != "<<" || IsPerl));
        var isShift = !isQuoted && !IsPhp && cursor[-1] == ' ';
        if (marks is null || IsPhp != (marks == "<<<") || !(isQuoted || isName) || isShift)
        {
            cursor.At = start;
            return null;
        }

        var delimiter = isQuoted ? Delimited() : cursor.TakeWhile(TextCursor.IsNameLetter);
        var document = new Literal("") { IsQuoted = true, IsDocument = true };
        awaitedDocuments.Add((document, delimiter, quote != '\'', marks is "<<~" or "<<<"));
        return document;
    }

    private void ReadDocuments()
    {
        foreach (var (document, delimiter, expands, losesIndent) in awaitedDocuments)
        {
            // PHP goes on with its statement after the delimiter.
            bool IsLast(string line) => (IsPhp ? line.Split(';', ',', ')')[0] : line).Trim() == delimiter;
            cursor.TakeDocument(document, IsLast);
            if (IsPhp)
            {
                cursor.At = document.End;
                cursor.TakeThrough(delimiter);
            }

            var text = losesIndent ? WithoutIndent(document.Text) : document.Text;
            var literal = expands ? Expanding(text) : Quoted(text);
            (document.Text, document.IsFixed) = (literal.Text, literal.IsFixed);
        }

        awaitedDocuments.Clear();
    }
}
