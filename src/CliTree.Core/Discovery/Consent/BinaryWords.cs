using System.Text;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>A binary cannot know a flag whose name is nowhere in its file.</summary>
internal static class BinaryWords
{
    private const int BlockBytes = 64 * 1024;
    private const int Overlap = 64;

    public static bool MayKnow(string path, string flag)
    {
        // Flag libraries keep a name without its dashes, but "summary" alone is in most large programs.
        var word = flag switch
        {
            ProbeFlags.Help => "help",
            ProbeFlags.OpenCli => "opencli",
            _ => flag,
        };
        var (narrow, wide) = (Encoding.ASCII.GetBytes(word), Encoding.Unicode.GetBytes(word));
        try
        {
            using var file = UnlockedFile.Open(path);
            var buffer = new byte[BlockBytes];
            for (long at = 0; RandomAccess.Read(file, buffer, at) is > 0 and var length; at += BlockBytes - Overlap)
            {
                var block = buffer.AsSpan(0, length);
                if (
                    block.IndexOf(narrow) >= 0
                    || block.IndexOf(wide) >= 0
                    || (flag == ProbeFlags.Summary && HoldsInlined(block))
                )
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

    // Go and Rust compare eight bytes at once, and keep the last letter apart. "--summarize" is another flag.
    private static bool HoldsInlined(ReadOnlySpan<byte> block) =>
        block.Count("--summar"u8) > block.Count("--summari"u8);
}
