namespace CliTree.Discovery;

// Strings and patterns, in each language's forms.
internal sealed partial class CodeScanner
{
    // Whether a slash or a percent sign here is an operator, rather than the start of a literal.
    private bool FollowsValue =>
        tokens.LastOrDefault() switch
        {
            null => false,
            _ when IsRuby && indent is not null => false,
            { Code: "if" or "elsif" or "unless" or "when" or "while" or "and" or "or" or "not" or "return" } => false,
            { Code: "split" or "grep" or "case" or "typeof" } => false,
            { IsBareWord: true } when !IsJavaScript => cursor[-1] != ' ' || cursor[1] is ' ' or '=',
            var last => last.Value is not null || last.Closes || last.Code is "++" or "--",
        };

    private static char Closing(char opening) =>
        opening switch
        {
            '(' => ')',
            '[' => ']',
            '{' => '}',
            '<' => '>',
            _ => opening,
        };

    /// <summary>Lua's <c>[[</c> or <c>[==[</c>, when a text starts with one.</summary>
    private static string? LongBracket(ReadOnlySpan<char> text) =>
        text is ['[', .. var rest] && rest.TrimStart('=') is ['[', .. var inside]
            ? text[..^inside.Length].ToString()
            : null;

    private static Literal Quoted(string text) => new(text) { IsQuoted = true };

    private Part? Text()
    {
        if (IsPython)
        {
            return PythonPrefix() is { } prefix ? PythonString(prefix) : null;
        }

        var hasPatterns = IsPerl || IsRuby || IsJavaScript;
        return cursor.Next switch
        {
            '\'' or '"' when IsJavaScript || language == ScriptLanguage.Lua => Quoted(
                Escapes.Decode(UpTo(cursor.TakeOne().ToString(), isOneLine: true))
            ),
            '\'' => Quoted(Escapes.DecodeQuotes(Delimited())),
            '"' => Expanding(Delimited(expands: true)),
            ':' when IsRuby && cursor[1] == '"' && cursor[-1] is ' ' or '(' && cursor.Take(":") => Expanding(
                Delimited(expands: true)
            ),
            ':' when IsRuby && cursor[-1] is ' ' or '(' or '[' && "/%<=[`".Contains(cursor[1]) => RubyOperatorSymbol(),
            '`' when IsJavaScript => Expanding(Delimited(expands: true)),
            '`' => ShellLine(Delimited(expands: true)),
            '[' when language == ScriptLanguage.Lua => LuaString(),
            '/' when hasPatterns && !FollowsValue => Pattern(IsJavaScript ? JavaScriptPattern() : Delimited(true)),
            '<' when IsPerl || IsRuby || IsPhp => DocumentStart(),
            '%' when IsRuby && !FollowsValue => RubyQuote(),
            '?'
                when IsRuby
                    && !FollowsValue
                    && !char.IsWhiteSpace(cursor[1])
                    && !char.IsLetter(cursor[1])
                    && cursor[-1] != ')' => RubyCharacter(),
            'q' or 'm' or 's' or 't' or 'y' when IsPerl => PerlQuote(),
            _ => null,
        };
    }

    /// <summary>The letters ahead of a quote, when a string starts here.</summary>
    private string? PythonPrefix()
    {
        var length = 0;
        while (length < 2 && "fFrRbBuU".Contains(cursor[length]))
        {
            length++;
        }

        return cursor[length] is '\'' or '"' ? cursor.Rest[..length].ToString().ToLowerInvariant() : null;
    }

    private Literal PythonString(string prefix)
    {
        cursor.At += prefix.Length;
        var quotes = cursor.TakeAny("\"\"\"", "'''", "\"", "'")!;
        var written = UpTo(quotes, isOneLine: quotes.Length == 1);
        var literal = Quoted(prefix.Contains('r') ? written : Escapes.Decode(written));
        literal.IsFixed = !prefix.Contains('f') || !written.Contains('{');
        return literal;
    }

    // A string that cannot span lines ends with its line, so that one stray quote does not spoil the rest.
    private string UpTo(string closer, bool isOneLine)
    {
        var start = cursor.At;
        while (!cursor.IsAtEnd && !cursor.Sees(closer) && !(isOneLine && cursor.Next == '\n'))
        {
            cursor.At += cursor.Next == '\\' ? 2 : 1;
        }

        var written = cursor.Since(start);
        if (!cursor.Take(closer))
        {
            cursor.NoteFault(start);
        }

        return written;
    }

    // What Ruby and JavaScript interpolate may hold further strings.
    private string Delimited(bool expands = false)
    {
        var opening = cursor.TakeOne();
        if (!expands || !(IsRuby || IsJavaScript) || Closing(opening) != opening)
        {
            return cursor.TakeEnclosed(opening, Closing(opening));
        }

        var start = cursor.At;
        while (!cursor.IsAtEnd && cursor.Next != opening)
        {
            if (cursor.Take(IsRuby ? "#{" : "${"))
            {
                cursor.TakeEnclosed('{', '}');
            }
            else
            {
                cursor.At += cursor.Next == '\\' ? 2 : 1;
            }
        }

        return cursor.Since(start) + UpTo(opening.ToString(), isOneLine: false);
    }

