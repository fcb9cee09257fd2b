namespace CliTree.Discovery;

/// <summary>
/// Splits a script into tokens, without its comments. What a string interpolates follows it, in brackets.
/// </summary>
internal sealed partial class CodeLexer(string text, ScriptLanguage language, int depth = 0)
{
    private static readonly string[] LongSymbols =
    [
        "===",
        "!==",
        "||=",
        "//=",
        "==",
        "!=",
        "~=",
        "=~",
        "!~",
        "<=",
        ">=",
        "=>",
        "->",
        "&&",
        "||",
        "::",
        "+=",
        "-=",
        ".=",
        "?.",
        "??",
    ];

    private readonly SourceCursor cursor = new(text);
    private readonly List<CodeToken> tokens = [];
    private readonly List<string> awaitedDocuments = [];

    private bool IsPerl => language == ScriptLanguage.Perl;

    private bool IsRuby => language == ScriptLanguage.Ruby;

    // Whether a slash here divides, rather than starts a pattern.
    private bool FollowsValue =>
        tokens.LastOrDefault() switch
        {
            {
                Kind: CodeKind.Word,
                Text: "if" or "unless" or "when" or "and" or "or" or "not" or "return" or "split" or "grep"
            } => false,
            { Kind: CodeKind.Word or CodeKind.Text } or { Nesting: < 0 } => true,
            _ => false,
        };

    public List<CodeToken> Tokens()
    {
        if (cursor.Sees("#!"))
        {
            cursor.TakeThrough("\n");
        }

        cursor.Take("<?php");
        StartLine();
        while (!cursor.IsAtEnd)
        {
            if (cursor.Take("\n"))
            {
                StartLine();
            }
            else if (!cursor.Take(" ") && !cursor.Take("\t") && !cursor.Take("\\\n") && !SkipComment() && !ReadText())
            {
                ReadCode();
            }
        }

        return tokens;
    }

    private static char Closing(char opening) =>
        opening switch
        {
            '(' => ')',
            '[' => ']',
            '{' => '}',
            '<' => '>',
            _ => opening,
        };

    private void Add(CodeKind kind, string content) => tokens.Add(new CodeToken(kind, content));

    private void StartLine()
    {
        awaitedDocuments.ForEach(delimiter => AddInterpolated(cursor.TakeDocument(delimiter), "#{"));
        awaitedDocuments.Clear();
        while ((IsPerl || IsRuby) && cursor.Next == '=' && char.IsLetter(cursor[1]))
        {
            cursor.TakeThrough(IsPerl ? "\n=cut" : "\n=end");
        }

        if (cursor.Sees("__END__") || cursor.Sees("__DATA__"))
        {
            cursor.At = text.Length;
        }

        Add(
            CodeKind.Line,
            cursor.TakeWhile(letter => letter is ' ' or '\t').Replace("\t", "        ", StringComparison.Ordinal)
        );
    }

    private bool SkipComment()
    {
        var hasSlashes = language is ScriptLanguage.JavaScript or ScriptLanguage.Php;
        var isLua = language == ScriptLanguage.Lua;
        if ((hasSlashes && cursor.Take("/*")) || (isLua && cursor.Take("--[[")))
        {
            cursor.TakeThrough(isLua ? "]]" : "*/");
            return true;
        }

        var isHash = cursor.Next == '#' && !isLua && language != ScriptLanguage.JavaScript;
        if (isHash || (hasSlashes && cursor.Sees("//")) || (isLua && cursor.Sees("--")))
        {
            cursor.TakeWhile(letter => letter != '\n');
            return true;
        }

        return false;
    }

    private void ReadCode()
    {
        var sigil = ReadSigil();
        var name = cursor.TakeWhile(SourceCursor.IsNameLetter);
        if (
            sigil == "$"
            && name.Length == 0
            && !char.IsWhiteSpace(cursor.Next)
            && cursor.Next is not ('{' or '(' or '$')
        )
        {
            // A special variable, such as $' or $#.
            name = cursor.TakeOne().ToString();
        }

        if (IsRuby && name.Length > 0 && cursor.Next is '?' or '!' && cursor[1] != '=')
        {
            name += cursor.TakeOne();
        }

        if (sigil == ":")
        {
            // Ruby's symbol stands for its name.
            Add(CodeKind.Text, name);
            return;
        }

        if (sigil.Length + name.Length > 0)
        {
            Add(CodeKind.Word, sigil + name);
            return;
        }

        Add(CodeKind.Symbol, Array.Find(LongSymbols, cursor.Take) ?? cursor.TakeOne().ToString());
    }

    private string ReadSigil()
    {
        if (IsPerl && cursor.Take("$#"))
        {
            return "$#";
        }

        var isSigil = cursor.Next switch
        {
            '$' => true,
            '@' => IsPerl || IsRuby,
            '%' => IsPerl && char.IsLetter(cursor[1]),
            ':' => IsRuby && char.IsLetter(cursor[1]) && !SourceCursor.IsNameLetter(cursor[-1]),
            _ => false,
        };
        return isSigil ? cursor.TakeOne().ToString() : "";
    }
}
