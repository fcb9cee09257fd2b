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
    public static Command Task(string name, string? summary, string source, ExternalProgram program) =>
        new(name, string.IsNullOrWhiteSpace(summary) ? null : summary.Trim().ReplaceLineEndings(" "))
        {
            Kind = CommandKind.Task,
            Source = source,
            Program = program,
            ParsesItself = true,
            AnswersHelp = () => false,
        };

    /// <summary>Whether a name can be typed, and the runner would not take it for one of its flags.</summary>
    public static bool IsUsable(string name) => name is [not '-', ..] && !name.Any(char.IsControl);

    /// <summary>The place of a name among those that a tool looks for, in any letter case.</summary>
    public static int? RankAmong(string fileName, params string[] names)
    {
        var rank = Array.FindIndex(names, name => name.Equals(fileName, StringComparison.OrdinalIgnoreCase));
        return rank < 0 ? null : rank;
    }
}
