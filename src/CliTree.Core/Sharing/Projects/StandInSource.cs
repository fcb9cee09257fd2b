namespace CliTree.Sharing;

/// <summary>
/// Inert copies of an untrusted project's commands. Each is built anew from a name, its aliases and whether it is
/// hidden. Nothing else of the original is kept, so no feature can reach a file, a program or a callback through one.
/// </summary>
/// <param name="sources">The originals, of which only outlines are read.</param>
/// <param name="model">What every stand-in says and does.</param>
internal sealed class StandInSource(List<ICommandSource> sources, Lazy<Command> model) : ICommandSource
{
    public IEnumerable<Command> Named(string name) => StandIns(sources.SelectMany(source => source.Named(name)));

    public IEnumerable<Command> Starting(string prefix) =>
        StandIns(sources.SelectMany(source => source.Starting(prefix)));

    private IEnumerable<Command> StandIns(IEnumerable<Command> originals) =>
        originals.Where(original => original.Kind != CommandKind.Broken).Select(original => Of(original, model));

    public static Command Of(Command original, Lazy<Command> model)
    {
        var standIn = model.Value;
        if (original is { Kind: CommandKind.Group, Describe: null })
        {
            standIn = new Command(original.Name, standIn.Summary)
            {
                Source = standIn.Source,
                Sources = [new StandInSource(original.AllSources(), model)],
            };
        }

        return standIn with
        {
            Name = original.Name,
            Aliases = original.Aliases,
            Hidden = original.Hidden,
        };
    }
}
