using System.Text;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>Reads <c>go and (cli or "command line") and not old</c>. Parentheses bind tightest, then not, and, or.</summary>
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
            at =
                char.IsWhiteSpace(text[at]) ? at + 1
                : text[at] is '"' or '\'' ? ReadQuoted(at)
                : Signs.Contains(text[at]) ? ReadSign(at)
                : ReadWord(at);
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
            var inner =
                depth < DeepestNesting
                    ? ReadOr(depth + 1)
                    : throw Fault(token.Start, $"parentheses nest deeper than {DeepestNesting}");
            Expect(Kind.Close, "expected 'and', 'or' or ')'");
            return has => inner(has) != isNegated;
        }

        Expect(Kind.Tag, "expected a tag");
        return has => has(token.Name) != isNegated;
    }

    private bool Take(Kind kind)
    {
        var isNext = tokens[next].Kind == kind;
        next += isNext ? 1 : 0;
        return isNext;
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
        return kind is not (Kind.And or Kind.Or) ? at + 1
            : at + 1 < text.Length && text[at + 1] == text[at] ? at + 2
            : throw Fault(at, $"expected '{text[at]}{text[at]}'");
    }

    private int ReadWord(int start)
    {
        var end = start;
        while (end < text.Length && !char.IsWhiteSpace(text[end]) && !Signs.Contains(text[end]))
        {
            end++;
        }

        var word = text[start..end];
        tokens.Add(
            new Token(
                word.ToLowerInvariant() switch
                {
                    "not" => Kind.Not,
                    "and" => Kind.And,
                    "or" => Kind.Or,
                    _ => Kind.Tag,
                },
                start,
                word
            )
        );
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

            name.Append(text[at] == '\\' && at + 1 < text.Length ? text[++at] : text[at]);
        }

        throw Fault(start, "the quote is not closed");
    }

    private UsageException Fault(int at, string cause) =>
        new(
            TerminalText.Line(
                $"Cannot read the tag expression '{(text.Length > 80 ? text[..80] + "..." : text)}': {cause} {(at < text.Length ? $"at character {at + 1}" : "at its end")}."
            )
        );

    private readonly record struct Token(Kind Kind, int Start, string Name = "");
}
