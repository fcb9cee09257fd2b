namespace CliTree.Discovery;

internal enum JustKind
{
    Name,
    Symbol,

    /// <summary>A string whose value is what is written.</summary>
    Text,

    /// <summary>A backtick, or a string that just would expand.</summary>
    Code,

    /// <summary>A pair of brackets. Its text is the opening one.</summary>
    Brackets,
    Comment,
}

internal sealed record JustToken(JustKind Kind, string Text)
{
    public List<JustToken> Inside { get; init; } = [];

    public bool Is(string symbol) => Kind is JustKind.Symbol or JustKind.Brackets && Text == symbol;
}

/// <summary>A line that starts at the margin, with those that continue it. A blank line has no tokens.</summary>
internal sealed record JustLine(int Number, List<JustToken> Tokens);

/// <summary>
/// Splits a justfile into lines of tokens. The bodies of recipes are in other languages, and are passed over.
/// </summary>
internal sealed class JustLexer(TaskFile file)
{
    private readonly string text = file.Text;
    private int at;

    private ReadOnlySpan<char> Rest => text.AsSpan(at);

    public IEnumerable<JustLine> Lines()
    {
        for (var number = 1; at < text.Length; at++)
        {
            var start = at;
            if (Rest[0] is ' ' or '\t')
            {
                RestOfLine();
            }

            yield return new JustLine(number, TokensUpTo('\n', opened: at, depth: 0));
            number += text.AsSpan(start..at).Count('\n') + 1;
        }
    }

    private List<JustToken> TokensUpTo(char end, int opened, int depth)
    {
        if (depth > file.Reading.Limits.Nesting)
        {
            throw file.Fault(file.LineAt(at), "brackets nest deeper than the limit Nesting.");
        }

        var tokens = new List<JustToken>();
        while (at < text.Length && text[at] != end)
        {
            if (char.IsWhiteSpace(text[at]) || Rest.StartsWith("\\\n"))
            {
                at += text[at] == '\\' ? 2 : 1;
            }
            else if (Token(depth) is var token && (token.Kind != JustKind.Comment || tokens.Count + depth == 0))
            {
                tokens.Add(token);
            }
        }

        return at < text.Length || depth == 0 ? tokens : throw Unclosed(opened);
    }

    private JustToken Token(int depth)
    {
        var start = at;
        switch (Rest)
        {
            case ['#', ..]:
                return new JustToken(JustKind.Comment, RestOfLine());
            case ['\'' or '"' or '`', ..]:
                return Quoted();
            case ['x' or 'f', '\'' or '"', ..]:
                at++;
                return Quoted() with { Kind = JustKind.Code };
            case [var opening and ('(' or '[' or '{'), ..]:
                at++;
                var inside = TokensUpTo(")]}"["([{".IndexOf(opening)], start, depth + 1);
                at++;
                return new JustToken(JustKind.Brackets, $"{opening}") { Inside = inside };
            case [':', '=' or ':', ..]:
                at += 2;
                return new JustToken(JustKind.Symbol, text[start..at]);
            case [var first, ..] when char.IsAsciiLetter(first) || first == '_':
                while (at < text.Length && (char.IsAsciiLetterOrDigit(text[at]) || text[at] is '_' or '-'))
                {
                    at++;
                }

                return new JustToken(JustKind.Name, text[start..at]);
            default:
                return new JustToken(JustKind.Symbol, text[start..++at]);
        }
    }

    private JustToken Quoted()
    {
        var start = at;
        var quote = text[at];
        var mark = new string(quote, Rest.StartsWith(new string(quote, 3)) ? 3 : 1);
        var value = new System.Text.StringBuilder();
        for (at += mark.Length; !Rest.StartsWith(mark); at++)
        {
            if (Rest.Length < 2)
            {
                throw Unclosed(start);
            }

            var isEscape = quote == '"' && text[at] == '\\';
            value.Append(isEscape ? Escaped(text[++at]) : text[at]);
        }

        at += mark.Length;
        return new JustToken(quote == '`' ? JustKind.Code : JustKind.Text, value.ToString());
    }

    private static char Escaped(char letter) =>
        letter switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => letter,
        };

    private string RestOfLine()
    {
        var start = at;
        at = text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;
        return text[start..at];
    }

    private CliTreeException Unclosed(int start) =>
        file.Fault(file.LineAt(start), $"this {text[start]} is never closed.");
}
