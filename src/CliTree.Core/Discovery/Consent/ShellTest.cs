using System.Globalization;

namespace CliTree.Discovery;

/// <summary>
/// Works out a shell's <c>test</c>, <c>[ ]</c>, <c>[[ ]]</c> or <c>(( ))</c>. Null is a result that is not known.
/// </summary>
internal sealed class ShellTest(ShellValues values, string flagName, bool takesPatterns)
{
    /// <summary>Whether it found a value equal to the flag, written out.</summary>
    public bool FoundFlag { get; private set; }

    /// <summary>Only the count of arguments is known in a sum.</summary>
    public static bool? OfSum(string sum, int? count)
    {
        var compact = sum.Replace(" ", "", StringComparison.Ordinal);
        if (compact == "$#")
        {
            return Compare(count, "!=", 0);
        }

        if (!compact.StartsWith("$#", StringComparison.Ordinal))
        {
            return null;
        }

        var symbol = string.Concat(compact[2..].TakeWhile(letter => !char.IsDigit(letter)));
        return Compare(count, symbol, Number(compact[(2 + symbol.Length)..]));
    }

    public static bool? Compare(int? left, string symbol, int? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        return symbol switch
        {
            "-eq" or "==" or "===" => left == right,
            "-ne" or "!=" or "!==" or "~=" => left != right,
            "-lt" or "<" => left < right,
            "-le" or "<=" => left <= right,
            "-gt" or ">" => left > right,
            "-ge" or ">=" => left >= right,
            _ => null,
        };
    }

    public static int? Number(string? text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

    public bool? Evaluate(List<ShellWord> words)
    {
        if (words.Count > SourceCursor.MostNesting)
        {
            return Unknown(words);
        }

        if (IndexOf(words, "||", "-o") is > 0 and var or)
        {
            return Evaluate(words[..or]) | Evaluate(words[(or + 1)..]);
        }

        if (IndexOf(words, "&&", "-a") is > 0 and var and)
        {
            return Evaluate(words[..and]) & Evaluate(words[(and + 1)..]);
        }

        return words switch
        {
            [{ Literal: "!" }, _, ..] => !Evaluate(words[1..]),
            [{ Literal: "(" }, .., { Literal: ")" }] => Evaluate(words[1..^1]),
            [var only] => IsFilled(only),
            [{ Literal: "-n" }, var operand] => IsFilled(operand),
            [{ Literal: "-z" }, var operand] => !IsFilled(operand),
            [var left, { Literal: "=" or "==" }, var right] => AreEqual(left, right),
            [var left, { Literal: "!=" }, var right] => !AreEqual(left, right),
            [var left, { Literal: "=~" }, var right] => Matches(left, right),
            [var left, { Literal: { } symbol }, var right] => Compare(
                Number(values.Text(left)),
                symbol,
                Number(values.Text(right))
            ),
            _ => Unknown(words),
        };
    }

    private static int IndexOf(List<ShellWord> words, string symbol, string flag)
    {
        var depth = 0;
        for (var at = 0; at < words.Count; at++)
        {
            var word = words[at].Literal;
            if (depth == 0 && at > 0 && (word == symbol || word == flag))
            {
                return at;
            }

            depth += word == "(" ? 1 : 0;
            depth -= word == ")" ? 1 : 0;
        }

        return -1;
    }

    // The words may still hold commands.
    private bool? Unknown(List<ShellWord> words)
    {
        values.Expand(words);
        return null;
    }

    private bool? IsFilled(ShellWord word) => values.Text(word) is { } text ? text.Length > 0 : null;

    private bool? AreEqual(ShellWord left, ShellWord right)
    {
        var value = values.Text(left);
        var areEqual = takesPatterns ? values.Fits(value, right) : Same(value, values.Text(right));
        FoundFlag |= areEqual == true && NamesFlag(left) != NamesFlag(right);
        return areEqual;
    }

    private static bool? Same(string? left, string? right) => left is null || right is null ? null : left == right;

    private bool? Matches(ShellWord subject, ShellWord pattern)
    {
        var holdsFlag = values.Text(subject)?.Contains("--" + flagName, StringComparison.Ordinal) == true;
        if (values.Text(pattern) is null || !holdsFlag || !NamesFlag(pattern))
        {
            return null;
        }

        FoundFlag = true;
        return true;
    }

    private bool NamesFlag(ShellWord word) => ScriptMentions.HoldsName(word.Written, flagName);
}
