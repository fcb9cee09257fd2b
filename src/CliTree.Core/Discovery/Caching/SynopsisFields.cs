using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>The flags and subcommands that were read from a script, as a cache keeps them.</summary>
internal static class SynopsisFields
{
    /// <param name="archive">Where to write or read.</param>
    /// <param name="synopsis">What to write; null when reading.</param>
    public static Synopsis Pass(Archive archive, Synopsis? synopsis)
    {
        synopsis ??= new Synopsis();
        var passed = new Synopsis
        {
            Summary = archive.OptionalText(synopsis.Summary),
            IsPartial = archive.Flag(synopsis.IsPartial),
        };
        passed.Names.AddRange(archive.Texts(synopsis.Names));
        passed.Flags.AddRange(archive.List(synopsis.Flags, Entry));
        passed.Operands.AddRange(archive.List(synopsis.Operands, Entry));
        passed.Subcommands.AddRange(archive.List(synopsis.Subcommands, Pass));
        return passed;
    }

    private static SynopsisEntry Entry(Archive archive, SynopsisEntry? entry)
    {
        entry ??= new SynopsisEntry([]);
        return new SynopsisEntry(archive.Texts(entry.Spellings))
        {
            Value = archive.OptionalText(entry.Value),
            Place = (ValuePlace)archive.Number((int)entry.Place),
            Choices = archive.Texts(entry.Choices),
            Summary = archive.OptionalText(entry.Summary),
            IsInherited = archive.Flag(entry.IsInherited),
        };
    }
}
