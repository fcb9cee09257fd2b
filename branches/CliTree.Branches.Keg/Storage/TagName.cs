using System.Text.RegularExpressions;

namespace CliTree.Branches.Keg;

/// <summary>How tags are spelled. keg keeps any word; tapper keeps only <c>a-z0-9_-</c>.</summary>
internal static partial class TagName
{
    public const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    public static char[] Delimiters { get; } = [',', ';', '\r', '\n'];

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>The tags in a text: between its delimiters, or when it has none, between its blanks.</summary>
    public static string[] Split(string text) =>
        text.Split(text.AsSpan().IndexOfAny(Delimiters) >= 0 ? Delimiters : null, Tidy);

    /// <summary>tapper's spelling, which is empty for a tag in another script.</summary>
    public static string Normal(string tag) => OtherLetters().Replace(tag.ToLowerInvariant(), "-").Trim('-', '_');

    /// <summary>keg's spelling: one word of <c>dex/tags</c>.</summary>
    public static string OneWord(string tag) => Blanks().Replace(tag.Trim(), "-");

    public static string AsRead(string tag) =>
        Normal(tag) is { Length: > 0 } normal ? normal : OneWord(tag.ToLowerInvariant());

    /// <summary>How a keg of this dialect keeps a tag that the user typed.</summary>
    public static string In(KegDialect dialect, string typed) =>
        dialect == KegDialect.Tapper ? AsRead(typed) : OneWord(typed);

    [GeneratedRegex("[^a-z0-9_]+")]
    private static partial Regex OtherLetters();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Blanks();
}
