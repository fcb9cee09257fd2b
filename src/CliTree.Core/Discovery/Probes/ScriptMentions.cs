using CliTree.Completion;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>Which of the protocols' flags a script's own text contains, and so consents to.</summary>
internal sealed class ScriptMentions
{
    private static readonly string[] Flags = ["--summary", "--help", "--complete", "--help-opencli"];
    private static readonly ScriptMentions None = new([], false);

    private readonly List<string> flags;

    private ScriptMentions(List<string> flags, bool marksCompletions)
    {
        this.flags = flags;
        MarksCompletions = marksCompletions;
    }

    /// <summary>Whether it has sub's and rbenv's <c>Provide … completions</c> comment.</summary>
    public bool MarksCompletions { get; }

    public static ScriptMentions In(string text)
    {
        var marked = false;
        if (text.Contains("completions", StringComparison.OrdinalIgnoreCase))
        {
            foreach (var line in text.AsSpan().EnumerateLines())
            {
                marked |=
                    line.TrimStart() is ['#' or '/' or '-' or '%', ..]
                    && BareLinesProtocol.IsMarker(line.TrimStart(" \t#/-%"));
            }
        }

        return marked || text.Contains("--", StringComparison.Ordinal)
            ? new([.. Flags.Where(flag => ContainsWord(text, flag))], marked)
            : None;
    }

    public static ScriptMentions InFile(string path, Limits limits)
    {
        try
        {
            using var file = File.OpenRead(path);
            var bytes = new byte[Math.Min(file.Length, limits.FileBytes)];
            return In(
                TextFile.DecodeLeniently(
                    bytes.AsSpan(0, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false))
                )
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return None;
        }
    }

    /// <summary>Whether a binary holds these bytes anywhere.</summary>
    public static bool BinaryHolds(string path, ReadOnlySpan<byte> word)
    {
        try
        {
            using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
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

    public bool Has(string flag) => flags.Contains(flag);

    // --summary-file is not --summary.
    private static bool ContainsWord(string text, string flag)
    {
        static bool Joins(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '_';
        for (
            var at = text.IndexOf(flag, StringComparison.Ordinal);
            at >= 0;
            at = text.IndexOf(flag, at + 1, StringComparison.Ordinal)
        )
        {
            if (
                (at == 0 || !Joins(text[at - 1])) && (at + flag.Length == text.Length || !Joins(text[at + flag.Length]))
            )
            {
                return true;
            }
        }

        return false;
    }
}
