using System.Buffers;
using System.Text;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// Tells, far more cheaply than reading its header, that a file's command can have no other name than the file's stem.
/// Tab on a prefix needs no more than that of most files.
/// </summary>
internal static class AliasScan
{
    /// <summary>Other contracts and dialects may name a command by anything.</summary>
    public static bool Suits(TreeOptions options) =>
        ReferenceEquals(options.Dialects, HeaderDialects.Default)
        && options.Contracts.All(contract => contract is IStandardContract);

    public static bool FindsNone(string path, FileStamp stamp, Limits limits)
    {
        // A pipe or a device has no length, and opening it could block.
        var length = (int)Math.Min(stamp.Length, limits.HeaderBytes);
        if (length == 0)
        {
            return false;
        }

        var buffer = ArrayPool<byte>.Shared.Rent(length);
        try
        {
            var head = buffer.AsSpan(0, UnlockedFile.ReadStart(path, buffer.AsSpan(0, length)));

            // A zero is a sign of a binary, which keeps its extension, or of UTF-16.
            return head.IndexOf((byte)0) < 0 && !MentionsAlias(head);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    // Every standard way to declare one has this word.
    private static bool MentionsAlias(ReadOnlySpan<byte> text)
    {
        var word = "alias"u8;
        while (text.IndexOfAny((byte)'a', (byte)'A') is >= 0 and var at && text.Length - at >= word.Length)
        {
            if (Ascii.EqualsIgnoreCase(text.Slice(at, word.Length), word))
            {
                return true;
            }

            text = text[(at + 1)..];
        }

        return false;
    }
}