    private Literal Expanding(string written)
    {
        var literal = Quoted(Escapes.Decode(written));
        for (var at = 0; at + 1 < written.Length && literal.IsFixed; at += written[at] == '\\' ? 2 : 1)
        {
            var startsName = TextCursor.IsNameLetter(written[at + 1]) || written[at + 1] == '{';
            literal.IsFixed = written[at] switch
            {
                '#' when IsRuby => written[at + 1] is not ('{' or '$' or '@'),
                '$' when IsJavaScript => written[at + 1] != '{',
                '$' when IsPerl || IsPhp => !startsName,
                '@' when IsPerl => !startsName,
                _ => true,
            };
        }

        return literal;
    }

    private Call ShellLine(string written) =>
        new("`") { Arguments = [cursor.Placed(Expanding(written), cursor.At - written.Length)] };

    private Literal Pattern(string written)
    {
        cursor.TakeWhile(char.IsAsciiLetter);
        return new Literal(written) { IsPattern = true };
    }

    private string JavaScriptPattern()
    {
        var start = ++cursor.At;
        var inClass = false;
        while (!cursor.IsAtEnd && cursor.Next != '\n' && (inClass || cursor.Next != '/'))
        {
            inClass = cursor.Next == '[' || (inClass && cursor.Next != ']');
            cursor.At += cursor.Next == '\\' ? 2 : 1;
        }

        return cursor.Since(start) + UpTo("/", isOneLine: true);
    }

    private Literal? LuaString() =>
        LongBracket(cursor.Rest) is { } opener && cursor.Take(opener)
            ? Quoted(cursor.TakeThrough(opener.Replace('[', ']')))
            : null;

    private Literal RubyCharacter()
    {
        cursor.At += cursor[1] == '\\' ? 2 : 1;
        return Quoted(cursor.TakeOne().ToString());
    }

    private Literal RubyOperatorSymbol()
    {
        cursor.At++;
        return new Literal(cursor.TakeAny("[]=", "[]") ?? cursor.TakeWhile(letter => "/%<=>~`".Contains(letter)));
    }

    private Group WordList()
    {
        var start = cursor.At;
        var words = Delimited().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return new Group('[', [.. words.Select(word => cursor.Placed(new Literal(word), start))]);
    }

    private Part? RubyQuote()
    {
        var kind = "wWiIqQrx".Contains(cursor[1]) ? cursor[1] : ' ';
        var length = kind == ' ' ? 1 : 2;
        if (!"([{</|!^'\"".Contains(cursor[length]))
        {
            return null;
        }

        cursor.At += length;
        return kind switch
        {
            'q' => Quoted(Escapes.DecodeQuotes(Delimited())),
            'Q' or ' ' => Expanding(Delimited(expands: true)),
            'r' => Pattern(Delimited(expands: true)),
            'x' => ShellLine(Delimited(expands: true)),
            _ => WordList(),
        };
    }

    private Part? PerlQuote()
    {
        var start = cursor.At;
        var isMember = cursor[-1] is '-' or '&' or '*' || tokens is [.., { Code: "->" or "::" or "sub" }];
        var name = cursor.TakeAny("qq", "qw", "qr", "qx", "q", "m", "s", "tr", "y");
        var isGlued = !char.IsWhiteSpace(cursor.Next);
        cursor.TakeWhile(char.IsWhiteSpace);
        var hasDelimiter = "([{</|!'\"~@%^+".Contains(cursor.Next) || (isGlued && "#,:=;".Contains(cursor.Next));
        if (name is null || isMember || !hasDelimiter || cursor.Sees("=>") || cursor.Sees("::"))
        {
            cursor.At = start;
            return null;
        }

        return name switch
        {
            "q" => Quoted(Escapes.DecodeQuotes(Delimited())),
            "qq" => Expanding(Delimited()),
            "qw" => WordList(),
            "qx" => ShellLine(Delimited()),
            "qr" or "m" => Pattern(Delimited()),
            _ => Substitution(),
        };
    }

    // It changes a variable, and its replacement may be code, so it counts as a call.
    private Call Substitution()
    {
        var opening = cursor.Next;
        Delimited();
        if (Closing(opening) == opening)
        {
            cursor.TakeEnclosed(opening, opening);
        }
        else
        {
            cursor.TakeWhile(char.IsWhiteSpace);
            Delimited();
        }

        return new Call(cursor.TakeWhile(char.IsAsciiLetter).Contains('e') ? "eval" : "s");
    }
}
