using System.Text;
using CliTree.Storage;

namespace CliTree.Branches.Keg;

/// <summary>A text file of a keg, read in whatever form it was saved and written back in that form.</summary>
internal sealed class SavedText
{
    private const int MostBytes = 256 * 1024 * 1024;

    private readonly FileText? form;

    private SavedText(string path, byte[] bytes, DateTimeOffset? modified)
    {
        Path = path;
        Bytes = bytes;
        Modified = modified;
        try
        {
            form = TextFile.Decode(bytes, path);
            Text = form.Text;
        }
        catch (CliTreeException failure)
        {
            Text = TextFile.DecodeLeniently(bytes);
            EncodingFault = failure.Message;
        }
    }

    public string Path { get; }

    public byte[] Bytes { get; }

    public string Text { get; }

    /// <summary>Null for a missing file, which reads as empty.</summary>
    public DateTimeOffset? Modified { get; }

    public bool Exists => Modified is not null;

    /// <summary>Why the file could not be read at all. It then reads as empty, and is never written.</summary>
    public string? ReadFault { get; private init; }

    /// <summary>Why the text is a guess.</summary>
    public string? EncodingFault { get; }

    public static SavedText Read(string path, KegFolder keg)
    {
        var file = new FileInfo(path);
        SavedText saved;
        try
        {
            saved = file.Exists ? Load(path, file) : new SavedText(path, [], null);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            saved = new(path, [], file.LastWriteTimeUtc) { ReadFault = $"{path} cannot be read. {failure.Message}" };
        }

        if ((saved.ReadFault ?? saved.EncodingFault) is { } fault)
        {
            keg.Warn(fault);
        }

        return saved;
    }

    /// <summary>The lines of a text, whatever ends them.</summary>
    public static IEnumerable<string> LinesOf(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>Saves these lines with the file's own line ends, unless it already holds them.</summary>
    public void WriteLines(IEnumerable<string> lines)
    {
        var text = new StringBuilder();
        var newLine = form?.NewLine ?? "\n";
        foreach (var line in lines)
        {
            text.Append(line).Append(newLine);
        }

        Write(text.ToString());
    }

    /// <summary>Saves a text, unless the file already holds it. A file in a legacy code page becomes UTF-8.</summary>
    public void Write(string text)
    {
        if (ReadFault is not null)
        {
            throw new CliTreeException("FileUnreadable", ReadFault);
        }

        if (!Exists || text != Text)
        {
            AtomicFile.Replace(Path, (form ?? FileText.Empty).Encode(text));
        }
    }

    /// <summary>
    /// Applies a change that reads and writes only ASCII, so that even a legacy code page keeps every other byte.
    /// </summary>
    /// <returns>Whether the file changed.</returns>
    public bool Patch(Func<string, string> change)
    {
        var old = form?.Text ?? Encoding.Latin1.GetString(Bytes);
        var patched = change(old);
        if (patched != old)
        {
            AtomicFile.Replace(Path, form?.Encode(patched) ?? Encoding.Latin1.GetBytes(patched));
        }

        return patched != old;
    }

    /// <summary>
    /// This file, for a write that carries its old text over. Saving a wrong guess at its code page would garble that
    /// for good.
    /// </summary>
    public SavedText NotGuessed()
    {
        if (EncodingFault is not null)
        {
            throw new CliTreeException("InvalidEncoding", $"{EncodingFault} It was not changed.");
        }

        return this;
    }

    /// <summary>
    /// This file, for writing what is generated. A link there, as a cloned keg may hold, would have some other file
    /// overwritten.
    /// </summary>
    public SavedText NotLinked()
    {
        if (new FileInfo(Path).LinkTarget is not null)
        {
            throw new CliTreeException(
                "FileUnwritable",
                $"{Path} is a link, and what it leads to was not overwritten. Replace the link with a file."
            );
        }

        return this;
    }

    private static SavedText Load(string path, FileInfo file)
    {
        if (file.Attributes.HasFlag(FileAttributes.ReparsePoint))
        {
            file = (FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
        }

        if (file.Length > MostBytes)
        {
            throw new IOException($"It is larger than {MostBytes >> 20} MiB.");
        }

        // A pipe or a device has no length, and opening it might never return.
        var bytes = file.Length == 0 ? [] : File.ReadAllBytes(path);
        return new SavedText(path, bytes, file.LastWriteTimeUtc);
    }
}
