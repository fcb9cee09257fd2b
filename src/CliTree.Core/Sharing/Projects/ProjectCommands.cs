using CliTree.Parsing;

namespace CliTree.Sharing;

/// <summary>
/// A project's commands inside one of the tree's groups. A word that already leads somewhere in that group keeps its
/// meaning, be it a name in another letter case, an alias, a shortcut, <c>db:migrate</c> or a flag.
/// </summary>
/// <param name="sources">Where the project's commands come from.</param>
/// <param name="treeGroup">The group as it is outside the project.</param>
/// <param name="project">The project.</param>
internal sealed class ProjectCommands(List<ICommandSource> sources, CommandNode treeGroup, ProjectFolder project)
    : ICommandSource
{
    private string Heading => project.IsTrusted ? "Project" : "Project (not trusted)";

    /// <summary>A group of the project, as a layer under the tree's group of that name.</summary>
    public static Command Join(Command group, CommandNode treeGroup, ProjectFolder project)
    {
        var guest = GuestGroup.Of(group) with { Name = treeGroup.Name };
        return guest.WithOnly([new ProjectCommands(group.AllSources(), treeGroup, project)]);
    }

    public IEnumerable<Command> Named(string name)
    {
        foreach (var command in Gather(source => source.Named(name)))
        {
            // A file also answers to its name with the extension.
            var isTakenSpelling = !IsSameWord(name, command.Name) && Rival(name) is not null;
            if (!isTakenSpelling && Admit(command, Rival) is { } admitted)
            {
                yield return admitted;
            }
        }
    }

    public IEnumerable<Command> Starting(string prefix)
    {
        var taken = new TakenWords(treeGroup, prefix);
        foreach (var command in Gather(source => source.Starting(prefix)))
        {
            if (Admit(command, taken.RivalOf) is { } admitted)
            {
                yield return admitted;
            }
            else if (prefix.Length == 0 && project.IsTrusted)
            {
                treeGroup.Inquiry.Report(Shadowed(command));
            }
        }
    }

    private static bool IsSameWord(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private static bool IsPlainGroup(Command command) => command is { Kind: CommandKind.Group, Describe: null };

    private CommandNode? Rival(string word) => CommandPath.Step(treeGroup, word);

    private IEnumerable<Command> Gather(Func<ICommandSource, IEnumerable<Command>> ask) =>
        sources.SelectMany(source => source.InOrder(ask(source), treeGroup.Inquiry));

    private Command? Admit(Command command, Func<string, CommandNode?> rivalOf)
    {
        if (command.Name.StartsWith('-'))
        {
            return null;
        }

        if (rivalOf(command.Name) is not { } rival)
        {
            return command with
            {
                Aliases = [.. command.Aliases.Where(alias => !alias.StartsWith('-') && rivalOf(alias) is null)],
                Tags = [Heading, .. command.Tags],
                Project = project.Project.Folder,
            };
        }

        var merges = IsPlainGroup(command) && IsPlainGroup(rival.Outline) && IsSameWord(rival.Name, command.Name);
        return merges ? Join(command, rival, project) : null;
    }

    private Problem Shadowed(Command command) =>
        new(
            Severity.Warning,
            "ShadowedName",
            command.Source ?? project.Commands,
            $"The project's '{command.Name}' is left out: the word already has a meaning in '{treeGroup.CommandLine}'."
        );
}
