namespace CliTree.Discovery;

/// <summary>What runs a script that has no <c>#!</c> line, by its extension. A manifest can say otherwise.</summary>
internal static class Interpreters
{
    /// <param name="extension">With the dot, in lower case.</param>
    public static Shebang? Standard(string extension) =>
        extension switch
        {
            // Bash runs such a file itself when it is typed there, so many rely on more than sh.
            ".sh" => Named(OperatingSystem.IsWindows() || File.Exists("/bin/bash") ? "bash" : "sh"),
            ".bash" or ".zsh" or ".ksh" or ".fish" or ".nu" or ".lua" or ".php" => Named(extension[1..]),
            ".py" => Named("python3"),
            ".rb" => Named("ruby"),
            ".pl" => Named("perl"),
            ".js" or ".mjs" or ".cjs" => Named("node"),
            ".r" => Named("Rscript"),
            ".tcl" => Named("tclsh"),
            ".jl" => Named("julia"),
            ".exs" => Named("elixir"),
            ".awk" => Named("awk", "-f"),
            ".applescript" => Named("osascript"),
            _ => null,
        };

    public static Shebang Named(params string[] words) => new(words) { IsImplied = true };
}
