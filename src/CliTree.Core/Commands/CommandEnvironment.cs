using CliTree.Data;
using CliTree.Storage;

namespace CliTree;

/// <summary>The variables and the folder that a manifest gives a command, or all the commands of a group.</summary>
/// <param name="Manifest">The manifest's path.</param>
/// <param name="Variables">Its <c>env</c>.</param>
/// <param name="DotEnvFiles">Its <c>dotenv</c>.</param>
/// <param name="Directory">Its <c>directory</c>.</param>
internal sealed record CommandEnvironment(
    string Manifest,
    IReadOnlyDictionary<string, string> Variables,
    IReadOnlyList<string> DotEnvFiles,
    string? Directory
)
{
    /// <summary>Whether it comes from a project or a git source, whose group merges with one of the tree's.</summary>
    public bool IsGuest { get; init; }

    /// <summary>Those that hold for a command, outermost first.</summary>
    public static List<CommandEnvironment> Around(CommandNode node)
    {
        var around = new List<CommandEnvironment>();
        foreach (var step in node.Lineage)
        {
            foreach (var environment in step.Command.Environments)
            {
                if (step == node || environment.HasWithin(node) || (!environment.IsGuest && IsDeclaredInCode(node)))
                {
                    around.Add(environment);
                }
            }
        }

        return around;
    }

    /// <summary>The folder that the nearest <c>directory</c> names, if there is one.</summary>
    public static string? DirectoryOf(CommandNode node) =>
        Around(node).FindLast(environment => environment.Directory is not null)?.Directory;

    /// <summary>
    /// What to set for a command. <c>env</c> beats a real variable, and that beats the files. Otherwise the nearer
    /// group wins, and the later of its files.
    /// </summary>
    /// <exception cref="CliTreeException">A file has a mistake.</exception>
    public static Dictionary<string, string> VariablesOf(CommandNode node)
    {
        var around = Around(node);
        var real = node.Inquiry.Surroundings.Variables;
        var variables = new Dictionary<string, string>(
            OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : null
        );
        if (around.Count == 0)
        {
            return variables;
        }

        var fromFiles = around.SelectMany(environment => environment.DotEnvFiles).SelectMany(file => Read(file, node));
        var written = around.SelectMany(environment => environment.Variables);
        foreach (var (name, value) in fromFiles.Where(variable => !real.ContainsKey(variable.Key)).Concat(written))
        {
            variables[name] = value;
        }

        return variables;
    }

    /// <summary>A variable as the command will see it; null when it is unset or empty.</summary>
    public static string? Variable(CommandNode node, string name) =>
        VariablesOf(node).TryGetValue(name, out var value) && value.Length > 0
            ? value
            : node.Inquiry.Surroundings.Variable(name);

    /// <summary>The command's program, or one that completes for it, with what its own settings leave open.</summary>
    public static ExternalProgram ApplyTo(ExternalProgram program, CommandNode node)
    {
        if (Around(node).Count == 0)
        {
            return program;
        }

        var variables = VariablesOf(node);
        foreach (var (name, value) in program.Environment)
        {
            variables[name] = value;
        }

        return program with
        {
            Environment = variables,
            WorkingDirectory = program.WorkingDirectory ?? DirectoryOf(node),
        };
    }

    /// <summary>What a C# action sees in place of the caller's surroundings.</summary>
    public static Surroundings ApplyTo(Surroundings surroundings, CommandNode node)
    {
        if (Around(node).Count == 0)
        {
            return surroundings;
        }

        var variables = VariablesOf(node);
        foreach (var (name, value) in surroundings.Variables)
        {
            variables.TryAdd(name, value);
        }

        return surroundings with
        {
            Variables = variables,
            CurrentDirectory = surroundings.FullPath(DirectoryOf(node) ?? "."),
        };
    }

    private static bool IsDeclaredInCode(CommandNode node) =>
        node is { Outline.Kind: CommandKind.Embedded or CommandKind.Mounted, Project: null, IsBuiltIn: false }
        && (node.Outline.Kind == CommandKind.Embedded || node.Outline.Source is null);

    // Such files are seldom committed, so a missing one is no mistake.
    private static List<KeyValuePair<string, string>> Read(string file, CommandNode node)
    {
        var path = node.Inquiry.Surroundings.FullPath(file);
        if (FileStamp.Of(path) is null or { IsFolder: false, Length: 0 })
        {
            return [];
        }

        return DotEnvText.Parse(TextFile.Read(path, node.TreeOptions.Limits.FileBytes).Text, path);
    }

    // Groups of one name merge, and a project's manifest must not reach the tree's commands, nor the other way.
    private bool HasWithin(CommandNode node) =>
        node.Lineage.Any(step =>
            step.Outline is { Source: { } source } command
            && (source == Manifest || (command.Kind is not (CommandKind.Group or CommandKind.Task) && IsBelow(source)))
        );

    private bool IsBelow(string path) => PathNesting.IsWithin(path, Path.GetDirectoryName(Manifest)!);
}
