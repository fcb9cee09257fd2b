using System.Text;

namespace CliTree.Storage;

/// <summary>A file's text and the form it was saved in, so that a write can keep that form.</summary>
public sealed class FileText
{
    private readonly Encoding encoding;
    private readonly bool hasMark;

    internal FileText(string text, Encoding encoding, bool hasMark)
    {
        Text = text;
        this.encoding = encoding;
        this.hasMark = hasMark;
    }

    /// <summary>A file that does not exist yet: no text, UTF-8 with no byte-order mark.</summary>
    public static FileText Empty => new("", TextFile.StrictUtf8, hasMark: false);

    /// <summary>The text without its byte-order mark. Line ends are as they were saved.</summary>
    public string Text { get; }

    /// <summary>What ends the first line; a line feed when there is only one line.</summary>
    public string NewLine => NewLineOf(Text);

    /// <summary>
    /// The bytes of a new text, in this file's encoding and with its byte-order mark. Line ends are left as given.
    /// </summary>
    /// <exception cref="CliTreeException">
    /// The text holds half of a surrogate pair, which no encoding can save.
    /// </exception>
    public byte[] Encode(string text)
    {
        try
        {
            // Text that starts with many zero characters would be taken for another encoding, were it not marked.
            var bare = encoding.GetBytes(text);
            return !hasMark && TextFile.IsTakenFor(encoding, bare) ? bare : encoding.GetBytes('\uFEFF' + text);
        }
        catch (EncoderFallbackException failure)
        {
            throw new CliTreeException(
                "InvalidText",
                $"The text cannot be saved: U+{(int)failure.CharUnknown:X4} is half of a character.",
                failure
            );
        }
    }

    internal static string NewLineOf(string text) =>
        text.AsSpan().IndexOfAny('\r', '\n') switch
        {
            >= 0 and var end when text[end] == '\r' => text.AsSpan(end).StartsWith("\r\n") ? "\r\n" : "\r",
            _ => "\n",
        };
}
