using System.Globalization;
using CliTree.Completion;
using CliTree.Parsing;

namespace CliTree.Branches.Keg;

/// <summary>What Tab offers from a keg. It reads, and says nothing of what it finds wrong.</summary>
internal static class KegCompleters
{
    // Past this many notes, the index stands in for opening each of them.
    private const int MostOpened = 500;

    /// <summary>Ids, the highest first, with their titles.</summary>
    public static Completions Ids(CompletionRequest request)
    {
        var snapshot = Current(request);
        static string Spell(long id) => id.ToString(CultureInfo.InvariantCulture);

        var ids = snapshot
            .Keg.Ids()
            .Where(id => Spell(id).StartsWith(request.Word, StringComparison.Ordinal))
            .Reverse();
        var notes = ids.Select((id, rank) => new Candidate(Spell(id), TitleOf(snapshot, id, rank)));
        return new Completions([
            .. notes,
            new("last", "The note with the highest id"),
            new("same", "The note that changed last"),
        ])
        {
            KeepOrder = true,
        };
    }

    /// <summary>Tags, also after a comma or an operator.</summary>
    public static Completions Tags(CompletionRequest request) =>
        new([
            .. Tagging
                .Uses(Current(request))
                .Select(tag => new Candidate(tag.Name, tag.Count == 1 ? "1 note" : $"{tag.Count} notes")),
        ])
        {
            Prefix = request.Word[..(request.Word.AsSpan().LastIndexOfAny(", (!&|") + 1)],
        };

    /// <summary>Aliases, or else folders.</summary>
    public static Completions Kegs(CompletionRequest request) =>
        new([.. new KegLocator(request).Aliases.Select(alias => new Candidate(alias.Key, alias.Value))])
        {
            Paths = PathKind.Folders,
        };

    private static string TitleOf(KegSnapshot snapshot, long id, int rank)
    {
        var indexed = rank < MostOpened ? null : snapshot.Nodes[id];
        var title = indexed?.Title ?? snapshot.Note(id).Title;
        return title.Length > 0 ? title : "(untitled)";
    }

    private static KegSnapshot Current(CompletionRequest request) =>
        new(new KegFolder(new KegLocator(request).Current().Path, request.Command.Tree.Options.Limits, host: null));
}
