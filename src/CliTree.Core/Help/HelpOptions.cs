namespace CliTree.Help;

/// <summary>How a tree's help pages are written.</summary>
public sealed record HelpOptions
{
    /// <summary>The form of inferred usage lines.</summary>
    public UsageStyle UsageStyle { get; init; }

    /// <summary>
    /// Draws every page in place of the standard layout. For a group, <see cref="MenuOptions.Renderer"/> comes first.
    /// </summary>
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
