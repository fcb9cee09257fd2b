namespace CliTree.Discovery;

/// <summary>
/// Finds a script's statements and blocks, whether indentation, braces or <c>end</c> close them. Expressions stay flat.
/// It accepts any text.
/// </summary>
internal sealed partial class CodeParser
{
    // In tokens outside brackets. Some questions look through the whole statement at each of them.
    private const int LongestStatement = 500;

    private readonly ScriptLanguage language;
    private readonly List<CodeStatement> top = [];
    private readonly Stack<Block> open = [];
    private List<CodeToken> pending = [];
    private int length;
    private int brackets;
    private int indent;

    private CodeParser(ScriptLanguage language) => this.language = language;

    private string First => new CodeStatement(pending).Keyword;

    private bool IsRuby => language == ScriptLanguage.Ruby;

    public static List<CodeStatement> Parse(string text, ScriptLanguage language)
    {
        var parser = new CodeParser(language);
        var tokens = new CodeLexer(text, language).Tokens();
        for (var at = 0; at < tokens.Count; at++)
        {
            parser.Read(
                tokens[at],
                tokens.CodeAt(at + 1),
                isBlank: at + 1 == tokens.Count || tokens[at + 1].Kind == CodeKind.Line
            );
            if (parser.open.Count > SourceCursor.MostNesting || parser.length > LongestStatement)
            {
                return Unreadable();
            }
        }

        parser.EndHeadOrStatement();

        // What is left open was misread, and may have swallowed the statements after it.
        var isBalanced = parser.brackets == 0 && (parser.open.Count == 0 || language == ScriptLanguage.Python);
        return isBalanced ? parser.top : Unreadable();
    }

    /// <summary>A script that might do anything.</summary>
    private static List<CodeStatement> Unreadable() => [new CodeStatement([new CodeToken(CodeKind.Command, "")])];

    private void Read(CodeToken token, string next, bool isBlank)
    {
        if (token.Kind == CodeKind.Line)
        {
            if (brackets == 0 && !isBlank)
            {
                StartLine(token.Text.Length, next);
            }

            return;
        }

        if (brackets > 0 || !ReadStructure(token.Code, next))
        {
            pending.Add(token);
            length += brackets == 0 ? 1 : 0;
            brackets = Math.Max(0, brackets + token.Nesting);
            if (language == ScriptLanguage.Lua && token.Code == ")" && brackets == 0 && IsLuaFunctionHead())
            {
                Open();
            }
        }
    }

    private bool IsLuaFunctionHead() => pending.Find("function") >= 0;

    private void StartLine(int column, string next)
    {
        if (language == ScriptLanguage.Python)
        {
            EndStatement();
            indent = column;
            while (open.TryPeek(out var block) && block.Indent >= column)
            {
                open.Pop();
            }

            return;
        }

        var isUnfinished =
            pending is [.., { Kind: CodeKind.Symbol, Nesting: >= 0, Text: not ("|" or "+" or "-" or "*") }]
            || pending is [.., { Code: "and" or "or" }]
            || (pending is [.., not { Code: "+" }, { Code: "+" }]);
        var isContinued = next is "." or "?." or "?" or ":" or "&&" or "||" or "+" || (next == "{" && !IsRuby);
        var awaitsBody = language == ScriptLanguage.JavaScript && IsBareHead();
        if (language is not (ScriptLanguage.Perl or ScriptLanguage.Php) && !isUnfinished && !isContinued && !awaitsBody)
        {
            EndHeadOrStatement();
        }
    }

    // `if (x)` or `else`, with its one statement still to come.
    private bool IsBareHead()
    {
        var bracket = pending.FindIndex(token => token.Code == "(");
        return pending is [{ Code: "else" }]
            || (
                First is "if" or "else" or "for" or "while"
                && bracket is 1 or 2
                && pending.After(bracket) == pending.Count
            );
    }

    /// <summary>False for a token that is part of a statement.</summary>
    private bool ReadStructure(string code, string next)
    {
        if (code == ";")
        {
            EndHeadOrStatement();
            return true;
        }

        return language switch
        {
            ScriptLanguage.Python => ReadColon(code, next),
            ScriptLanguage.Ruby => ReadKeyword(code) || ReadBrace(code),
            ScriptLanguage.Lua => ReadKeyword(code),
            _ => ReadBrace(code),
        };
    }

    private void EndHeadOrStatement()
    {
        if (IsRuby && IsRubyHead())
        {
            Open();
        }
        else
        {
            EndStatement();
        }
    }

    private void Open()
    {
        var body = new List<CodeStatement>();
        var isCase = IsRuby && pending.Has("case");
        Add(new CodeStatement(pending, body));
        open.Push(new Block(body, indent, isCase));
    }

    private void Close()
    {
        EndStatement();
        open.TryPop(out _);
    }

    // One `end` closes both the last `when` and its `case`.
    private void CloseCase()
    {
        if (open.TryPeek(out var block) && block.IsCase)
        {
            open.Pop();
        }
    }

    private void EndStatement()
    {
        if (pending.Count > 0)
        {
            Add(Unfolded(pending));
        }
    }

    private void Add(CodeStatement statement)
    {
        (open.TryPeek(out var block) ? block.Body : top).Add(statement);
        pending = [];
        length = 0;
    }

    /// <summary>
    /// A condition with no block, ahead of its statement or behind it, as the clause that it stands for.
    /// </summary>
    private CodeStatement Unfolded(List<CodeToken> tokens)
    {
        if (language is ScriptLanguage.Perl or ScriptLanguage.Ruby)
        {
            var modifier = tokens.Find("if", "unless", "while", "until", "for", "foreach");
            return modifier > 0 ? new(tokens[modifier..], [new(tokens[..modifier])]) : new(tokens);
        }

        var head = tokens.CodeAt(0) == "else" ? 1 : 0;
        if (tokens.CodeAt(head) is "if" or "for" or "while" or "foreach" && tokens.CodeAt(head + 1) == "(")
        {
            head = tokens.After(head + 1);
        }

        return head > 0 ? new(tokens[..head], [new(tokens[head..])]) : new(tokens);
    }

    private sealed record Block(List<CodeStatement> Body, int Indent, bool IsCase);
}
