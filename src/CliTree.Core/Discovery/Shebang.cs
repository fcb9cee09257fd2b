namespace CliTree.Discovery;

/// <summary>A script's <c>#!</c> line.</summary>
/// <param name="Words">The interpreter, then its arguments.</param>
internal sealed record Shebang(string[] Words)
{
    public string Interpreter => Words[0];

    public bool UsesEnv => Interpreter.EndsWith("/env", StringComparison.Ordinal);

    /// <summary>The interpreter and its arguments, with <c>env</c> and its own left out.</summary>
    public string[] Real =>
        UsesEnv ? [.. Words.Skip(1).SkipWhile(word => word.StartsWith('-') || word.Contains('='))] : Words;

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
    public Problem? Fault(FoundFile file)
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        // Perl and Ruby read their own switches, and skip a carriage return after them.
        var lineEnd = file.Head.AsSpan().IndexOfAny((byte)'\r', (byte)'\n');
        var breaksOnReturn = Words.Length == 1 || Path.GetFileName(Interpreter) is not ("perl" or "ruby");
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
                    $"is not executable: it lacks its execute bit. Run: chmod +x {Completion.PosixQuoting.Quote(file.Path)}"
                )
            : null;
    }
}
