namespace CliTree.Discovery;

/// <summary>One file of tasks, as a runner's reader gets it.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Text">Its text, with line feeds for line ends.</param>
/// <param name="Reading">The way to any other file.</param>
internal sealed record TaskFile(string Path, string Text, TaskReading Reading)
{
    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    public string Beside(string relative) => System.IO.Path.GetFullPath(relative.Replace('\0', ' '), Folder);

    public int LineAt(int offset) => Text.AsSpan(0, offset).Count('\n') + 1;

    public CliTreeException Fault(int line, string cause) => new(Problem.TaskFileFault, $"{Path}:{line}: {cause}");

    /// <summary>Notes an include that is not there. The file's own tasks stay.</summary>
    public void Lacks(int line, string included) =>
        Reading.Report(Problem.Of(Fault(line, $"'{included}' is not there, so its tasks are left out."), Path));

    /// <summary>Notes an include whose place only the runner can work out.</summary>
    public void CannotFollow(int line, string included)
    {
        var message = $"{Path}:{line}: the tasks of '{included}' are left out: only the runner can find that file.";
        Reading.Report(new Problem(Severity.Warning, "NotHonoured", Path, message));
    }
}
