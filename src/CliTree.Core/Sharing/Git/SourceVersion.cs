using CliTree.Discovery;
using CliTree.Storage;

namespace CliTree.Sharing;

/// <summary>The commands in one version of a source, read from their outlines: nothing is run or probed.</summary>
internal sealed class SourceVersion
{
    private readonly string checkout;
    private readonly Dictionary<string, Command> commands = [];

    /// <summary>Before the first fetch.</summary>
    public SourceVersion() => checkout = "";

    public SourceVersion(MountedSource source, string checkout, string commit, TreeOptions options)
    {
        this.checkout = checkout;
        var group = source.Declared.As ?? "";
        var top = new FolderSource(source.FolderIn(checkout, commit), group, options, parent: null).Outline();
        Collect(top, group, options.Limits.Depth);
    }

    /// <summary>The first fault of a manifest in it.</summary>
    public Problem? Fault { get; private set; }

    public IEnumerable<CommandChange> ChangesFrom(SourceVersion old, GitSource source)
    {
        foreach (var name in commands.Keys.Union(old.commands.Keys).Order(StringComparer.OrdinalIgnoreCase))
        {
            if (ChangeOf(name, old) is { } change)
            {
                yield return new CommandChange(change, name, source);
            }
        }
    }

    private static bool AreSame(string left, string right)
    {
        var (one, other) = (FileStamp.Of(left), FileStamp.Of(right));
        if (one?.Length != other?.Length || one?.HasExecuteBit != other?.HasExecuteBit)
        {
            return false;
        }

        return one is not { Length: > 0 } || File.ReadAllBytes(left).AsSpan().SequenceEqual(File.ReadAllBytes(right));
    }

    private void Collect(Command group, string words, int levels)
    {
        Fault ??= group.IsRunnable ? null : group.Fault;
        if (levels == 0)
        {
            return;
        }

        foreach (var command in group.AllSources().SelectMany(source => source.Starting("")))
        {
            if (command.Kind == CommandKind.Broken)
            {
                continue;
            }

            var name = $"{words} {command.Name}".TrimStart();
            if (command is not { Kind: CommandKind.Group, Describe: null })
            {
                commands.TryAdd(name, command);
            }

            Collect(command, name, levels - 1);
        }
    }

    private ChangeKind? ChangeOf(string name, SourceVersion old)
    {
        if (!old.commands.TryGetValue(name, out var before))
        {
            return ChangeKind.Added;
        }

        if (!commands.TryGetValue(name, out var after))
        {
            return ChangeKind.Removed;
        }

        var isSame =
            Declaration(after).SequenceEqual(old.Declaration(before))
            && Files(after).Zip(old.Files(before), AreSame).All(same => same);
        return isSame ? null : ChangeKind.Changed;
    }

    // A manifest declares many commands, so what it says of this one is compared, and not the file.
    private IEnumerable<string> Files(Command command) =>
        new[] { command.Source, command.Program?.Path }
            .OfType<string>()
            .Distinct()
            .Where(path => PathNesting.IsWithin(path, checkout))
            .Where(path => !Path.GetFileName(path).StartsWith("clitree.y", StringComparison.OrdinalIgnoreCase));

    private IEnumerable<string?> Declaration(Command command)
    {
        var program = command.Program;
        string?[] texts =
        [
            command.Source,
            command.Summary,
            command.Description,
            command.Deprecated,
            command.Output?.Format.ToString(),
            command.Output?.Select,
            command.Output?.Pattern,
            .. command.Output?.Header ?? [],
            .. program?.Pass?.Groups.SelectMany(group => group).Select(word => string.Concat<PassPiece>(word)) ?? [],
            program?.Path,
            program?.WorkingDirectory,
            .. program?.Arguments ?? [],
            .. program?.Environment.Select(variable => $"{variable.Key}={variable.Value}") ?? [],
            .. command.Expansion ?? [],
            .. command.Aliases,
            .. command
                .Options.Concat<Parameter>(command.Arguments)
                .Select(part => $"{part} {part.Type} {part.Default} {part.Lister}"),
        ];
        return texts.Select(text => text?.Replace(checkout, "", StringComparison.Ordinal));
    }
}
