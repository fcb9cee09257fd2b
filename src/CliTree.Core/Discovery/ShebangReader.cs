using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>Reads a script's <c>#!</c> line, and tells whether the system would accept it.</summary>
internal static class ShebangReader
{
    public static Shebang? Of(FoundFile file)
    {
        var text = file.Text;
        var end = text.AsSpan().IndexOfAny('\r', '\n');
        return
            text.StartsWith("#!", StringComparison.Ordinal)
            && text[2..(end < 0 ? text.Length : end)].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
                is { Length: > 0 } words
            ? new Shebang(words)
            : null;
    }

    /// <summary>Why the system would refuse to start the file. On Windows CliTree starts the interpreter itself, so nothing applies.</summary>
    public static Problem? Fault(this Shebang shebang, FoundFile file)
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        // Perl and Ruby read their own switches, and skip a carriage return after them.
        var lineEnd = file.Head.AsSpan().IndexOfAny((byte)'\r', (byte)'\n');
        var breaksOnReturn =
            shebang.Words.Length == 1 || Path.GetFileName(shebang.Interpreter) is not ("perl" or "ruby");
        return file.Head[0] != '#' || file.Head[1] != '!'
                ? Problem.CannotRun(
                    "ScriptEncoding",
                    file.Path,
                    "cannot run: it is saved as UTF-16 or with a byte-order mark, which hides its #! line. Save it as UTF-8 without a BOM."
                )
            : lineEnd >= 0 && file.Head[lineEnd] == '\r' && breaksOnReturn
                ? Problem.CannotRun(
                    "CrlfShebang",
                    file.Path,
                    "cannot run: its #! line ends in CRLF (Windows line endings). Convert it to LF, for example with dos2unix."
                )
            : !file.IsExecutable
                ? Problem.CannotRun(
                    "NotExecutable",
                    file.Path,
                    $"is not executable: it lacks its execute bit. Run: chmod +x {PosixQuoting.Quote(file.Path)}"
                )
            : null;
    }
}
