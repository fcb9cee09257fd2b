namespace CliTree.Discovery;

/// <summary>
/// A folder's commands, grouped at a separator in their names: <c>theme-set</c> and <c>theme-list</c> make the group
/// <c>theme</c>. A name that shares its start with no other stays whole in menus. Both spellings always run.
/// </summary>
/// <param name="folder">The folder.</param>
/// <param name="index">Its commands, by their whole names.</param>
/// <param name="separator">What the names are split at.</param>
/// <param name="start">What every name in this group starts with, such as <c>theme-</c>.</param>
internal sealed class SeparatedNames(FolderSource folder, FolderIndex index, string separator, string start = "")
    : ICommandSource
{
    private const int MostNamed = 5;

    /// <summary>Whether this group holds a single name, which its parent lists whole.</summary>
    private bool IsLone { get; init; }

    public IEnumerable<Command> Named(string name)
    {
        var exact = index.Named(start + name).Where(IsInside).Select(Shortened).ToList();
        if (HeadOf(name) != name)
        {
            return exact.Select(WithHome);
        }

        var family = Family([.. exact, .. Below(name)]);
        return IsLone ? family.Select(WithHome) : family;
    }

    public IEnumerable<Command> Starting(string prefix)
    {
        var candidates = start.Length == 0 ? index.Starting(prefix) : index.OfFilesStarting(start);
        var commands = candidates.Where(IsInside).Select(Shortened).ToList();
        bool Starts(string name) => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);

        // Past a separator, the word is a whole name.
        var isWhole = prefix.Contains(separator, StringComparison.Ordinal);
        var families = commands
            .Where(command => Starts(command.Name))
            .GroupBy(command => HeadOf(command.Name), StringComparer.OrdinalIgnoreCase)
            .SelectMany(family => isWhole || IsOneName([.. family]) ? family.AsEnumerable() : Family([.. family]));
        var aliased = commands.Where(command => prefix.Length > 0 && command.Aliases.Any(Starts));
        return families.Concat(aliased.Select(WithHome)).DistinctBy(command => (command.Name, command.Source));
    }

    public IEnumerable<Command> InOrder(IEnumerable<Command> own, Inquiry inquiry) => folder.InOrder(own, inquiry);

    private static bool IsOneName(List<Command> family) =>
        family.TrueForAll(command => command.Name.Equals(family[0].Name, StringComparison.OrdinalIgnoreCase));

    // A name such as a--b or a- has no word after the separator, and is not split.
    private string HeadOf(string name)
    {
        var end = name.IndexOf(separator, StringComparison.Ordinal);
        if (end <= 0)
        {
            return name;
        }

        var rest = name[(end + separator.Length)..];
        return rest.Length == 0 || rest.StartsWith(separator, StringComparison.Ordinal) ? name : name[..end];
    }

    private bool IsInside(Command command) =>
        start.Length == 0
        || (
            command.Name.Length > start.Length
            && command.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase)
            && !command.Name.AsSpan(start.Length).StartsWith(separator, StringComparison.Ordinal)
        );

    private Command Shortened(Command command) =>
        start.Length == 0 ? command : command with { Name = command.Name[start.Length..] };

    private List<Command> Below(string head) =>
        [
            .. index
                .OfFilesStarting(start + head + separator)
                .Where(IsInside)
                .Select(Shortened)
                .Where(command => HeadOf(command.Name) != command.Name),
        ];

    /// <summary>What the commands with one first word are called by that word: its own files, and a group.</summary>
    private List<Command> Family(List<Command> members)
    {
        var heads = members.FindAll(command => HeadOf(command.Name) == command.Name);
        if (heads.Count == members.Count)
        {
            return heads;
        }

        var head = heads.Count > 0 ? heads[0].Name : HeadOf(members[0].Name);
        var below = new SeparatedNames(folder, index, separator, start + head + separator)
        {
            IsLone = IsOneName(members),
        };
        var family = heads.ConvertAll(command => command.IsRunnable ? Parenting(command, below) : command);
        if (!heads.Exists(command => command.IsRunnable))
        {
            // A folder of the same name describes itself.
            var summary = heads.Count == 0 ? Contents(members, head) : null;
            var group = folder.Amend(new Command(start + head, summary) { Source = folder.Path, Sources = [below] });
            family.Add(group with { Name = head, Hidden = group.Hidden || below.IsLone, GivesWay = below.IsLone });
        }

        return family;
    }

    /// <summary>The first few words that may follow a group's name. No file describes the group.</summary>
    private string Contents(List<Command> members, string head)
    {
        var words = members
            .Where(command => !command.Hidden)
            .Select(command => HeadOf(command.Name[(head.Length + separator.Length)..]))
            .Distinct()
            .ToList();
        var rest = words.Count > MostNamed ? $" and {words.Count - MostNamed} more" : "";
        return string.Join(", ", words.Take(MostNamed)) + rest;
    }

    private static Command Parenting(Command command, SeparatedNames below) =>
        command with
        {
            Sources = [.. command.Sources, below],
            KeepsOptions = true,
        };

    /// <summary>Makes both spellings one command, with one path and so one section of the configuration.</summary>
    private Command WithHome(Command command)
    {
        var name = command.Name;
        if (IsLone)
        {
            return command with
            {
                FindHome = group => Same(command, group.Parent?.Find(group.Name + separator + name)),
            };
        }

        var head = HeadOf(name);
        if (head == name || IsOneName([.. index.Named(start + head).Select(Shortened), .. Below(head)]))
        {
            return command;
        }

        var rest = name[(head.Length + separator.Length)..];
        return command with { FindHome = group => Same(command, group.Find(head)?.Find(rest)) };
    }

    // Another file may have taken the other spelling.
    private static CommandNode? Same(Command command, CommandNode? found) =>
        found?.Outline.Source == command.Source ? found : null;
}
