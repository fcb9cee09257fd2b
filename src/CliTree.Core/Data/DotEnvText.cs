using System.Text.RegularExpressions;

namespace CliTree.Data;

/// <summary>
/// Reads a <c>.env</c> file. Nothing in it is evaluated: <c>$HOME</c> and <c>$(date)</c> stay as they are.
/// </summary>
internal static partial class DotEnvText
{
    /// <summary>The variables, in the file's order.</summary>
    /// <exception cref="CliTreeException">
    /// "source:line: cause". It never quotes a value, which may be a secret.
    /// </exception>
    public static List<KeyValuePair<string, string>> Parse(string text, string source)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var variables = new List<KeyValuePair<string, string>>();
        var at = 0;
        while (at < text.Length)
        {
            var line = Line().Match(text, at);
            if (!line.Success || line.ValueSpan.Contains('\0'))
            {
                var place = $"{source}:{text.AsSpan(0, at).Count('\n') + 1}";
                throw new CliTreeException(
                    "InvalidSyntax",
                    $"{place}: expected NAME=value, with any quote closed at its end."
                );
            }

            if (line.Groups["name"].Success)
            {
                variables.Add(KeyValuePair.Create(line.Groups["name"].Value, ValueOf(line)));
            }

            at += line.Length;
        }

        return variables;
    }

    private static string ValueOf(Match line)
    {
        if (line.Groups["escaped"] is not { Success: true } quoted)
        {
            return line.Groups["plain"].Value;
        }

        return Escape().Replace(quoted.Value, escape => escape.Value == @"\n" ? "\n" : escape.Value[1..]);
    }

    // A # starts a comment only after a space, so that a password or an address may hold one.
    [GeneratedRegex(
        """
            \G [^\S\n]* ( (export[^\S\n]+)? (?<name>[\w.-]+) [^\S\n]* =
                (?> [^\S\n]* '(?<plain>[^']*)'
                  | [^\S\n]* "(?<escaped>([^"\\]|\\.)*)"
                  | ([^\S\n]* (?<plain> ([^\s'"\#]|(?<==)\#) \S* ([^\S\n]+ [^\s\#] \S*)* ))? ) [^\S\n]* )?
            (\#[^\n]*)? (\n|\z)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Line();

    [GeneratedRegex("""\\[n"\\$]""")]
    private static partial Regex Escape();
}
