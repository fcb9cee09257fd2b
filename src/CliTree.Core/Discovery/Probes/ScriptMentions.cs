using CliTree.Completion;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// What a quick scan of a script finds: the probes' flags that it contains, and the comments that offer a protocol.
/// </summary>
internal sealed class ScriptMentions
{
    private const string AnswersKey = "ANSWERS:";

    private static readonly ScriptMentions None = new([], null);

    private readonly List<string> flags;

    private ScriptMentions(List<string> flags, CompletionProtocol? marked)
    {
        this.flags = flags;
        Marked = marked;
    }

    /// <summary>The protocol that a comment offers in the way of sub, rbenv or argcomplete.</summary>
    public CompletionProtocol? Marked { get; }

    /// <summary>The flags that an <c>ANSWERS:</c> comment names; null when there is none.</summary>
    public string[]? Declared { get; private init; }

    public static ScriptMentions In(string text)
    {
        var declared = text.Contains(AnswersKey, StringComparison.Ordinal) ? ReadDeclaration(text) : null;
        var marked = ArgcompleteProtocol.IsMarked(text) ? CompletionProtocol.Argcomplete : null;
        if (declared is null && marked is null && !text.Contains("--", StringComparison.Ordinal))
        {
            return None;
        }

        List<string> flags = [.. ProbeFlags.All.Where(flag => ContainsWord(text, flag))];

        // An installer may well say "Provide bash completions" of something else.
        if (flags.Contains(ProbeFlags.Complete) && HasSubMarker(text))
        {
            marked = CompletionProtocol.BareLines;
        }

        return new ScriptMentions(flags, marked) { Declared = declared };
    }

    /// <summary>Whether a binary holds these bytes anywhere.</summary>
    public static bool BinaryHolds(string path, ReadOnlySpan<byte> word)
    {
        try
        {
            using var file = UnlockedFile.Open(path);
            var buffer = new byte[64 * 1024];
            for (
                long at = 0;
                RandomAccess.Read(file, buffer, at) is > 0 and var length;
                at += buffer.Length - word.Length
            )
            {
                if (buffer.AsSpan(0, length).IndexOf(word) >= 0)
                {
                    return true;
                }
            }

            return false;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>
    /// Whether a word or a pattern, such as <c>--?(h|help)</c>, holds a flag's name and no longer one.
    /// </summary>
    public static bool HoldsName(string text, string name)
    {
        // Old scripts compare "x$1" with x--help.
        string[] starts = ["--", "-", "", "x--"];
        return starts.Any(start => ContainsWord(text, start + name));
    }

    public bool Has(string flag) => flags.Contains(flag);

    // A comment that lists anything else is prose.
    private static string[]? ReadDeclaration(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var key = line.IndexOf(AnswersKey, StringComparison.Ordinal);
            if (key > 0 && line[..key].TrimEnd() is "#" or "//" or "--" or "::" or "rem" or "REM" or "@rem" or "@REM")
            {
                return ProbeFlags.Read(line[(key + AnswersKey.Length)..].ToString());
            }
        }

        return null;
    }

    private static bool HasSubMarker(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (
                line.TrimStart() is ['#' or '/' or '-' or '%', ..]
                && BareLinesProtocol.IsMarker(line.TrimStart(" \t#/-%"))
            )
            {
                return true;
            }
        }

        return false;
    }

    // --summary-file is not --summary.
    private static bool ContainsWord(string text, string word)
    {
        bool Joins(int at) => (uint)at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is '-' or '_');
        for (
            var at = text.IndexOf(word, StringComparison.Ordinal);
            at >= 0;
            at = text.IndexOf(word, at + 1, StringComparison.Ordinal)
        )
        {
            if (!Joins(at - 1) && !Joins(at + word.Length))
            {
                return true;
            }
        }

        return false;
    }
}
