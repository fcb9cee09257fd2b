using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>Gives one file task what mise would: its folder, its variables and its <c>usage_*</c> values.</summary>
internal sealed class MiseTask(string path)
{
    /// <summary>The file that is the task of its folder's name.</summary>
    public const string FolderTask = "_default";

    private static readonly string[] TaskFolders =
    [
        "/.config/mise/tasks/",
        "/.mise/tasks/",
        "/mise/tasks/",
        "/.mise-tasks/",
        "/mise-tasks/",
    ];

    private static readonly string[] ProjectFiles = ["mise.toml", ".mise.toml", ".config/mise.toml"];

    private readonly Dictionary<string, string?> environment = [];
    private string? folder;

    public UsageSpec? Spec { get; init; }

    /// <summary>What it asks for and does not get, where a run would differ for it. Each run warns of these.</summary>
    public required List<string> Warnings { get; init; }

    /// <summary>The rest of what it does not get. Help and a check of the tree name these too.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The contract's own way to describe the command.</summary>
    public Func<Command, Detail, Inquiry, Command>? Own { get; init; }

    /// <summary>The project of a file in one of mise's standard task folders; null for any other file.</summary>
    public static string? ProjectByFolder(string path)
    {
        var slashed = path.Replace(Path.DirectorySeparatorChar, '/');
        foreach (var taskFolder in TaskFolders)
        {
            var at = slashed.LastIndexOf(taskFolder, StringComparison.Ordinal);
            if (at >= 0)
            {
                return Path.TrimEndingDirectorySeparator(path[..(at + 1)]);
            }
        }

        return null;
    }

    public static IEnumerable<string> Texts(DataNode value) =>
        value.Descendants().OfType<DataScalar>().Select(scalar => scalar.Text);

    /// <summary>Takes a setting that concerns the run.</summary>
    public void Apply(string key, DataNode value)
    {
        switch (key, value)
        {
            case ("dir", DataScalar scalar) when IsFillable(scalar.Text):
                folder = scalar.Text;
                break;
            case ("env", DataMap map):
                foreach (var entry in map.Entries)
                {
                    AddVariable(entry.Key.Text, entry.Value);
                }

                break;
            case ("depends" or "depends_post", _):
                Warnings.Add($"CliTree does not run the tasks in its '{key}': {string.Join(", ", Texts(value))}.");
                break;
            case ("confirm", _):
                Warnings.Add("mise asks before it runs this ('confirm'), and CliTree does not.");
                break;
            case ("sources" or "outputs" or "cache" or "wait_for", _):
                Notes.Add($"CliTree passes over its '{key}', and always runs it at once.");
                break;
            case ("raw" or "quiet" or "interactive" or "raw_args", _):
                break;
            default:
                Warnings.Add($"CliTree passes over its '{key}', which only mise applies.");
                break;
        }
    }

    public Command Describe(Command known, Detail detail, Inquiry inquiry)
    {
        if (detail == Detail.Run)
        {
            known = ForRun(known, inquiry.Surroundings);
        }
        else if (detail != Detail.Glance && Notes.Count > 0)
        {
            known = known with { Caveats = [.. known.Caveats, .. Notes] };
        }

        known = Own?.Invoke(known, detail, inquiry) ?? known;

        // A run leaves the names of subcommands among the task's words.
        var showsSubcommands = detail is Detail.Help or Detail.Completion;
        return showsSubcommands && Spec is { Commands.Count: > 0 } ? Spec.WithSubcommands(known) : known;
    }

    private static bool IsFillable(string template)
    {
        var filled = Fill(template, "", "");
        return !filled.Contains("{{", StringComparison.Ordinal) && !filled.Contains("{%", StringComparison.Ordinal);
    }

    // Of mise's templates, only these two are known.
    private static string Fill(string template, string project, string current) =>
        template
            .Replace("{{ ", "{{", StringComparison.Ordinal)
            .Replace(" }}", "}}", StringComparison.Ordinal)
            .Replace("{{config_root}}", project, StringComparison.Ordinal)
            .Replace("{{cwd}}", current, StringComparison.Ordinal);

    private void AddVariable(string name, DataNode value)
    {
        if (value is DataScalar scalar && IsFillable(scalar.Text))
        {
            environment[name] = scalar.Value is false ? null : scalar.Text;
            return;
        }

        Warnings.Add($"CliTree passes over its 'env.{name}', which only mise can work out.");
    }

    private Command ForRun(Command known, Surroundings surroundings)
    {
        var current = surroundings.CurrentDirectory;
        var project = ProjectByFolder(path) ?? ProjectByFile() ?? current;
        var start = Path.GetFullPath(Fill(folder ?? ".", project, current), project);
        if (known.Program is { WorkingDirectory: null } program)
        {
            known = known with { Program = program with { WorkingDirectory = start } };
        }
        else if (known.Program is null && start != current)
        {
            var caveat = $"mise runs it in '{start}', and a .ps1 runs where you are.";
            known = known with { Caveats = [.. known.Caveats, caveat] };
        }

        return known with
        {
            AddVariables = (variables, node, words) => AddVariables(variables, node, words, project),
        };
    }

    private string? ProjectByFile()
    {
        for (var above = Path.GetDirectoryName(path); above is not null; above = Path.GetDirectoryName(above))
        {
            if (Array.Exists(ProjectFiles, name => File.Exists(Path.Join(above, name))))
            {
                return above;
            }
        }

        return null;
    }

    private void AddVariables(
        Dictionary<string, string?> variables,
        CommandNode node,
        IReadOnlyList<Word> words,
        string project
    )
    {
        var surroundings = node.Inquiry.Surroundings;
        variables["MISE_CONFIG_ROOT"] = project;
        variables["MISE_PROJECT_ROOT"] = project;
        variables["MISE_ORIGINAL_CWD"] = surroundings.CurrentDirectory;
        variables["MISE_TASK_NAME"] = string.Join(
            ':',
            node.Path is [_, .., FolderTask] ? node.Path.SkipLast(1) : node.Path
        );
        variables["MISE_TASK_FILE"] = path;
        variables["MISE_TASK_DIR"] = Path.GetDirectoryName(path);

        // An outer task's values are not this one's.
        foreach (var name in surroundings.Variables.Keys)
        {
            if (name.StartsWith("usage_", StringComparison.Ordinal))
            {
                variables[name] = null;
            }
        }

        foreach (var (name, value) in environment)
        {
            variables[name] = value is null ? null : Fill(value, project, surroundings.CurrentDirectory);
        }

        if (Spec is { IsEmpty: false })
        {
            var texts = words.SelectMany(word => word.Items ?? [word]).Select(word => word.Text);
            UsageVariables.Set(variables, Spec, texts, surroundings);
        }
    }
}
