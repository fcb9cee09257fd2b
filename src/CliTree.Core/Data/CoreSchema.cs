using System.Globalization;
using System.Numerics;

namespace CliTree.Data;

/// <summary>
/// What unquoted text means under the YAML 1.2 core schema, of which JSON's words and numbers are a part.
/// </summary>
internal static class CoreSchema
{
    /// <summary>A number of no more characters loses nothing as a double.</summary>
    public const int DigitsOfDouble = 15;

    // Reading a number takes time that grows with the square of its length, so a longer one stays text.
    private const int MostDigits = 1000;
    private const string Digits = "0123456789";

    public static object? Read(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => null,
            "true" or "True" or "TRUE" => true,
            "false" or "False" or "FALSE" => false,
            ".inf" or ".Inf" or ".INF" or "+.inf" or "+.Inf" or "+.INF" => double.PositiveInfinity,
            "-.inf" or "-.Inf" or "-.INF" => double.NegativeInfinity,
            ".nan" or ".NaN" or ".NAN" => double.NaN,
            [(>= '0' and <= '9') or '-' or '+' or '.', ..] when text.Length <= MostDigits => Number(text) ?? text,
            _ => text,
        };

    /// <summary>
    /// A word from a command line or a variable. It is typed only if no character is lost: <c>007</c> and <c>3.10</c>
    /// stay text.
    /// </summary>
    public static object? ReadWord(string text)
    {
        var value = Read(text);
        return Write(value) == text ? value : text;
    }

    /// <summary>
    /// The value that a text was read as, in a form that loses none of its digits: a decimal for <c>1.10</c>, and the
    /// text
    /// for what is more likely a code than a number, as <c>08989</c>, <c>+4930</c> and <c>1234e56</c> are.
    /// </summary>
    public static object? AsWritten(string text, object? value)
    {
        if (value is not (long or double or decimal or BigInteger) || Write(value) == text)
        {
            return value;
        }

        var unsigned = text.AsSpan().TrimStart('-');
        var isPadded = unsigned is ['0', >= '0' and <= '9', ..] or ['+', >= '0' and <= '9', ..];
        var isLikeHash =
            value is double && unsigned.TrimStart(Digits) is ['e' or 'E', ..] && unsigned.IndexOfAny('e', 'E') > 1;
        if (isPadded || isLikeHash)
        {
            return text;
        }

        return Exact(text) is { } exact && Write(exact) == text ? exact : value;
    }

    /// <summary>The text that <see cref="Read"/> turns back into this null, bool or number.</summary>
    public static string Write(object? value) =>
        value switch
        {
            null => "null",
            bool flag => flag ? "true" : "false",
            double.PositiveInfinity => ".inf",
            double.NegativeInfinity => "-.inf",
            double.NaN => ".nan",
            double real => WithPoint(real.ToString("R", CultureInfo.InvariantCulture)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static string WithPoint(string real) => real.AsSpan().ContainsAny('.', 'E') ? real : real + ".0";

    private static object? Number(string text)
    {
        if (text is ['0', 'x' or 'o', _, ..])
        {
            return InRadix(text);
        }

        var unsigned = text.AsSpan(text[0] is '-' or '+' ? 1 : 0);
        if (!unsigned.IsEmpty && unsigned.IndexOfAnyExceptInRange('0', '9') < 0)
        {
            return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole)
                ? whole
                : Large(text);
        }

        if (
            unsigned.IndexOfAnyExcept(Digits + ".eE+-") >= 0
            || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real)
            || !double.IsFinite(real)
        )
        {
            return null;
        }

        // A decimal is used only for digits that a double would lose.
        var mayLoseDigits = text.Length > DigitsOfDouble && !unsigned.ContainsAny('e', 'E');
        if (mayLoseDigits && Exact(text) is { } exact && Exact(Write(real)) is { } kept && kept != exact)
        {
            return exact;
        }

        return real;
    }

    private static decimal? Exact(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact) ? exact : null;

    private static object? InRadix(string text)
    {
        var (radix, digits) = text[1] == 'x' ? (16, Digits + "abcdefABCDEF") : (8, "01234567");
        if (text.AsSpan(2).IndexOfAnyExcept(digits) >= 0)
        {
            return null;
        }

        var sum = BigInteger.Zero;
        foreach (var digit in text.AsSpan(2))
        {
            var worth = digit <= '9' ? digit - '0' : char.ToLowerInvariant(digit) - 'a' + 10;
            sum = (sum * radix) + worth;
        }

        return Narrow(sum);
    }

    private static object Large(string text) =>
        Narrow(BigInteger.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture));

    private static object Narrow(BigInteger number) =>
        number.GetBitLength() switch
        {
            < 64 => (object)(long)number,
            _ => number,
        };
}
