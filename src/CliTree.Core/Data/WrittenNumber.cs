using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace CliTree.Data;

/// <summary>
/// A number in a program's output, in a type that prints it back the same: a long, a double, or a decimal where a
/// double would drop a digit or a zero.
/// </summary>
internal static class WrittenNumber
{
    private const int LongestDecimal = 31;
    private const int DigitsOfDecimal = 28;
    private const string Digits = "0123456789";

    /// <summary>The number that a field of a table spells; null for text, such as <c>007</c> or <c>+49</c>.</summary>
    public static object? Of(ReadOnlySpan<char> text)
    {
        var unsigned = text.StartsWith("-") ? text[1..] : text;
        var afterWhole = unsigned.TrimStart(Digits);
        var wholeDigits = unsigned.Length - afterWhole.Length;
        if (wholeDigits == 0 || (wholeDigits > 1 && unsigned[0] == '0') || text.Length > LongestDecimal)
        {
            return null;
        }

        if (afterWhole.IsEmpty)
        {
            return Whole(text);
        }

        var hasFraction = afterWhole is ['.', >= '0' and <= '9', ..];
        var afterFraction = hasFraction ? afterWhole[1..].TrimStart(Digits) : afterWhole;
        if (afterFraction.IsEmpty)
        {
            Span<byte> ascii = stackalloc byte[text.Length];
            Encoding.ASCII.GetBytes(text, ascii);
            return Fraction(ascii);
        }

        // Programs print an exponent with its sign. Without one it is as likely a hash, such as 1234e56.
        var hasExponent = afterFraction is ['e' or 'E', '+' or '-', ..] && wholeDigits == 1;
        return hasExponent ? Scientific(text) : null;
    }

    /// <summary>A well-formed number of the shape <c>-12.50</c>; null for any other, and for one too long.</summary>
    public static object? Fraction(ReadOnlySpan<byte> number)
    {
        if (!number.Contains((byte)'.') || number.ContainsAny((byte)'e', (byte)'E'))
        {
            return null;
        }

        // A decimal would print this without its sign.
        if (number[0] == '-' && number.Trim("-0."u8).IsEmpty)
        {
            return -0.0;
        }

        // A double drops trailing zeros, and prints a small number with an exponent.
        var unsigned = number[0] == '-' ? number[1..] : number;
        var digits = unsigned.Length - 1;
        if (digits <= CoreSchema.DigitsOfDouble && number[^1] != '0' && !unsigned.StartsWith("0.0000"u8))
        {
            return Utf8Parser.TryParse(number, out double real, out _) ? real : null;
        }

        return digits <= DigitsOfDecimal && Utf8Parser.TryParse(number, out decimal exact, out _) ? exact : null;
    }

    private static object? Whole(ReadOnlySpan<char> text)
    {
        if (text is "-0")
        {
            return -0.0;
        }

        if (long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var fits = decimal.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var large);
        return fits ? large : null;
    }

    private static double? Scientific(ReadOnlySpan<char> text)
    {
        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!double.TryParse(text, Style, CultureInfo.InvariantCulture, out var real) || !double.IsFinite(real))
        {
            return null;
        }

        var isTooSmall = real == 0 && text.TrimStart('-')[0] != '0';
        return isTooSmall ? null : real;
    }
}
