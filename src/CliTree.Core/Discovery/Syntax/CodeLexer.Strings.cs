namespace CliTree.Discovery;

// Strings, patterns and here-documents, in each language's forms.
internal sealed partial class CodeLexer
{
    private bool ReadText()
    {
        if (cursor.Next is '\'' or '"')
        {
            ReadQuoted();
        }
        else if (cursor.Take("`"))
        {
            var content = language == ScriptLanguage.JavaScript ? Template() : cursor.TakeEnclosed('`', '`');
            Add(language == ScriptLanguage.JavaScript ? CodeKind.Text : CodeKind.Command, content);
            AddInterpolated(content, "${");
        }
        else if (language == ScriptLanguage.Lua && cursor.Take("[["))
        {
            Add(CodeKind.Text, cursor.TakeThrough("]]"));
        }
        else if (cursor.Next == '/' && !FollowsValue && (IsPerl || IsRuby || language == ScriptLanguage.JavaScript))
        {
            Add(CodeKind.Text, Delimited());
            cursor.TakeWhile(char.IsLetter);
        }
        else
        {
            return ReadDocumentStart() || (IsPerl && ReadPerlQuote()) || (IsRuby && ReadRubyQuote());
        }

        return true;
    }

    private void ReadQuoted()
    {
        var prefix = "";
        if (
            language == ScriptLanguage.Python
            && char.IsLetter(cursor[-1])
            && tokens is [.., { Text.Length: <= 2 } last]
            && last.Text.All("fFrRbBuU".Contains)
        )
        {
            prefix = last.Text.ToLowerInvariant();
            tokens.RemoveAt(tokens.Count - 1);
        }

        var quote = cursor.Next;
        var triple = new string(quote, 3);
        var content =
            language == ScriptLanguage.Python && cursor.Take(triple) ? cursor.TakeThrough(triple) : Delimited();
        Add(CodeKind.Text, content);
        if (prefix.Contains('f'))
        {
            AddInterpolated(content.Replace("{{", "", StringComparison.Ordinal), "{");
        }
        else if (quote == '"' && (IsRuby || IsPerl))
        {
            AddInterpolated(content, IsRuby ? "#{" : "@{");
        }
    }

    // What a template interpolates may hold further templates.
    private string Template()
    {
        var start = cursor.At;
        while (!cursor.IsAtEnd && cursor.Next != '`')
        {
            if (cursor.Take("${"))
            {
                cursor.TakeEnclosed('{', '}');
            }
            else
            {
                cursor.At += cursor.Next == '\\' ? 2 : 1;
            }
        }

        return text[start..Math.Min(cursor.At++, text.Length)];
    }

    private string Delimited()
    {
        var opening = cursor.TakeOne();
        return cursor.TakeEnclosed(opening, Closing(opening));
    }

    private void AddInterpolated(string content, string opening)
    {
        var inside = new SourceCursor(content);
        for (inside.TakeThrough(opening); !inside.IsAtEnd; inside.TakeThrough(opening))
        {
            var code = inside.TakeEnclosed('{', '}');
            if (depth > 2)
            {
                Add(CodeKind.Command, code);
                continue;
            }

            Add(CodeKind.Symbol, "+");
            Add(CodeKind.Symbol, "(");
            tokens.AddRange(
                new CodeLexer(code, language, depth + 1).Tokens().Where(token => token.Kind != CodeKind.Line)
            );
            Add(CodeKind.Symbol, ")");
        }
    }

    private bool ReadDocumentStart()
    {
        var start = cursor.At;
        if ((IsPerl || IsRuby || language == ScriptLanguage.Php) && cursor.Take("<<"))
        {
            var marks = cursor.TakeWhile(letter => letter is '<' or '~' or '-');
            var isQuoted = cursor.Next is '\'' or '"';
            var delimiter = isQuoted ? Delimited() : cursor.TakeWhile(SourceCursor.IsNameLetter);
            if (
                delimiter.Length > 0
                && (isQuoted || marks.Length > 0 || char.IsUpper(delimiter[0]) || delimiter[0] == '_')
            )
            {
                awaitedDocuments.Add(delimiter);
                Add(CodeKind.Text, "");
                return true;
            }
        }

        cursor.At = start;
        return false;
    }

    private bool ReadPerlQuote()
    {
        var start = cursor.At;
        var name = cursor.TakeWhile(SourceCursor.IsNameLetter);
        cursor.TakeWhile(letter => letter == ' ');
        if (
            name is not ("q" or "qq" or "qw" or "qr" or "qx" or "m" or "s" or "tr" or "y")
            || !"([{</|!#'\"~@%".Contains(cursor.Next)
            || cursor[start - cursor.At - 1] == '-'
        )
        {
            cursor.At = start;
            return false;
        }

        var opening = cursor.Next;
        var content = Delimited();
        if (name is "s" or "tr" or "y")
        {
            // The delimiter in the middle also opens the replacement, unless it is a bracket.
            cursor.At -= Closing(opening) == opening ? 1 : 0;
            cursor.TakeWhile(char.IsWhiteSpace);
            Delimited();
        }

        var evaluates = cursor.TakeWhile(char.IsLetter).Contains('e');
        Add(name == "qx" || evaluates ? CodeKind.Command : CodeKind.Text, content);
        return true;
    }

    private bool ReadRubyQuote()
    {
        var letters = "wWiIqQrx".Contains(cursor[1]) ? 1 : 0;
        if (cursor.Next != '%' || !"([{</|!".Contains(cursor[letters + 1]))
        {
            return false;
        }

        var kind = cursor[1] == 'x' ? CodeKind.Command : CodeKind.Text;
        cursor.At += letters + 1;
        var content = Delimited();
        Add(kind, content);
        AddInterpolated(content, "#{");
        return true;
    }
}
