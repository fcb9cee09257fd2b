using System.Globalization;

namespace CliTree.Tests;

/// <summary>Lines for a tree, written as text with words between spaces.</summary>
internal static class Lines
{
    public static Surroundings Nowhere { get; } = new(Path.GetTempPath(), new Dictionary<string, string>());

    public static Command Leaf(string name, params string[] declarations) =>
        new(name)
        {
            Options = [.. declarations.Where(line => line[0] == '-').Select(line => new Option(line))],
            Arguments = [.. declarations.Where(line => line[0] != '-').Select(line => new Argument(line))],
            Action = context => context.Write(Show(context.Invocation)),
        };

    public static MemoryHost Run(
        this CommandTree tree,
        string line,
        int exitCode = 0,
        Surroundings? surroundings = null
    )
    {
        var host = new MemoryHost(surroundings ?? Nowhere);
        var code = tree.Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), host);
        Assert.True(
            code == exitCode,
            $"'{line}' exited {code}: {string.Join("; ", host.Errors.Select(error => error.Message))}"
        );
        return host;
    }

    /// <summary>What the line prints.</summary>
    public static string Say(this CommandTree tree, string line, Surroundings? surroundings = null) =>
        string.Join('\n', tree.Run(line, 0, surroundings).Results);

    /// <summary>The message of a line that fails.</summary>
    public static string Refuse(
        this CommandTree tree,
        string line,
        int exitCode = UsageException.Code,
        Surroundings? surroundings = null
    ) => Assert.Single(tree.Run(line, exitCode, surroundings).Errors).Message;

    public static string Tab(this CommandTree tree, string line, Surroundings? surroundings = null) =>
        tree.Complete([.. line.Split(' ').Select(word => new Word(word))], surroundings ?? Nowhere) is var found
            ? string.Join(' ', found.Candidates.Select(candidate => found.Prefix + candidate.Text))
            : "";

    /// <summary><c>db migrate: env=dev | arguments -- passthrough</c>, without the switches that are off.</summary>
    public static string Show(Invocation line)
    {
        static string Text(object? value) =>
            value is object[] many
                ? string.Join(',', many.Select(Text))
                : Convert.ToString(value, CultureInfo.InvariantCulture)!;
        static string Part(string mark, IEnumerable<object> values) =>
            values.Any() ? $" {mark} {string.Join(' ', values.Select(Text))}" : "";
        var options = line
            .Options.Where(option => option.Value is not (false or 0))
            .OrderBy(option => option.Key, StringComparer.Ordinal)
            .Select(option => option.Value is true ? $" {option.Key}" : $" {option.Key}={Text(option.Value)}");
        return $"{line.Command.FullName}:{string.Concat(options)}{Part("|", line.Arguments)}{Part("--", line.Passthrough)}{Part("?", line.Unmatched)}";
    }
}
