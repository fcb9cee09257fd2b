using CliTree.Data;
using CliTree.Help;

namespace CliTree.Discovery;

/// <summary>
/// One entry under <c>commands:</c>: a mounted program, a branch, tasks, a group, or notes on a discovered command.
/// </summary>
internal static class ManifestEntry
{
    /// <summary>The keys that any command or group may have.</summary>
    public static IReadOnlyList<string> DescriptiveKeys { get; } =
    [
        "summary",
        "description",
        "usage",
        "examples",
        "sections",
        "links",
        "prolog",
        "epilog",
        "placeholders",
        "aliases",
        "hidden",
        "tags",
        "deprecated",
        "confirm",
        "readOnly",
        "release",
        "legal",
        "options",
        "arguments",
        "settings",
        "variables",
        "uses",
        "env",
        "dotenv",
        "directory",
    ];

    public static IReadOnlyList<string> Keys { get; } =
    [
        .. DescriptiveKeys,
        .. ManifestGroup.Keys,
        "exec",
        "pass",
        "branch",
        "tasks",
        "complete",
        "completer",
        "answers",
        "output",
        "select",
        "columns",
        "pattern",
        "header",
        "input",
    ];

    /// <summary>The command that the entry declares; null when it only describes a discovered one.</summary>
    public static Command? Declare(string name, ManifestSection entry, TreeOptions options)
    {
        var command = new Command(name) { Source = entry.Path };
        string[] kinds = ["exec", "branch", "tasks"];
        if (Array.FindAll(kinds, key => entry[key] is not null) is [var first, var second, ..])
        {
            throw entry.Fault(second, $"'{name}' cannot have both '{first}' and '{second}'.");
        }

        if (entry["exec"] is not null)
        {
            command = command with { Program = ManifestProgram.Read(entry, "exec") };
        }
        else if (entry.Text("branch") is { } branch)
        {
            var isAssembly = branch.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
            command = command with { Describe = Branch(entry, isAssembly ? entry.Beside(branch) : branch, options) };
        }
        else if (entry["tasks"] is null && !ManifestGroup.Keys.Any(key => entry[key] is not null))
        {
            return null;
        }

        var group = new ManifestGroup(entry, options);
        if (entry["tasks"] is not null)
        {
            return MountedTasks.Mount(group.Describe(Describe(entry, command)), entry, group.Amend);
        }

        if (group.Mentioned is [var missing, ..])
        {
            throw entry.Fault(
                "commands",
                $"'{missing.Text}' in '{name}' has nothing to run: give it 'exec', 'branch' or 'commands'. "
                    + "To describe a file, use a clitree.yaml in its own folder."
            );
        }

        return group.Describe(Describe(entry, command));
    }

    /// <summary>The command, with what the entry says in place of what was known.</summary>
    public static Command Describe(ManifestSection entry, Command command)
    {
        IReadOnlyList<string> Texts(string key, IReadOnlyList<string> known) =>
            entry[key] is null ? known : entry.Texts(key);
        command = command with
        {
            Summary = entry.Text("summary") ?? command.Summary,
            Description = entry.Text("description")?.TrimEnd() ?? command.Description,
            Usage = Texts("usage", command.Usage),
            Examples = Texts("examples", command.Examples),
            Sections = entry
                .Pairs("sections")
                ?.Select(pair => new HelpSection(pair.Key, pair.Value.TrimEnd()))
                .ToArray()
                ?? command.Sections,
            Links = entry.Pairs("links")?.Select(pair => new HelpLink(pair.Key, pair.Value)).ToArray() ?? command.Links,
            Prolog = entry.Text("prolog")?.TrimEnd() ?? command.Prolog,
            Epilog = entry.Text("epilog")?.TrimEnd() ?? command.Epilog,
            Placeholders = entry
                .Pairs("placeholders")
                ?.ToDictionary(pair => pair.Key, Func<CommandNode, string> (pair) => _ => pair.Value)
                ?? command.Placeholders,
            Aliases = [.. command.Aliases.Union(entry.Texts("aliases"))],
            Hidden = entry["hidden"] is DataScalar { Value: bool hidden } ? hidden : command.Hidden,
            Tags = Texts("tags", command.Tags),
            Deprecated = entry.Text("deprecated") ?? command.Deprecated,
            Question = entry.Text("confirm") ?? command.Question,
            ReadOnly = entry.Flag("readOnly") ?? command.ReadOnly,
            Version = entry.Text("release") ?? command.Version,
            Legal = Texts("legal", command.Legal),
        };
        command = ManifestProgram.Describe(entry, command);
        command = ManifestEnvironment.Describe(entry, command);
        command = WithParameters(entry, ManifestSettings.Describe(entry, command));
        return ManifestPass.Describe(entry, command);
    }

    private static Command WithParameters(ManifestSection entry, Command command)
    {
        if (entry["options"] is null && entry["arguments"] is null)
        {
            return command;
        }

        List<Option> options = [.. command.Options];
        List<Argument> arguments = entry["arguments"] is null ? [.. command.Arguments] : [];
        foreach (var line in entry.Scalars("options"))
        {
            options.Add(entry.At(line, () => DeclarationRules.Checked([.. options, new Option(line.Text)])[^1]));
        }

        foreach (var line in entry.Scalars("arguments"))
        {
            arguments.Add(entry.At(line, () => DeclarationRules.Checked([.. arguments, new Argument(line.Text)])[^1]));
        }

        return command with
        {
            Options = options,
            Arguments = arguments.Count == 0 && command.Program is not null ? [Argument.AnyWords()] : arguments,
        };
    }

    private static Func<Command, Detail, Inquiry, Command> Branch(
        ManifestSection entry,
        string name,
        TreeOptions options
    ) =>
        (placed, detail, inquiry) =>
        {
            // A branch costs nothing until it is entered, or a menu needs its summary.
            if (detail == Detail.Glance)
            {
                return placed;
            }

            try
            {
                var branch = options.FindBranch?.Invoke(name)
                    ?? throw new CliTreeException("BranchNotFound", $"There is no branch '{name}'.");
                return Describe(
                    entry,
                    branch with
                    {
                        Name = placed.Name,
                        Aliases = [],
                        Tags = placed.Tags,
                        Hidden = placed.Hidden,
                        Source = placed.Source,
                    }
                );
            }
            catch (CliTreeException failure)
            {
                return placed with
                {
                    Kind = CommandKind.Broken,
                    Fault = Problem.Of(entry.Fault("branch", failure.Message), entry.Path),
                };
            }
        };
}
