namespace CliTree.Discovery;

/// <summary>A word, a symbol or a literal of Python, Ruby, Perl, JavaScript, Lua or PHP.</summary>
/// <param name="Code">A symbol, or a word with no sigil. A string is never taken for a keyword.</param>
/// <param name="Value">A literal, or a word as a name. A symbol has none.</param>
internal sealed record ScriptToken(string Code, Part? Value)
{
    public int Start { get; set; }

    public int End { get; set; }

    /// <summary>How far it is indented, when it is the first of its line.</summary>
    public int? Indent { get; set; }

    /// <summary>For an opening bracket, the number of the token that closes it.</summary>
    public int? Closer { get; set; }

    public bool StartsLine => Indent is not null;

    public bool IsBareWord => Value is Name { HasSigil: false };

    public bool Closes => Code is ")" or "]" or "}";
}

/// <summary>Splits a script into tokens, and leaves its comments with the cursor.</summary>
internal sealed partial class CodeScanner(TextCursor cursor, ScriptLanguage language)
{
    private static readonly string[] LongSymbols = (
        "=== !== ||= &&= //= ??= ... <=> == != ~= =~ !~ <= >= => -> && || :: += -= *= |= .= := ?. &. ?? .. ** // << ++ --"
    ).Split(' ');

    private readonly List<ScriptToken> tokens = [];
    private readonly Stack<ScriptToken> openBrackets = [];
    private int? indent;

    private bool IsPerl => language == ScriptLanguage.Perl;

    private bool IsRuby => language == ScriptLanguage.Ruby;

    private bool IsPhp => language == ScriptLanguage.Php;

    private bool IsPython => language == ScriptLanguage.Python;

    private bool IsJavaScript => language == ScriptLanguage.JavaScript;

    public List<ScriptToken> Tokens()
    {
        StartLine();
        for (cursor.SkipSpaces(); !cursor.IsAtEnd; cursor.SkipSpaces())
        {
            if (cursor.Take("\n"))
            {
                StartLine();
            }
            else if (IsPhp && cursor.Take("?>"))
            {
                cursor.TakeThrough("<?php");
            }
            else if (!cursor.Take("\\\n") && !cursor.Take("<?php") && !TakeComment() && !TakePrototype())
            {
                ReadToken();
            }
        }

        return tokens;
    }

    private void StartLine()
    {
        ReadDocuments();
        var start = cursor.At;
        if ((IsPerl || IsRuby) && cursor.Next == '=' && char.IsAsciiLetter(cursor[1]))
        {
            var marker = cursor.TakeWhile(letter => !char.IsWhiteSpace(letter));
            var text = marker + (marker == "=cut" ? "" : cursor.TakeThrough(IsPerl ? "\n=cut" : "\n=end"));
            cursor.TakeLine();
            cursor.Comments.Add(cursor.Placed(new ScriptComment(CommentForm.Pod, marker, text), start));
        }
        else if ((IsPerl || IsRuby) && cursor.TakeAny("__END__", "__DATA__") is { } marker)
        {
            var text = cursor.TakeWhile(_ => true);
            cursor.Comments.Add(cursor.Placed(new ScriptComment(CommentForm.Data, marker, text), start));
        }

        for (indent = 0; cursor.Next is ' ' or '\t'; cursor.At++)
        {
            indent += cursor.Next == '\t' ? 8 - (indent % 8) : 1;
        }
    }

    private bool TakeComment() =>
        language switch
        {
            ScriptLanguage.Lua when cursor.Sees("--") && LongBracket(cursor.Rest[2..]) is { } opener =>
                cursor.TakeComment($"--{opener}", opener.Replace('[', ']')),
            ScriptLanguage.Lua => cursor.TakeComment("--"),
            ScriptLanguage.JavaScript or ScriptLanguage.Php => cursor.TakeComment("/*", "*/")
                || cursor.TakeComment("//")
                || (IsPhp && cursor.TakeComment("#")),
            _ => cursor.TakeComment("#"),
        };

    // Perl's sub f($$) has no variables in its brackets.
    private bool TakePrototype()
    {
        if (!IsPerl || cursor.Next != '(' || tokens is not ([.., { Code: "sub" }] or [.., { Code: "sub" }, _]))
        {
            return false;
        }

        var rest = cursor.Rest[1..].TrimStart(@"$@%&*;\[]_+ ");
        cursor.At += rest is [')', ..] ? cursor.Rest.Length - rest.Length + 1 : 0;
        return rest is [')', ..];
    }

    private void ReadToken()
    {
        var isDocstring = IsPython && tokens.Count == 0 && PythonPrefix() is not null;
        if (!isDocstring)
        {
            cursor.ReachCode();
        }

        if (cursor.IsAtEnd)
        {
            return;
        }

        var start = cursor.At;
        var token = Text() is { } text ? new ScriptToken("", text) : Word() ?? Sign();
        (token.Start, token.End, token.Indent) = (start, cursor.At, indent);
        if (token.Value is { } value)
        {
            cursor.Placed(value, start);
        }

        if (token.Code is "(" or "[" or "{")
        {
            openBrackets.Push(token);
        }
        else if (token.Closes && openBrackets.TryPop(out var opener))
        {
            opener.Closer = tokens.Count;
        }

        tokens.Add(token);
        indent = null;
    }

    private ScriptToken Sign() => new(cursor.TakeAny(LongSymbols) ?? cursor.TakeOne().ToString(), null);

    private ScriptToken? Word()
    {
        var sigil = TakeSigil();
        var name = cursor.TakeWhile(letter => TextCursor.IsNameLetter(letter) || (IsJavaScript && letter == '$'));
        if (sigil == "$" && name.Length == 0 && !char.IsWhiteSpace(cursor.Next) && !StartsReference())
        {
            // A special variable, such as $' or $#.
            name = cursor.TakeOne().ToString();
        }
        else if (IsRuby && name.Length > 0 && cursor.Next is '?' or '!' && cursor[1] != '=')
        {
            name += cursor.TakeOne();
        }
        else if (name is [>= '0' and <= '9', ..] && cursor.Next == '.' && cursor[1] != '.' && !char.IsLetter(cursor[1]))
        {
            name += cursor.TakeOne() + cursor.TakeWhile(TextCursor.IsNameLetter);
        }

        return sigil switch
        {
            // Ruby's symbol stands for its name.
            ":" => new ScriptToken("", new Literal(name)),
            null => name.Length > 0 ? new ScriptToken(name, new Name(name)) : null,
            _ => new ScriptToken("", new Name(sigil == "$#" ? $"#{name}" : name) { HasSigil = true }),
        };
    }

    private bool StartsReference() =>
        cursor.Next == '{' || (cursor.Next == '$' && (TextCursor.IsNameLetter(cursor[1]) || cursor[1] is '{' or '$'));

    private string? TakeSigil()
    {
        var isSigil = cursor.Next switch
        {
            '$' => IsPerl || IsRuby || IsPhp,
            '@' => IsPerl || IsRuby,
            '%' => IsPerl && (char.IsLetter(cursor[1]) || cursor[1] is '$' or '{'),
            ':' => IsRuby
                && (char.IsLetter(cursor[1]) || cursor[1] == '_')
                && cursor[-1] is not ('"' or '?')
                && !TextCursor.IsNameLetter(cursor[-1]),
            _ => false,
        };
        if (!isSigil)
        {
            return null;
        }

        return IsPerl && cursor.Take("$#") ? "$#" : cursor.TakeOne().ToString();
    }
}
