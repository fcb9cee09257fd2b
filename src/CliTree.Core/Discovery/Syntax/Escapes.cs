using System.Text;

namespace CliTree.Discovery;

/// <summary>The backslash escapes that most languages share.</summary>
internal static class Escapes
{
    /// <summary>Any other escape stays as it was written.</summary>
    public static string Decode(string written) => Replace(written, letter => letter switch
            {
                'n' => "\n",
                't' => "\t",
                '\n' => "",
                '\\' or '\'' or '"' or '`' or '$' or '@' or '#' => letter.ToString(),
                _ => null,
            });

    /// <summary>Between single quotes, Ruby, Perl and PHP escape only the quote and the backslash.</summary>
    public static string DecodeQuotes(string written) =>
        Replace(written, letter => letter is '\\' or '\'' ? letter.ToString() : null);

    private static string Replace(string written, Func<char, string?> meaning)
    {
        if (!written.Contains('\\'))
        {
            return written;
        }

        var text = new StringBuilder(written.Length);
        for (var at = 0; at < written.Length; at++)
        {
            if (written[at] == '\\' && at + 1 < written.Length && meaning(written[at + 1]) is { } meant)
            {
                text.Append(meant);
                at++;
            }
            else
            {
                text.Append(written[at]);
            }
        }

        return text.ToString();
    }
}
