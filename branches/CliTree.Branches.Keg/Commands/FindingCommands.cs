using System.Text.RegularExpressions;

namespace CliTree.Branches.Keg;

/// <summary>The commands that give lists of notes.</summary>
internal static class FindingCommands
{
    private static readonly Argument<string> TitlePattern = new(
        "[<pattern>]  Only titles that match this regular expression"
    );
    private static readonly Argument<string> Pattern = new("<pattern>  A regular expression, tried on each line");
    private static readonly Argument<int> Count = new("[<count>]  How many [default: 5] [min: 1]");
    private static readonly Argument<string> Expression = new(
        "[<expression>...]  Tags joined by and, or, not and parentheses"
    )
    {
        Completer = KegCompleters.Tags,
    };
    private static readonly Option<string> Tagged = new("-t, --tag <expression>  Only notes whose tags fit")
    {
        Completer = KegCompleters.Tags,
    };
    private static readonly Option<bool> CaseSensitive = new("-s, --case-sensitive  Tell capitals from small letters");
    private static readonly Option<bool> IgnoreCase = new(
        "-i, --ignore-case  The default, for those who are used to typing it [hidden] [excludes: case-sensitive]"
    );
    private static readonly Option<bool> Literal = new("-l, --literal  Take the pattern as plain text");

    public static IEnumerable<Command> All =>
        [
            new("list", "List the notes by id")
            {
                Aliases = ["titles", "ls"],
                Arguments = [TitlePattern],
                Options = [Tagged, .. NoteOutput.Options],
                OutputType = typeof(Note),
                Action = KegRun.Action(List),
            },
            new("changes", "List the notes that changed last")
            {
                Arguments = [Count],
                Options = NoteOutput.Options,
                OutputType = typeof(Note),
                Action = KegRun.Action(run => Write(run, run.Current.ByChange().Take(run.Context.Get(Count)))),
            },
            new("last", "Get the note with the highest id")
            {
                Options = [NoteOutput.Format, NoteOutput.IdOnly],
                OutputType = typeof(Note),
                Action = KegRun.Action(run => Write(run, [run.Chooser.One("last")])),
            },
            new("random", "Get a note by chance")
            {
                Aliases = ["rand"],
                Options = [Tagged, NoteOutput.Format, NoteOutput.IdOnly],
                OutputType = typeof(Note),
                Action = KegRun.Action(Random),
            },
            new("grep", "Find the notes whose text matches")
            {
                Arguments = [Pattern],
                Options = [CaseSensitive, IgnoreCase, Literal, Tagged, .. NoteOutput.Options],
                OutputType = typeof(FoundNote),
                Action = KegRun.Action(Grep),
            },
            new("tags", "List the tags, or the notes whose tags fit an expression")
            {
                Arguments = [Expression],
                Options = NoteOutput.Options,
                Action = KegRun.Action(Tags),
            },
            new("links", "List the notes that a note links to")
            {
                Arguments = [NoteChooser.Notes],
                Options = NoteOutput.Options,
                OutputType = typeof(Note),
                Action = KegRun.Action(Links),
            },
            new("backlinks", "List the notes that link to a note")
            {
                Arguments = [NoteChooser.Notes],
                Options = NoteOutput.Options,
                OutputType = typeof(Note),
                Action = KegRun.Action(Backlinks),
            },
        ];

    /// <summary>Delivers the notes of the current keg that pass a test, which runs on every core.</summary>
    public static void WriteWhere(KegRun run, Func<StoredNote, bool> test) =>
        NoteOutput.Write(run.Context, run.Current.Select(note => test(note) ? new Note(note) : null).OfType<Note>());

    private static void Write(KegRun run, IEnumerable<StoredNote> notes) =>
        NoteOutput.Write(run.Context, notes.Select(note => new Note(note)));

    public static Func<StoredNote, bool> Fitting(string? expression)
    {
        var fits = expression is null ? null : TagExpression.Parse(expression);
        return note => fits?.Invoke(tag => note.FindTag(tag) is not null) ?? true;
    }

    private static void List(KegRun run)
    {
        var fits = Fitting(run.Context.Get(Tagged));
        var pattern = run.Context.Get(TitlePattern) is { } text ? new TextPattern(text) : null;
        WriteWhere(run, note => (pattern?.IsIn(note.Title, note) ?? true) && fits(note));
    }

    private static void Random(KegRun run)
    {
        var notes = run.Current.Where(Fitting(run.Context.Get(Tagged)));

        // Node 0 is only a placeholder.
        notes.RemoveAll(note => note.Id == 0 && notes.Count > 1);
        if (notes.Count == 0)
        {
            throw new CliTreeException("NoteNotFound", $"{run.Current.Keg.Path} has no note to choose from.");
        }

        Write(run, [notes[System.Random.Shared.Next(notes.Count)]]);
    }

    private static void Grep(KegRun run)
    {
        var context = run.Context;
        var fits = Fitting(context.Get(Tagged));
        var pattern = new TextPattern(
            context.Get(Literal) ? Regex.Escape(context.Get(Pattern)) : context.Get(Pattern),
            context.Get(CaseSensitive)
        );
        FoundNote? Search(StoredNote note) =>
            pattern.LinesIn(note) is [_, ..] lines && fits(note) ? new FoundNote(note, lines) : null;

        var searched = context.Input is null ? run.Current.Select(Search) : run.Chooser.All().Select(Search);
        NoteOutput.Write(context, searched.OfType<FoundNote>());
    }

    private static void Tags(KegRun run)
    {
        if (run.Context.GetAll(Expression) is { Count: > 0 } words)
        {
            WriteWhere(run, Fitting(string.Join(' ', words)));
        }
        else
        {
            var uses = Tagging.Uses(run.Current);
            run.Context.WriteAll(run.Context.Get(NoteOutput.Reverse) ? uses.Reverse() : uses);
        }
    }

    private static void Links(KegRun run)
    {
        var links = run
            .Chooser.All()
            .SelectMany(note => note.Links, (note, target) => (Source: note, Target: target))
            .ToLookup(link => link.Source.Keg.Has(link.Target));
        foreach (var (source, target) in links[false])
        {
            source.Keg.Warn($"{source.Readme.Path} links to note {target}, which does not exist.");
        }

        Write(run, links[true].Select(link => link.Source.Snapshot.Note(link.Target)).DistinctBy(note => note.Folder));
    }

    private static void Backlinks(KegRun run)
    {
        var targets = run
            .Chooser.All()
            .GroupBy(
                note => note.Snapshot,
                note => note.Id,
                (snapshot, ids) => (Snapshot: snapshot, Ids: ids.ToHashSet())
            );
        Write(run, targets.SelectMany(keg => keg.Snapshot.Where(note => keg.Ids.Overlaps(note.Links))));
    }
}
