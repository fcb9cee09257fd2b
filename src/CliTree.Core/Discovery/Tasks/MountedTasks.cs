namespace CliTree.Discovery;

/// <summary>The tasks of the file that a manifest's entry names. It is read when they are first asked for.</summary>
/// <param name="file">The file, whose path may start with <c>~</c>.</param>
/// <param name="amend">Adds what the entry says of a task.</param>
/// <param name="inquiry">The run or the look.</param>
internal sealed class MountedTasks(RunnerFile file, Func<Command, Command> amend, Inquiry inquiry) : ICommandSource
{
    private TaskList List =>
        field ??= TaskLists
            .Of(inquiry)
            .Read(file with { Path = inquiry.Surroundings.FullPath(file.Path) }, inquiry.Options.Limits);

    /// <summary>The group, with the tasks after its other commands.</summary>
    public static Command Mount(Command group, ManifestSection entry, Func<Command, Command> amend)
    {
        var path = entry.Beside(entry.Text("tasks") ?? "");
        var runner = TaskRunners.For(Path.GetFileName(path))
            ?? throw entry.Fault(
                "tasks",
                "'tasks' must name a Makefile, a justfile, a Taskfile, a package.json or an Invoke-Build script."
            );
        var file = new RunnerFile(runner, path);
        return group with
        {
            Summary = group.Summary ?? $"Tasks of {Path.GetFileName(path)}",
            Describe = (placed, _, inquiry) => placed with { Sources = [new MountedTasks(file, amend, inquiry)] },
        };
    }

    public IEnumerable<Command> Named(string name) => List.Tasks.Named(name).Select(amend);

    public IEnumerable<Command> Starting(string prefix)
    {
        if (prefix.Length == 0)
        {
            List.Reading.Problems.ForEach(inquiry.Report);
        }

        return List.Tasks.Starting(prefix).Select(amend);
    }
}
