using System.Globalization;
using CliTree.Data;
using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.Branches.Keg;

/// <summary>Turns what the line or the pipe names into notes. All are found before any is changed.</summary>
internal sealed class NoteChooser(KegRun run)
{
    private const int MostOffered = 20;

    private static readonly DataType Choice = new DataType<NoteChoice>(
        "note",
        "an id, last, same, or a pattern for a title",
        (text, _) => TypedChoice.Of(text)
    );

    public static Argument<NoteChoice> Notes { get; } =
        Declare("[<notes>...]  Each an id, last, same, or a pattern for a title; or pipe notes in");

    /// <summary>Whether the line or a pipe names any, even if the pipe turned out empty.</summary>
    public bool AreNamed => run.Context.GetAll(Notes).Count > 0 || run.Context.Input is not null;

    public static Argument<NoteChoice> Declare(string notation) =>
        new(notation) { Type = Choice, Completer = KegCompleters.Ids };

    /// <summary>The notes on the line, or else those piped in, each once.</summary>
    public List<StoredNote> All()
    {
        IEnumerable<object?> named = run.Context.GetAll(Notes);
        if (!named.Any())
        {
            named = run.Context.Input ?? throw new UsageException("Name a note, or pipe notes in.");
        }

        return [.. named.OfType<object>().Select(One).DistinctBy(note => note.Folder)];
    }

    /// <summary>An object that knows its folder stays in its own keg, whichever is current.</summary>
    public StoredNote One(object choice) =>
        choice switch
        {
            Note note => At(note.Path),
            NoteFigures figures => At(figures.Path),
            DirectoryInfo folder => At(folder.FullName),
            DataRecord record => Described(record),
            _ => Typed(Convert.ToString(choice, CultureInfo.InvariantCulture)?.Trim() ?? ""),
        };

    private static string? Property(DataRecord record, string name) =>
        record.FirstOrDefault(pair => pair.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value is { } value
            ? Convert.ToString(value, CultureInfo.InvariantCulture)
            : null;

    private static StoredNote WithId(KegSnapshot snapshot, long id)
    {
        if (!snapshot.Keg.Has(id))
        {
            throw Missing($"There is no note {id} in {snapshot.Keg.Path}.");
        }

        return snapshot.Note(id);
    }

    private static CliTreeException Missing(string message) => new("NoteNotFound", TerminalText.Line(message));

    private StoredNote Described(DataRecord record)
    {
        if (Property(record, "Path") is { } path)
        {
            return At(path);
        }

        var id = KegFolder.IdOf(Property(record, "Id"))
            ?? throw new UsageException("A piped object needs the Id or the Path of a note.");
        return WithId(run.Current, id);
    }

    private StoredNote At(string path)
    {
        var folder = new DirectoryInfo(run.Context.Surroundings.FullPath(path));
        if (KegFolder.IdOf(folder.Name) is not { } id || folder.Parent is not { } keg || !KegFolder.IsOne(keg.FullName))
        {
            throw Missing($"'{path}' is not the folder of a note in a keg.");
        }

        return WithId(run.Open(keg.FullName), id);
    }

    private StoredNote Typed(string text)
    {
        var snapshot = run.Current;
        if (text.AsSpan().IndexOfAnyExceptInRange('0', '9') < 0)
        {
            return WithId(snapshot, KegFolder.IdOf(text) ?? throw Missing($"'{text}' is not the id of a note."));
        }

        var found = text.ToLowerInvariant() switch
        {
            "last" => snapshot.Keg.Ids().TakeLast(1).Select(snapshot.Note).ToList(),
            "same" => [.. snapshot.ByChange().Take(1)],
            _ => Titled(snapshot, text),
        };
        return found.Count switch
        {
            0 => throw Missing($"No note in {snapshot.Keg.Path} matches '{text}'."),
            1 => found[0],
            _ => Ask(found, text),
        };
    }

    // A whole title is no pattern, so "C++ [draft]" can be typed as it is, and "Go" is not ambiguous beside "Google".
    private static List<StoredNote> Titled(KegSnapshot snapshot, string text)
    {
        var all = snapshot.Select(note => (note.Title, Note: note));
        var found = Array.FindAll(all, titled => titled.Title.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (found.Length == 0)
        {
            var pattern = new TextPattern(text);
            found = Array.FindAll(all, titled => pattern.IsIn(titled.Title, titled.Note));
        }

        return [.. found.Select(titled => titled.Note)];
    }

    private static string Offer(List<StoredNote> found, string text)
    {
        List<string> lines = [TerminalText.Line($"{found.Count} notes match '{text}':")];
        foreach (var note in found.TakeLast(MostOffered))
        {
            var id = $"{note.Id}".PadLeft(6);
            lines.Add($"{id}  {TerminalText.Line(note.Title)}");
        }

        if (found.Count > MostOffered)
        {
            lines.Add($"        and {found.Count - MostOffered} older ones");
        }

        return string.Join('\n', lines);
    }

    private StoredNote Ask(List<StoredNote> found, string text)
    {
        var offer = Offer(found, text);
        var answer = run.Context.Host.Prompt(offer + "\nWhich id?")?.Trim()
            ?? throw new CliTreeException("NoteAmbiguous", offer + "\nGive one of these ids, or a narrower pattern.");
        if (found.Find(note => note.Id == KegFolder.IdOf(answer)) is { } chosen)
        {
            return chosen;
        }

        var cause = answer.Length == 0 ? "No note was chosen." : $"'{answer}' is not one of those ids.";
        throw new CliTreeException("NoteAmbiguous", TerminalText.Line(cause));
    }
}
