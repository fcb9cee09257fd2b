using System.Globalization;
using System.Management.Automation.Language;
using CliTree.Help;

namespace CliTree.PowerShell.Engine;

/// <summary>Writes a word so that PowerShell reads it back unchanged, and as text.</summary>
internal static class Quoting
{
    /// <summary>
    /// With <paramref name="mayBeFlag"/> a word such as <c>-f</c> stays bare; without, it is quoted so that it binds as
    /// a value.
    /// </summary>
    public static string Quote(string word, bool mayBeFlag)
    {
        if (IsBare(word, mayBeFlag))
        {
            return word;
        }

        // A control character is spelled out, so that it never reaches the terminal.
        return TerminalText.Line(word) == word
            ? $"'{CodeGeneration.EscapeSingleQuotedStringContent(word)}'"
            : $"\"{string.Concat(word.Select(SpelledOut))}\"";
    }

    /// <summary>A value behind a flag or a group that is already typed, as in <c>--env='a b'</c>.</summary>
    public static string Behind(string prefix, string value)
    {
        if (!prefix.All(IsPlain))
        {
            return Quote(prefix + value, mayBeFlag: true);
        }

        // After one dash PowerShell ends the word at a dot or a colon.
        var endsEarly = prefix is ['-', not '-', ..] && !prefix.EndsWith(':') && HasDotOrColon(value);
        if (endsEarly && IsBare(value, mayBeFlag: true))
        {
            return $"{prefix}'{value}'";
        }

        return prefix + Quote(value, mayBeFlag: !prefix.EndsWith(':'));
    }

    /// <summary>The value of a word as typed, even if its closing quote is still missing.</summary>
    public static string Unquote(string typed)
    {
        if (typed.AsSpan().IndexOfAny("'\"`‘’“”") < 0)
        {
            return typed;
        }

        Parser.ParseInput("x " + typed, out var tokens, out _);
        return string.Concat(
            tokens
                .Skip(1)
                .TakeWhile(token => token.Kind != TokenKind.EndOfInput)
                .Select(token => (token as StringToken)?.Value ?? token.Text)
        );
    }

    private static string SpelledOut(char letter) =>
        char.IsAsciiLetterOrDigit(letter) || letter == ' ' || char.IsSurrogate(letter)
            ? letter.ToString()
            : $"`u{{{((int)letter).ToString("x", CultureInfo.InvariantCulture)}}}";

    private static bool IsBare(string word, bool mayBeFlag)
    {
        if (word.Length == 0 || !word.All(IsPlain) || word[0] == '@')
        {
            return false;
        }

        return word[0] != '-' || (mayBeFlag && IsWholeFlag(word));
    }

    private static bool IsWholeFlag(string word) =>
        word is not ("--" or "--%") && (word is ['-', '-', ..] || !HasDotOrColon(word));

    private static bool HasDotOrColon(string text) => text.AsSpan().ContainsAny('.', ':');

    private static bool IsPlain(char letter) =>
        char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or '/' or '\\' or ':' or '=' or '+' or '%' or '@';
}
