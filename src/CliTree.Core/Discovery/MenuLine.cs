using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>What a menu learns of a script beyond its outline. It is kept in place of the script's text.</summary>
internal sealed record MenuLine(string? Summary, bool Hidden, IReadOnlyList<string> Caveats, Problem? Fault = null)
{
    public static MenuLine None { get; } = new(null, false, []);

    public static MenuLine Of(Command read) => new(read.Summary, read.Hidden, read.Caveats, read.Fault);

    /// <summary>A line with a fault is never kept.</summary>
    public static MenuLine Pass(Archive archive, MenuLine? line)
    {
        line ??= None;
        return new MenuLine(archive.OptionalText(line.Summary), archive.Flag(line.Hidden), archive.Texts(line.Caveats));
    }

    public Command AddTo(Command known) =>
        known with
        {
            Summary = known.Summary ?? Summary,
            Hidden = known.Hidden || Hidden,
            Caveats = Caveats.Or(known.Caveats),
            Fault = known.Fault ?? Fault,
        };
}
