namespace CliTree.Help;

/// <summary>An address on a help page.</summary>
/// <param name="Title">What is there, such as <c>Issues</c>; may be empty.</param>
/// <param name="Url">The address.</param>
public sealed record HelpLink(string Title, string Url)
{
    /// <summary>
    /// Reads <c>Issues  https://example.com/issues</c>. A text that does not end in a web address is kept whole.
    /// </summary>
    internal static HelpLink Parse(string text)
    {
        var line = text.Trim();
        var gap = line.LastIndexOfAny([' ', '\t', '\n']);
        var lastWord = line[(gap + 1)..];
        if (gap <= 0 || !IsWebAddress(lastWord))
        {
            return new HelpLink("", line);
        }

        return new HelpLink(line[..gap].TrimEnd().TrimEnd(':'), lastWord);
    }

    /// <summary>Whether a page may link to an address. Any other scheme could run something.</summary>
    internal static bool IsWebAddress(string? url) =>
        url?.Split(':')[0].ToUpperInvariant() is "HTTP" or "HTTPS" or "MAILTO"
        && url.Contains(':')
        && !url.Any(letter => char.IsWhiteSpace(letter) || letter is '<' or '>');
}
