using System.Text.RegularExpressions;

namespace CliTree.Configuration;

/// <summary>
/// Finds <c>name: value</c> and <c>name=value</c> in text that no parser took for a key and its value.
/// </summary>
internal static class NamedValues
{
    private const string Blanks = " \t";

    /// <summary>The offset of each value of this name, in any letter case.</summary>
    public static IEnumerable<int> In(string text, string name)
    {
        var at = name.Length == 0 ? -1 : text.IndexOf(name, StringComparison.OrdinalIgnoreCase);
        for (; at >= 0; at = text.IndexOf(name, at + 1, StringComparison.OrdinalIgnoreCase))
        {
            var startsName = at == 0 || char.IsWhiteSpace(text[at - 1]) || ".{,#;\"'".Contains(text[at - 1]);
            if (startsName && ValueAfter(text, at + name.Length) is { } value)
            {
                yield return value;
            }
        }
    }

    /// <summary>
    /// The same for lines that start with the name, or with a path to it, and have only blanks before the value.
    /// </summary>
    public static IEnumerable<int> WithoutSeparator(string text, string name) =>
        Regex
            .Matches(
                text,
                $@"^[ \t]*([\w-]+\.)*{Regex.Escape(name)}[ \t]+(?=[^:=\s])",
                RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
            )
            .Select(match => match.Index + match.Length);

    private static int? ValueAfter(string text, int at)
    {
        if (text.AsSpan(at).TrimStart("\"'").TrimStart(Blanks) is not [':' or '=', .. var rest])
        {
            return null;
        }

        var value = rest.TrimStart(Blanks);
        return value is [] or ['\r' or '\n', ..] ? null : text.Length - value.Length;
    }
}
