namespace CliTree.Discovery;

internal enum CodeKind
{
    /// <summary>A name or a number, with its sigil if it has one.</summary>
    Word,

    /// <summary>The inside of a string, a pattern or a here-document.</summary>
    Text,

    Symbol,

    /// <summary>A command line between backquotes, which the language runs.</summary>
    Command,

    /// <summary>The start of a line. Its text is the indentation.</summary>
    Line,
}

/// <summary>A token of Python, Ruby, Perl, JavaScript, Lua or PHP.</summary>
internal sealed record CodeToken(CodeKind Kind, string Text)
{
    /// <summary>Its text when it is a word or a symbol, so that a string is never taken for a keyword.</summary>
    public string Code => Kind is CodeKind.Word or CodeKind.Symbol ? Text : "";

    /// <summary>A word without its sigil.</summary>
    public string Name => Kind == CodeKind.Word ? Text.TrimStart('$', '@', '%', '#') : "";

    /// <summary>By how much it changes the depth of brackets.</summary>
    public int Nesting =>
        Code switch
        {
            "(" or "[" or "{" => 1,
            ")" or "]" or "}" => -1,
            _ => 0,
        };
}

/// <summary>One statement, or one clause such as <c>else</c>, with the block that it opens.</summary>
internal sealed record CodeStatement(List<CodeToken> Tokens, List<CodeStatement>? Body = null)
{
    /// <summary>Its first word, after any that only qualify a declaration.</summary>
    public string Keyword => Tokens.Select(token => token.Code).FirstOrDefault(code => !IsQualifier(code)) ?? "";

    /// <summary>The tokens after <see cref="Keyword"/>.</summary>
    public List<CodeToken> Rest => [.. Tokens.SkipWhile(token => IsQualifier(token.Code)).Skip(1)];

    public bool IsImport =>
        Keyword
            is "import"
                or "from"
                or "use"
                or "no"
                or "package"
                or "require"
                or "require_relative"
                or "require_once"
                or "include"
                or "namespace"
                or "declare";

    public bool DefinesType => Keyword is "class" or "module" or "interface" or "trait" && Body is not null;

    /// <summary>The name of the function that it defines, if it does.</summary>
    public string? DefinedFunction
    {
        get
        {
            if (Body is null)
            {
                return null;
            }

            if (Keyword is "def" or "sub" or "function")
            {
                return Rest.FirstOrDefault()?.Name ?? "";
            }

            var equals = Tokens.Find("=");
            var isValue = Tokens is [.., { Code: "=>" }] || Tokens.Exists(token => token.Code is "function" or "sub");
            return equals > 0 && isValue ? Tokens[equals - 1].Name : null;
        }
    }

    private static bool IsQualifier(string code) => code is "async" or "export" or "local" or "await" or "static";
}

internal static class CodeTokens
{
    /// <summary>Where the first of these words or symbols stands outside all brackets; -1 when none does.</summary>
    public static int Find(this List<CodeToken> tokens, params string[] codes)
    {
        var depth = 0;
        for (var at = 0; at < tokens.Count; at++)
        {
            if (depth == 0 && codes.Contains(tokens[at].Code))
            {
                return at;
            }

            depth += tokens[at].Nesting;
        }

        return -1;
    }

    /// <summary>The place after the bracket that closes the one at <paramref name="opening"/>.</summary>
    public static int After(this List<CodeToken> tokens, int opening)
    {
        var depth = 0;
        for (var at = opening; at < tokens.Count; at++)
        {
            depth += tokens[at].Nesting;
            if (depth <= 0)
            {
                return at + 1;
            }
        }

        return tokens.Count;
    }

    /// <summary>The word or symbol at a place; empty outside the list.</summary>
    public static string CodeAt(this List<CodeToken> tokens, int at) => (uint)at < tokens.Count ? tokens[at].Code : "";

    public static bool Has(this List<CodeToken> tokens, params string[] codes) =>
        tokens.Exists(token => codes.Contains(token.Code));
}
