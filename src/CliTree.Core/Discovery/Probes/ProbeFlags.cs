namespace CliTree.Discovery;

/// <summary>The flags that a program may be probed with.</summary>
internal static class ProbeFlags
{
    public const string Summary = "--summary";
    public const string Help = "--help";
    public const string Complete = "--complete";
    public const string OpenCli = "--help-opencli";

    public static IReadOnlyList<string> All { get; } = [Summary, Help, Complete, OpenCli];

    /// <summary>
    /// Reads a list of these flags, with or without dashes, or <c>none</c>. Null when it is anything else.
    /// </summary>
    public static string[]? Read(string list)
    {
        var words = list.ToLowerInvariant().Split([' ', ',', '\t'], StringSplitOptions.RemoveEmptyEntries);
        string[] flags = [.. words.Where(word => word != "none").Select(word => "--" + word.TrimStart('-'))];
        return flags.Except(All).Any() ? null : flags;
    }

    /// <summary>Whether a text holds a flag, and not only a longer one such as <c>--summary-file</c>.</summary>
    public static bool IsIn(ReadOnlySpan<char> text, string flag)
    {
        while (text.IndexOf(flag, StringComparison.Ordinal) is >= 0 and var at)
        {
            text = text[(at + flag.Length)..];
            if (text.IsEmpty || !(char.IsLetterOrDigit(text[0]) || text[0] is '-' or '_'))
            {
                return true;
            }
        }

        return false;
    }
}
