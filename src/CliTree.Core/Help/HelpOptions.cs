namespace CliTree.Help;

/// <summary>How a tree's help pages are written.</summary>
public sealed record HelpOptions
{
    /// <summary>The form of inferred usage lines.</summary>
    public UsageStyle UsageStyle { get; init; }

    /// <summary>Draws every page in place of the standard layout. For a group, <see cref="MenuOptions.Renderer"/> comes first.</summary>
    public Func<HelpPage, string>? Renderer { get; init; }
}

/// <summary>The form of an inferred usage line.</summary>
public enum UsageStyle
{
    /// <summary><c>acme deploy [options] &lt;service&gt; [&lt;files&gt;...]</c>.</summary>
    Conventional,

    /// <summary>Bonzai's: <c>acme deploy (--env (dev|prod))? (api|web) FILES*</c>.</summary>
    Regex,
}

/// <summary>A section of a help page that its author adds.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Text">Its body, in Markdown.</param>
public sealed record HelpSection(string Title, string Text);

/// <summary>An address on a help page.</summary>
/// <param name="Title">What is there, such as <c>Issues</c>; may be empty.</param>
/// <param name="Url">The address.</param>
public sealed record HelpLink(string Title, string Url)
{
    /// <summary>Reads <c>Issues  https://example.com/issues</c>. A text that does not end in a web address is kept whole.</summary>
    internal static HelpLink Parse(string text) =>
        text.Trim() is var line
        && line.LastIndexOfAny([' ', '\t', '\n']) is > 0 and var gap
        && Run.IsWebAddress(line[(gap + 1)..])
            ? new HelpLink(line[..gap].TrimEnd().TrimEnd(':'), line[(gap + 1)..])
            : new HelpLink("", line);
}
