namespace CliTree.Discovery;

/// <summary>The commands of a shell script that change nothing outside that shell.</summary>
internal static class HarmlessPrograms
{
    private static readonly HashSet<string> Always =
    [
        .. (
            "alias basename cat cd column cut dirname echo egrep emulate expr fgrep fmt fold getconf getopt "
            + "getopts grep hash head id let ls nproc popd print printenv printf pushd pwd readlink realpath rev "
            + "seq setopt shopt tail tput tr tty type ulimit umask unalias uname unsetopt wc whence which whoami"
        ).Split(' '),
    ];

    /// <param name="name">The command.</param>
    /// <param name="words">Its arguments, as far as they are written out.</param>
    public static bool Includes(string name, List<string> words)
    {
        bool Starts(params string[] starts) =>
            words.Exists(word => starts.Any(start => word.StartsWith(start, StringComparison.Ordinal)));
        bool Holds(params string[] parts) =>
            words.Exists(word => parts.Any(part => word.Contains(part, StringComparison.Ordinal)));
        if (
            name.StartsWith("/bin/", StringComparison.Ordinal) || name.StartsWith("/usr/bin/", StringComparison.Ordinal)
        )
        {
            name = Path.GetFileName(name);
        }

        return name switch
        {
            "command" => words is ["-v" or "-V", ..],
            "sed" => !words.Exists(IsInPlace) && !Starts("w ", "-f") && !Holds("/w ", ";w ", "/e"),
            "awk" => !Starts("-f", "-i") && !Holds("system", ">", "|"),
            "sort" => !Starts("-o", "--output"),
            "date" => words.TrueForAll(word => word is "-u" or ['+', ..]),
            "hostname" => words is [] or ["-s" or "-f"],
            "git" => words is ["rev-parse", ..] or ["config", "--get", ..],
            _ => Always.Contains(name),
        };
    }

    private static bool IsInPlace(string word) =>
        word is ['-', not '-', ..] ? word.Contains('i') : word.StartsWith("--i", StringComparison.Ordinal);
}
