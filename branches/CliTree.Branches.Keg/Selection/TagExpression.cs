using System.Text;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>
/// Reads <c>go and (cli or "command line") and not old</c>. Parentheses bind tightest, then not, and, or.
/// </summary>
internal sealed class TagExpression
{
    private const int DeepestNesting = 64;
    private const string Signs = "()!&|\"'";

    private readonly string text;
    private readonly List<Token> tokens = [];
    private int next;

    private TagExpression(string text)
    {
        this.text = text;
        var at = 0;
        while (at < text.Length)
        {
            at = text[at] switch
            {
                '"' or '\'' => ReadQuoted(at),
                var letter when char.IsWhiteSpace(letter) => at + 1,
                var letter when Signs.Contains(letter) => ReadSign(at),
                _ => ReadWord(at),
            };
        }

        tokens.Add(new Token(Kind.End, text.Length));
    }

    private enum Kind
    {
        Tag,
        Not,
        And,
        Or,
        Open,
        Close,
        End,
    }

    /// <summary>A test of a note, given what says whether it has one tag.</summary>
    /// <exception cref="UsageException">The expression is faulty; the message gives the place.</exception>
    public static Func<Predicate<string>, bool> Parse(string text)
    {
        var reader = new TagExpression(text);
        var test = reader.ReadOr(0);
        reader.Expect(Kind.End, "expected 'and' or 'or'");
        return test;
    }

    // Operands are kept in lists, so that a long chain needs no deep stack.
    private Func<Predicate<string>, bool> ReadOr(int depth)
    {
        var either = Chain(Kind.Or, () => Chain(Kind.And, () => ReadNot(depth)));
        return has => either.Exists(all => all.TrueForAll(test => test(has)));
    }

    private List<T> Chain<T>(Kind joiner, Func<T> read)
    {
        List<T> operands = [read()];
        while (Take(joiner))
        {
            operands.Add(read());
        }

        return operands;
    }

    private Func<Predicate<string>, bool> ReadNot(int depth)
    {
        var isNegated = false;
        while (Take(Kind.Not))
        {
            isNegated = !isNegated;
        }

        var token = tokens[next];
        if (Take(Kind.Open))
        {
            if (depth >= DeepestNesting)
            {
                throw Fault(token.Start, $"parentheses nest deeper than {DeepestNesting}");
            }

            var inner = ReadOr(depth + 1);
            Expect(Kind.Close, "expected 'and', 'or' or ')'");
            return has => inner(has) != isNegated;
        }

        Expect(Kind.Tag, "expected a tag");
        return has => has(token.Name) != isNegated;
    }

    private bool Take(Kind kind)
    {
        if (tokens[next].Kind != kind)
        {
            return false;
        }

        next++;
        return true;
    }

    private void Expect(Kind kind, string otherwise)
    {
        if (!Take(kind))
        {
            throw Fault(tokens[next].Start, otherwise);
        }
    }

    private int ReadSign(int at)
    {
        var kind = text[at] switch
        {
            '(' => Kind.Open,
            ')' => Kind.Close,
            '!' => Kind.Not,
            '&' => Kind.And,
            _ => Kind.Or,
        };
        tokens.Add(new Token(kind, at));
        if (kind is not (Kind.And or Kind.Or))
        {
            return at + 1;
        }

        var doubled = new string(text[at], 2);
        if (!text.AsSpan(at).StartsWith(doubled))
        {
            throw Fault(at, $"expected '{doubled}'");
        }

        return at + 2;
    }

    private int ReadWord(int start)
    {
        var end = start;
        while (end < text.Length && !char.IsWhiteSpace(text[end]) && !Signs.Contains(text[end]))
        {
            end++;
        }

        var word = text[start..end];
        var kind = word.ToLowerInvariant() switch
        {
            "not" => Kind.Not,
            "and" => Kind.And,
            "or" => Kind.Or,
            _ => Kind.Tag,
        };
        tokens.Add(new Token(kind, start, word));
        return end;
    }

    private int ReadQuoted(int start)
    {
        var name = new StringBuilder();
        for (var at = start + 1; at < text.Length; at++)
        {
            if (text[at] == text[start])
            {
                tokens.Add(new Token(Kind.Tag, start, name.ToString()));
                return at + 1;
            }

            if (text[at] == '\\' && at + 1 < text.Length)
            {
                at++;
            }

            name.Append(text[at]);
        }

        throw Fault(start, "the quote is not closed");
    }

    private UsageException Fault(int at, string cause)
    {
        var quoted = text.Length > 80 ? text[..80] + "..." : text;
        var place = at < text.Length ? $"at character {at + 1}" : "at its end";
        return new UsageException(TerminalText.Line($"Cannot read the tag expression '{quoted}': {cause} {place}."));
    }

    private readonly record struct Token(Kind Kind, int Start, string Name = "");
}
