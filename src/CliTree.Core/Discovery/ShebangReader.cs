using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>Reads a script's <c>#!</c> line, and tells whether the system would accept it.</summary>
internal static class ShebangReader
{
    public static Shebang? Of(FoundFile file) => Shebang.Parse(file.Text);

    /// <summary>
    /// Why the system would refuse to start the file. On Windows CliTree starts the interpreter itself, so nothing
    /// applies.
    /// </summary>
    public static Problem? Fault(this Shebang shebang, FoundFile file)
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        if (file.Head is not [(byte)'#', (byte)'!', ..])
        {
            return Problem.CannotRun(
                "ScriptEncoding",
                file.Path,
                "cannot run: it is saved as UTF-16 or with a byte-order mark, which hides its #! line. "
                    + "Save it as UTF-8 without a BOM."
            );
        }

        if (EndsInReturn(file) && !SkipsReturn(shebang))
        {
            return Problem.CannotRun(
                "CrlfShebang",
                file.Path,
                "cannot run: its #! line ends in CRLF (Windows line endings). "
                    + "Convert it to LF, for example with dos2unix."
            );
        }

        if (!file.IsExecutable)
        {
            return ExecuteBit.MissingFrom(file.Path);
        }

        return null;
    }

    /// <summary>
    /// Why a shell would misread a script that has no <c>#!</c> line. Other languages cope, or refuse.
    /// </summary>
    public static Problem? FaultForShell(FoundFile file)
    {
        var isForShell = file.Interpreter?.Interpreter is "sh" or "bash" or "ksh" or "zsh";
        var hasMark = file.Head is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];
        if (!isForShell || !(hasMark || (EndsInReturn(file) && !OperatingSystem.IsWindows())))
        {
            return null;
        }

        var cause = hasMark ? "a byte-order mark" : "Windows line endings (CRLF)";
        return Problem.CannotRun(
            "ScriptEncoding",
            file.Path,
            $"cannot run: a shell would misread {cause}. Save it as UTF-8 with LF and no BOM."
        );
    }

    private static bool EndsInReturn(FoundFile file)
    {
        var lineEnd = file.Head.AsSpan().IndexOfAny((byte)'\r', (byte)'\n');
        return lineEnd >= 0 && file.Head[lineEnd] == '\r';
    }

    // Perl and Ruby read their own switches, and skip a carriage return after them.
    private static bool SkipsReturn(Shebang shebang) =>
        shebang.Words.Length > 1 && Path.GetFileName(shebang.Interpreter) is "perl" or "ruby";
}
