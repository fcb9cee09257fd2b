namespace CliTree.Discovery;

/// <summary>
/// Orders the files of one folder that have one name, such as <c>build.cmd</c>, <c>build.ps1</c> and <c>build.sh</c>.
/// Those that can run here come first. Windows prefers PowerShell, then its own programs; elsewhere the file name
/// decides.
/// </summary>
internal sealed class Namesakes(Inquiry inquiry, bool isWindows)
{
    private readonly Dictionary<string, bool> hasInterpreter = [];

    /// <summary>
    /// Whether two commands are one command's files for different systems, so that neither is a mistake.
    /// </summary>
    public static bool AreForDifferentSystems(Command one, Command other)
    {
        if (!IsFile(one) || !IsFile(other) || one.Name != other.Name || Folder(one) != Folder(other))
        {
            return false;
        }

        string[] extensions = [Extension(one), Extension(other)];
        if (extensions.Count(IsOfWindows) == 1)
        {
            return true;
        }

        return extensions.Contains(".ps1")
            && extensions.Any(extension => extension is "" or ".sh" or ".bash" or ".zsh");
    }

    public static bool IsOfWindows(string extension) => extension is ".com" or ".exe" or ".bat" or ".cmd";

    /// <summary>
    /// The same commands, given by file name, with each set of namesakes reordered within its own places.
    /// </summary>
    public List<Command> InOrder(IEnumerable<Command> commands)
    {
        var all = commands.ToList();
        var sets = Enumerable
            .Range(0, all.Count)
            .Where(at => IsFile(all[at]))
            .ToLookup(at => all[at].Name, StringComparer.OrdinalIgnoreCase);
        foreach (var places in sets.Where(places => places.Count() > 1))
        {
            var ranked = places.Select(at => all[at]).OrderByDescending(CanRun).ThenBy(Preference).ToList();
            foreach (var (at, command) in places.Zip(ranked))
            {
                all[at] = command;
            }
        }

        return all;
    }

    private static bool IsFile(Command command) =>
        command is { Kind: CommandKind.PowerShell or CommandKind.Script or CommandKind.Executable, Source: not null };

    private static string? Folder(Command command) => Path.GetDirectoryName(command.Source);

    private static string Extension(Command command) => Path.GetExtension(command.Source!).ToLowerInvariant();

    // After .ps1, the order of the standard PATHEXT.
    private int Preference(Command command)
    {
        string[] preferred = isWindows ? [".ps1", ".com", ".exe", ".bat", ".cmd"] : [];
        var rank = Array.IndexOf(preferred, Extension(command));
        return rank < 0 ? preferred.Length : rank;
    }

    private bool CanRun(Command command)
    {
        if (command.Program is not { } program)
        {
            // A .ps1 may be a library.
            return command.Describe?.Invoke(command, Detail.Glance, inquiry).Fault?.Id != LeftOutFiles.Id;
        }

        // A mistake in a header is to be mended, and no reason to run another file.
        if (command.Fault is { Id: not "FaultyDeclaration" })
        {
            return false;
        }

        if (program.Shebang is not { } shebang)
        {
            return isWindows || !IsOfWindows(Extension(command));
        }

        var line = string.Join(' ', shebang.Words);
        if (!hasInterpreter.TryGetValue(line, out var isFound))
        {
            isFound = ProgramCheck.WhyUnstartable(program, inquiry.Surroundings) is null;
            hasInterpreter[line] = isFound;
        }

        return isFound;
    }
}
