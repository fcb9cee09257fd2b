using System.Globalization;
using System.Text;

namespace CliTree.Data;

/// <summary>Double-quoted text that JSON and YAML both read, with letters of every script left readable.</summary>
internal static class Quoting
{
    /// <summary>True for what YAML forbids or takes for a line end, and for what would steer a terminal.</summary>
    public static bool NeedsEscape(char letter) =>
        char.IsControl(letter)
        || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFEFF' or >= '\uFFFE';

    public static string Double(string text)
    {
        var quoted = new StringBuilder(text.Length + 2).Append('"');
        foreach (var letter in text)
        {
            if (letter is '"' or '\\' || NeedsEscape(letter))
            {
                quoted.Append(Escaped(letter));
            }
            else
            {
                quoted.Append(letter);
            }
        }

        return quoted.Append('"').ToString();
    }

    private static string Escaped(char letter) =>
        letter switch
        {
            '"' or '\\' => $"\\{letter}",
            '\n' => "\\n",
            '\r' => "\\r",
            '\t' => "\\t",
            _ => string.Create(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}"),
        };
}
