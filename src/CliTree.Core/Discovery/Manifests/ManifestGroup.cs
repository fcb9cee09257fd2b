using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>What a manifest, or a group inside one, says about the commands below it.</summary>
internal sealed class ManifestGroup
{
    private readonly ManifestSection section;
    private readonly List<Command> declared = [];

    // Entries with nothing to run describe the discovered command of their name.
    private readonly Dictionary<string, ManifestSection> amendments = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> headings = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> hidden = new(StringComparer.OrdinalIgnoreCase);

    public ManifestGroup(ManifestSection section, TreeOptions options)
    {
        this.section = section;
        var named = new List<DataScalar>(
            section["hidden"] is DataScalar { Value: bool } ? [] : section.Scalars("hidden")
        );
        hidden.UnionWith(named.Select(name => name.Text));
        foreach (var (heading, names, _) in section.Section("headings")?.Entries ?? [])
        {
            foreach (var name in section.Scalars(names, heading.Text))
            {
                headings[name.Text] = heading.Text;
                named.Add(name);
            }
        }

        foreach (var (name, value, _) in section.Section("commands")?.Entries ?? [])
        {
            var entry = new ManifestSection(value, section.Path, $"the command '{name.Text}'").Allowing(
                ManifestEntry.Keys
            );
            if (ManifestEntry.Declare(name.Text, entry, options) is { } command)
            {
                declared.Add(Place(command));
            }
            else
            {
                _ = ManifestEntry.Describe(entry, new Command(name.Text));
                amendments[name.Text] = entry;
                named.Add(name);
            }
        }

        var own = declared.Select(command => command.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        Mentioned = [.. named.Where(name => !own.Contains(name.Text))];
    }

    public static IReadOnlyList<string> Keys { get; } = ["commands", "shortcuts", "headings", "default"];

    public IReadOnlyList<DataScalar> Mentioned { get; }

    public Command Describe(Command group)
    {
        var shortcuts = (section.Section("shortcuts")?.Entries ?? []).ToDictionary(entry => entry.Key.Text, WordsOf);
        group = section.At(section["commands"], () =>
            group with
            {
                Commands = declared,
                Default = section.Text("default"),
            }
        );
        return section.At(section["shortcuts"], () => group with { Shortcuts = shortcuts });
    }

    public Command Amend(Command discovered)
    {
        if (amendments.TryGetValue(discovered.Name, out var entry))
        {
            discovered = ManifestEntry.Describe(entry, discovered);
        }

        return Place(discovered);
    }

    // A shortcut written as one text is split at spaces; a list keeps its words whole.
    private IReadOnlyList<string> WordsOf(DataEntry shortcut)
    {
        if (shortcut.Value is DataScalar line)
        {
            return line.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        }

        return [.. section.Scalars(shortcut.Value, shortcut.Key.Text).Select(word => word.Text)];
    }

    private Command Place(Command command)
    {
        if (hidden.Contains(command.Name))
        {
            command = command with { Hidden = true };
        }

        if (headings.TryGetValue(command.Name, out var heading))
        {
            command = command with { Tags = [heading, .. command.Tags] };
        }

        return command;
    }
}
