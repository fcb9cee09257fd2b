using CliTree.Help;
using CliTree.Storage;

namespace CliTree;

/// <summary>
/// What a command's page says below its summary, as plain data. Every reader's text is merged and kept through this one
/// record, so a new part of a page is added here alone.
/// </summary>
internal sealed record CommandText
{
    public static CommandText None { get; } = new();

    public string? Description { get; init; }

    public IReadOnlyList<string> Usage { get; init; } = [];

    public IReadOnlyList<string> Examples { get; init; } = [];

    public IReadOnlyList<HelpSection> Sections { get; init; } = [];

    public IReadOnlyList<HelpLink> Links { get; init; } = [];

    public string? Prolog { get; init; }

    public string? Epilog { get; init; }

    public string? Deprecated { get; init; }

    public string? Version { get; init; }

    public IReadOnlyList<string> Legal { get; init; } = [];

    /// <summary>Writes the text to a cache, or reads one from it.</summary>
    public static CommandText Pass(Archive archive, CommandText text)
    {
        // Most scripts have only a summary.
        if (archive.Flag(text == None))
        {
            return None;
        }

        return new CommandText
        {
            Description = archive.OptionalText(text.Description),
            Usage = archive.Texts(text.Usage),
            Examples = archive.Texts(text.Examples),
            Sections = archive.List(text.Sections, Section),
            Links = archive.List(text.Links, Link),
            Prolog = archive.OptionalText(text.Prolog),
            Epilog = archive.OptionalText(text.Epilog),
            Deprecated = archive.OptionalText(text.Deprecated),
            Version = archive.OptionalText(text.Version),
            Legal = archive.Texts(text.Legal),
        };
    }

    /// <summary>This text, with its gaps filled from a weaker one.</summary>
    public CommandText Over(CommandText weaker) =>
        new()
        {
            Description = Description ?? weaker.Description,
            Usage = Usage.Or(weaker.Usage),
            Examples = Examples.Or(weaker.Examples),
            Sections = Sections.Or(weaker.Sections),
            Links = Links.Or(weaker.Links),
            Prolog = Prolog ?? weaker.Prolog,
            Epilog = Epilog ?? weaker.Epilog,
            Deprecated = Deprecated ?? weaker.Deprecated,
            Version = Version ?? weaker.Version,
            Legal = Legal.Or(weaker.Legal),
        };

    private static HelpSection Section(Archive archive, HelpSection? section) =>
        new(archive.Text(section?.Title ?? ""), archive.Text(section?.Text ?? ""));

    private static HelpLink Link(Archive archive, HelpLink? link) =>
        new(archive.Text(link?.Title ?? ""), archive.Text(link?.Url ?? ""));
}
