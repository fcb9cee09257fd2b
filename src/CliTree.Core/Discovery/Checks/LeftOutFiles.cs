namespace CliTree.Discovery;

/// <summary>Says why a file that looks like a script is no command.</summary>
internal static class LeftOutFiles
{
    public const string Id = "LeftOut";

    public static Problem Because(string path, string reason) =>
        new(Severity.Warning, Id, path, $"'{path}' is left out: {reason}");

    public static IEnumerable<Problem> In(FolderSource folder)
    {
        foreach (var file in folder.Unclaimed())
        {
            if (Reason(file) is { } reason)
            {
                yield return Because(file.Path, reason);
            }
        }

        // .NET lists such a name with a stand-in for each bad byte, and then finds no file by it.
        var suspects = Directory.Exists(folder.Path)
            ? Directory.GetFileSystemEntries(folder.Path, "*\uFFFD*", new EnumerationOptions())
            : [];
        foreach (var path in suspects.Where(path => !Path.Exists(path)))
        {
            yield return Because(path, "its name is not UTF-8. Rename it.");
        }
    }

    // Null also for a script that a contract of the user's own turned down.
    private static string? Reason(FoundFile file)
    {
        if (SupportingFiles.IsOfPackage(file))
        {
            return "it is a module of a Python package, and has no main code.";
        }

        if (file.IsBinary || file.Text.StartsWith("#!", StringComparison.Ordinal))
        {
            return null;
        }

        if (SupportingFiles.RoleOf(file) is { } role)
        {
            return $"it looks like {role}. To make it a command, give it a #! line.";
        }

        if (file.Interpreter is not null || SupportingFiles.IsData(file))
        {
            return null;
        }

        if (file.Text.AsSpan().TrimStart().StartsWith("#!/", StringComparison.Ordinal))
        {
            return "its #! is not at the very start of the file.";
        }

        if (file.Extension is ".cmd" or ".bat" or ".vbs")
        {
            var hasCounterpart = file.Folder.Named(file.Stem).Any();
            return hasCounterpart || OperatingSystem.IsWindows() ? null : "it runs only on Windows.";
        }

        return LooksLikeScript(file)
            ? "it has no #! line, and no interpreter is known for it. "
                + "Add the line, or name one for its extension under 'interpreters' in clitree.yaml."
            : null;
    }

    private static bool LooksLikeScript(FoundFile file)
    {
        if (file.Extension.Length == 0)
        {
            string[] starts = ["set -e", "echo ", "exec ", "cd ", "if [", "import "];
            return file
                .Text.Split('\n')
                .Any(line => starts.Any(start => line.StartsWith(start, StringComparison.Ordinal)));
        }

        return file.Extension
            is ".ts"
                or ".mts"
                or ".csx"
                or ".fsx"
                or ".kts"
                or ".groovy"
                or ".swift"
                or ".clj"
                or ".bb"
                or ".raku"
                or ".csh"
                or ".tcsh"
                or ".elv"
                or ".xsh"
                or ".command"
                or ".expect"
                or ".sed"
                or ".pyw"
                or ".ahk";
    }
}
