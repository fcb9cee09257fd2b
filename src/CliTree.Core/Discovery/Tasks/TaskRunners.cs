namespace CliTree.Discovery;

/// <summary>The runners, and what all their tasks have in common.</summary>
internal static class TaskRunners
{
    /// <summary>Of two tasks with one name, that of the earlier runner keeps it.</summary>
    public static IReadOnlyList<ITaskRunner> All { get; } =
    [new JustRunner(), new TaskfileRunner(), new MakeRunner(), new InvokeBuildRunner(), new PackageRunner()];

    public static ITaskRunner? For(string fileName) =>
        All.FirstOrDefault(runner => runner.RankOf(fileName) is not null)
        ?? All.FirstOrDefault(runner => runner.Suits(fileName));

    /// <summary>A task. Its words are the runner's to read, but <c>--help</c> is not, as that might run it.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="about">What the file says of it. The first line is its summary.</param>
    /// <param name="source">The file.</param>
    /// <param name="program">Its runner.</param>
    public static Command Task(string name, string? about, string source, ExternalProgram program)
    {
        var parts = (about ?? "")
            .Trim()
            .Split('\n', 2, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new Command(name, parts.ElementAtOrDefault(0))
        {
            Description = parts.ElementAtOrDefault(1),
            Kind = CommandKind.Task,
            Source = source,
            Program = program,
            ParsesItself = true,
            AnswersHelp = () => false,
        };
    }

    /// <summary>Whether a name can be typed, and the runner would not take it for one of its flags.</summary>
    public static bool IsUsable(string name) => name is [not '-', ..] && !name.Any(char.IsControl);

    /// <summary>The place of a name among those that a tool looks for, in any letter case.</summary>
    public static int? RankAmong(string fileName, params string[] names)
    {
        var rank = Array.FindIndex(names, name => name.Equals(fileName, StringComparison.OrdinalIgnoreCase));
        return rank < 0 ? null : rank;
    }
}
