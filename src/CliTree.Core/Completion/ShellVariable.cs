namespace CliTree.Completion;

/// <summary>An environment variable ahead of a slash in the word under the cursor, as in <c>$HOME/p</c>.</summary>
/// <param name="Start">Where its <c>$</c> stands.</param>
/// <param name="Typed">The word up to that slash, as typed.</param>
/// <param name="Meant">The same, with the variable's value.</param>
internal sealed record ShellVariable(int Start, string Typed, string Meant)
{
    public static ShellVariable? In(ShellLine line, Surroundings surroundings)
    {
        if (line.Dollar is not { } start)
        {
            return null;
        }

        var word = line.Words[^1];
        var slash = word.IndexOf('/', start);
        if (slash < 0)
        {
            return null;
        }

        var written = word[(start + 1)..slash];
        var name = written is ['{', .. var braced, '}'] ? braced : written;
        var isName = name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
        return isName && surroundings.Variable(name) is { } value
            ? new ShellVariable(start, word[..slash], word[..start] + value)
            : null;
    }

    public string Expand(string typed) => Meant + typed[Typed.Length..];

    /// <summary>
    /// A candidate with the variable in place of its value; null for one that does not start with that.
    /// </summary>
    public string? Contract(string candidate) =>
        candidate.StartsWith(Meant, StringComparison.Ordinal) ? Typed + candidate[Meant.Length..] : null;
}
