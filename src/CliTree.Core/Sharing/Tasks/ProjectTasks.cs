using CliTree.Discovery;
using CliTree.Parsing;
using CliTree.Trust;

namespace CliTree.Sharing;

/// <summary>
/// The current project's tasks, at the top of the tree. Each answers to <c>make:test</c>, and is listed under that name
/// where the tree or an earlier runner has <c>test</c>. No file is looked for until a word misses the tree.
/// </summary>
/// <param name="treeRoot">The root without them.</param>
internal sealed class ProjectTasks(CommandNode treeRoot) : ICommandSource
{
    private readonly Inquiry inquiry = treeRoot.Inquiry;
    private List<TaskList>? lists;
    private Project? project;

    /// <summary>Set once a task was asked for, in a project that is not trusted.</summary>
    public TrustRequest? Untrusted { get; private set; }

    private List<TaskList> Lists => lists ??= Read();

    private Lazy<Command> StandIn => field ??= new Lazy<Command>(Untrusted!.StandIn);

    public IEnumerable<Command> Named(string name)
    {
        if (IsInTree(name))
        {
            return [];
        }

        if (Lists.Find(list => Has(list, name)) is { } holder)
        {
            return holder.Tasks.Named(name).Select(task => Admit(task, holder, IsInTree));
        }

        var runner = Lists.Find(list => StartsWith(name, QualifierOf(list)));
        var tasks = runner?.Tasks.Named(name[QualifierOf(runner).Length..]) ?? [];
        return tasks.Select(task => Admit(Qualified(task, runner!), runner!, IsInTree));
    }

    public IEnumerable<Command> Starting(string prefix)
    {
        var found = new List<Command>();
        foreach (var list in Lists)
        {
            if (prefix.Length == 0)
            {
                list.Reading.Problems.ForEach(inquiry.Report);
            }

            found.AddRange(Starting(prefix, list));
        }

        return found;
    }

    private static string QualifierOf(TaskList list) => list.Runner.Name + ":";

    private static Command Qualified(Command task, TaskList list) => task with { Name = QualifierOf(list) + task.Name };

    private static bool StartsWith(string word, string prefix) =>
        word.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);

    private static bool Has(TaskList list, string name) => list.Tasks.Named(name).Any();

    private IEnumerable<Command> Starting(string prefix, TaskList list)
    {
        var qualifier = QualifierOf(list);
        var isQualified = StartsWith(prefix, qualifier);
        var isOnItsWay = !isQualified && StartsWith(qualifier, prefix);
        var taken = new TakenWords(treeRoot, isOnItsWay ? "" : prefix);
        bool IsTaken(string word) => taken.RivalOf(word) is not null;
        bool IsFree(string word) => !IsTaken(word) && Lists.Find(first => Has(first, word)) == list;

        var tasks = list.Tasks.Starting(prefix).Where(task => IsFree(task.Name));
        if (isQualified || isOnItsWay)
        {
            var others = list.Tasks.Starting(isQualified ? prefix[qualifier.Length..] : "");
            var qualified = others
                .Where(task => isQualified || !IsFree(task.Name))
                .Select(task => Qualified(task, list));
            tasks = tasks.Concat(qualified.Where(task => !IsTaken(task.Name)));
        }

        return tasks.Select(task => Admit(task, list, IsTaken));
    }

    private bool IsInTree(string word) => CommandPath.Step(treeRoot, word) is not null;

    private Command Admit(Command task, TaskList list, Func<string, bool> isTaken)
    {
        // Two runners may have one alias, and then the earlier answers to it.
        List<string> aliases =
        [
            .. task.Aliases.Where(alias => !isTaken(alias) && !Lists.Exists(any => Has(any, alias))),
        ];
        var runner = list.Runner.Name;
        if (Untrusted is not null)
        {
            var standIn = StandInSource.Of(task, StandIn);
            return standIn with { Aliases = aliases, Tags = [$"{runner} (not trusted)"], Project = project!.Folder };
        }

        var heading = task.Tags is [var group, ..] ? $"{runner}: {group}" : runner;
        return task with { Aliases = aliases, Tags = [heading, .. task.Tags], Project = project!.Folder };
    }

    private List<TaskList> Read()
    {
        if (TaskProject.Around(inquiry.Surroundings.CurrentDirectory, inquiry) is not { } found)
        {
            return [];
        }

        project = Project.Of(found.Folder, inquiry.TreeName, inquiry.Surroundings);
        if (!TrustStore.Of(inquiry).Trusts(project))
        {
            Untrusted = new TrustRequest(project, "tasks", found.Files.ConvertAll(file => file.Path), treeRoot);
        }

        var fence = Untrusted is null ? null : found.Folder;
        return found.Files.ConvertAll(file => TaskLists.Of(inquiry).Read(file, inquiry.Options.Limits, fence));
    }
}
