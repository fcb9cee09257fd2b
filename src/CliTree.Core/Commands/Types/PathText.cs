using System.Text.RegularExpressions;

namespace CliTree.Parsing;

/// <summary>
/// Paths as people write them, with <c>~</c>, <c>$NAME</c>, <c>${NAME}</c>, <c>$env:NAME</c> or <c>%NAME%</c>.
/// </summary>
internal static partial class PathText
{
    /// <summary>
    /// The full path. A variable that is not set stays as written, and so does a path that exists as written.
    /// </summary>
    public static string Expand(string text, Surroundings surroundings)
    {
        if (text.Length == 0)
        {
            throw new FormatException();
        }

        var literal = surroundings.FullPath(text);
        return text.AsSpan().IndexOfAny('$', '%') < 0 || Path.Exists(literal)
            ? literal
            : surroundings.FullPath(
                Variable().Replace(text, match => surroundings.Variable(match.Groups["name"].Value) ?? match.Value)
            );
    }

    /// <summary>The same, except that <c>-</c> stays, as programs take it for standard input or output.</summary>
    public static string FileOrStream(string text, Surroundings surroundings) =>
        text == "-" ? text : Expand(text, surroundings);

    [GeneratedRegex(@"\$(env:)?(?<name>\w+)|\$\{(env:)?(?<name>\w+)\}|%(?<name>\w+)%")]
    private static partial Regex Variable();
}
