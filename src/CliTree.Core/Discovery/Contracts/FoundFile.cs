using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>A file or folder that contracts are asked about. Links have been followed.</summary>
public sealed class FoundFile
{
    internal FoundFile(string path, string name, FileStamp stamp, FolderSource folder)
    {
        Path = path;
        Name = name;
        Stamp = stamp;
        Folder = folder;
    }

    /// <summary>Its full path.</summary>
    public string Path { get; }

    /// <summary>Its file name, without the tree's prefix.</summary>
    public string Name { get; }

    /// <summary><see cref="Name"/> without the extension.</summary>
    public string Stem => StemOf(Name);

    /// <summary>Its extension, with the dot, in lower case.</summary>
    public string Extension => Name[Stem.Length..].ToLowerInvariant();

    /// <summary>Whether it is a folder.</summary>
    public bool IsFolder => Stamp.IsFolder;

    /// <summary>Whether it has an execute bit or, on Windows, an extension in <c>PATHEXT</c>.</summary>
    public bool IsExecutable => !IsFolder && (OperatingSystem.IsWindows() ? IsInPathExt : Stamp.HasExecuteBit);

    /// <summary>
    /// Its text as far as <see cref="Limits.HeaderBytes"/>, however it is encoded; empty for a folder or a binary.
    /// </summary>
    public string Text => field ??= IsBinary ? "" : TextFile.DecodeLeniently(Head);

    internal FileStamp Stamp { get; }

    internal FolderSource Folder { get; }

    /// <summary>What runs files with its extension here, if anything does.</summary>
    internal Shebang? Interpreter => Folder.InterpreterFor(Extension);

    /// <summary>Whether it holds a zero byte, and is no UTF-16 or UTF-32 text.</summary>
    internal bool IsBinary => Head.AsSpan().Contains((byte)0) && !IsWideText;

    /// <summary>Whether <see cref="Text"/> is all of it.</summary>
    internal bool IsWhole => Stamp.Length <= Folder.Options.Limits.HeaderBytes;

    internal byte[] Head => field ??= ReadHead(Path, Math.Min(Stamp.Length, Folder.Options.Limits.HeaderBytes));

    private bool IsInPathExt =>
        Execution
            .ProgramSearch.WindowsExtensions(Environment.GetEnvironmentVariable("PATHEXT"))
            .Contains(Extension, StringComparer.OrdinalIgnoreCase);

    // A byte-order mark, or a # in two bytes.
    private bool IsWideText =>
        Head is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] or [0x23, 0, ..] or [0, 0x23, ..];

    internal static string StemOf(string name)
    {
        var dot = name.LastIndexOf('.');
        return dot > 0 ? name[..dot] : name;
    }

    internal static byte[] ReadHead(string path, long maxBytes)
    {
        // A pipe or a device has no length, and opening it could block.
        if (maxBytes == 0)
        {
            return [];
        }

        var head = new byte[maxBytes];
        var length = UnlockedFile.ReadStart(path, head);
        return length == head.Length ? head : head[..length];
    }
}
