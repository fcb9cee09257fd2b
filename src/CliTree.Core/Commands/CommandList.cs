using System.Collections.ObjectModel;

namespace CliTree;

/// <summary>Commands that were declared rather than discovered.</summary>
internal sealed class CommandList(IReadOnlyList<Command> items) : ICommandSource
{
    private ILookup<string, Command>? byName;
    private PrefixIndex<Command>? byPrefix;

    public static CommandList Empty { get; } = new([]);

    public IReadOnlyList<Command> Items => items;

    public IReadOnlyDictionary<string, IReadOnlyList<string>> Expansions { get; private init; } =
        ReadOnlyDictionary<string, IReadOnlyList<string>>.Empty;

    public static CommandList OfShortcuts(IReadOnlyDictionary<string, IReadOnlyList<string>> shortcuts) =>
        new([
            .. shortcuts.Select(shortcut => new Command(shortcut.Key, string.Join(' ', shortcut.Value))
            {
                Kind = CommandKind.Shortcut,
                Expansion = shortcut.Value,
            }),
        ])
        {
            Expansions = shortcuts,
        };

    public IEnumerable<Command> Named(string name)
    {
        byName ??= items.ToLookup(command => command.Name, StringComparer.OrdinalIgnoreCase);
        return byName[name];
    }

    public IEnumerable<Command> Starting(string prefix)
    {
        if (prefix.Length == 0)
        {
            return items;
        }

        byPrefix ??= new PrefixIndex<Command>(items, command => command);
        return byPrefix.Starting(prefix);
    }
}
