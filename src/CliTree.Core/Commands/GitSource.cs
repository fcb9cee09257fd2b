namespace CliTree;

/// <summary>A folder of commands in a git repository.</summary>
/// <param name="Url">An address that git takes, or the path of a repository on disk.</param>
public sealed record GitSource(string Url)
{
    /// <summary>The branch, tag or commit to follow; by default the repository's own default branch.</summary>
    public string? Ref { get; init; }

    /// <summary>The folder in the repository that holds the commands; by default its top.</summary>
    public string? Path { get; init; }

    /// <summary>The group that its commands form; null puts them at the top of the tree.</summary>
    internal string? As { get; init; }

    /// <summary>The address without a password or a token, for messages and for the lock.</summary>
    internal string PublicUrl => Credentials is { } secret ? Url.Replace(secret, "", StringComparison.Ordinal) : Url;

    /// <summary>The <c>user:password@</c> of an address. For the web, a user's name alone may be a token.</summary>
    internal string? Credentials
    {
        get
        {
            if (Url.Split("://", 2) is not [var scheme, var rest])
            {
                return null;
            }

            var authority = rest.Split('/')[0];
            var user = authority[..(authority.LastIndexOf('@') + 1)];
            var isSecret = user.Contains(':') || scheme.StartsWith("http", StringComparison.OrdinalIgnoreCase);
            return user.Length > 0 && isSecret ? user : null;
        }
    }

    /// <summary>Whether git reads the address as a path: it has no colon ahead of its first slash.</summary>
    internal bool IsOnDisk => System.IO.Path.IsPathRooted(Url) || !Url.Split('/')[0].Contains(':');

    /// <inheritdoc/>
    public override string ToString() => Ref is null ? PublicUrl : $"{PublicUrl} ({Ref})";

    /// <summary>Whether a text is the whole name of a commit, in either of git's formats.</summary>
    internal static bool IsCommit(string text) => text.Length is 40 or 64 && text.All(char.IsAsciiHexDigit);

    /// <summary>Refuses what git or the file system would read as more than a value.</summary>
    /// <exception cref="DeclarationException">A part is faulty.</exception>
    internal GitSource Checked()
    {
        if (!IsAddress(Url))
        {
            throw new DeclarationException($"'{PublicUrl}' is not the address of a git repository.");
        }

        if (Ref is not null && !IsRef(Ref))
        {
            throw new DeclarationException($"'{Ref}' is not the name of a branch, a tag or a commit.");
        }

        if (Path is not null && !StaysInside(Path))
        {
            throw new DeclarationException($"The path '{Path}' must lead down from the top of the repository.");
        }

        if (As is not null && !IsName(As))
        {
            throw new DeclarationException($"'{As}' cannot be a group's name. Use letters, digits, '-', '_' and '.'.");
        }

        return this;
    }

    // Git's ext transport runs the rest of the address as a command line.
    private static bool IsAddress(string url) =>
        url is [not '-', ..]
        && url == url.Trim()
        && !url.Any(char.IsControl)
        && !url.StartsWith("ext::", StringComparison.OrdinalIgnoreCase)
        && !url.StartsWith("fd::", StringComparison.OrdinalIgnoreCase);

    // These would make it a flag, a pattern, an expression, or a refspec with a destination.
    private static bool IsRef(string name) =>
        name is [not ('-' or '+'), ..]
        && !name.Any(letter => char.IsControl(letter) || char.IsWhiteSpace(letter) || @"~^:?*[\".Contains(letter))
        && !name.Contains("..", StringComparison.Ordinal)
        && !name.Contains("@{", StringComparison.Ordinal);

    // Judged alike on every system, as one manifest serves them all.
    private static bool StaysInside(string path) =>
        path is not (['/' or '\\', ..] or [_, ':', ..])
        && !path.Any(char.IsControl)
        && !path.Split('/', '\\').Contains("..");

    private static bool IsName(string name) =>
        name is [not ('-' or '.'), ..] && name.All(letter => char.IsLetterOrDigit(letter) || "-_.".Contains(letter));
}
