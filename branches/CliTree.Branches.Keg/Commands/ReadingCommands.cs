using System.Globalization;
using CliTree.Configuration;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>The commands that tell of chosen notes.</summary>
internal static class ReadingCommands
{
    private static readonly Option<string> Tagged = new("-t, --tag <expression>  Every note whose tags fit")
    {
        Completer = KegCompleters.Tags,
        Configurable = false,
    };
    private static readonly Option<bool> MetaOnly = new("--meta-only  Print their meta.yaml [excludes: stats-only]")
    {
        Configurable = false,
    };
    private static readonly Option<bool> StatsOnly = new("--stats-only  Get their figures") { Configurable = false };
    private static readonly Option<bool> ContentOnly = new(
        "--content-only  The default, for those who are used to typing it [hidden] [excludes: meta-only, stats-only]"
    )
    {
        Configurable = false,
    };

    public static IEnumerable<Command> All =>
        [
            new("cat", "Print the text of notes")
            {
                Aliases = ["view"],
                Arguments = [NoteChooser.Notes],
                Options = [Tagged, MetaOnly, StatsOnly, ContentOnly],
                Action = KegRun.Action(Cat),
            },
            new("link", "Print the public address of notes")
            {
                Aliases = ["url"],
                Arguments = [NoteChooser.Notes],
                Action = KegRun.Action(run => NoteOutput.WriteText(run.Context, run.Chooser.All().Select(Address))),
            },
            new("dir", "Print the folder of the keg, or of notes")
            {
                Aliases = ["directory"],
                Arguments = [NoteChooser.Notes],
                Action = KegRun.Action(Folders),
            },
            new("stats", "Get the figures of the keg, or of notes")
            {
                Arguments = [NoteChooser.Notes],
                Action = KegRun.Action(Stats),
            },
        ];

    private static void Cat(KegRun run)
    {
        var context = run.Context;
        var notes = NotesToPrint(run);
        if (context.Get(StatsOnly))
        {
            context.WriteAll(notes.Select(Figures));
        }
        else if (context.Get(MetaOnly))
        {
            NoteOutput.WriteText(context, notes.SelectMany(note => MetaLines(note, isOneOfMany: notes.Count > 1)));
        }
        else
        {
            NoteOutput.WriteText(context, notes.SelectMany(TextLines));
        }
    }

    private static List<StoredNote> NotesToPrint(KegRun run)
    {
        if (run.Context.Get(Tagged) is not { } expression)
        {
            return run.Chooser.All();
        }

        if (run.Context.GetAll(NoteChooser.Notes).Count > 0)
        {
            throw new UsageException("Name notes or give --tag, not both.");
        }

        return run.Current.Where(FindingCommands.Fitting(expression));
    }

    // As in tapper, several notes make a stream of YAML documents, each of which starts with its id.
    private static IEnumerable<string> MetaLines(StoredNote note, bool isOneOfMany)
    {
        if (note.Meta.Fault is { } fault)
        {
            throw new CliTreeException("MetaDamaged", fault);
        }

        var meta = new YamlDocument(note.Meta.Text, note.Meta.Path, note.Keg.Limits);
        if (note.IndexOnlyTags.Except(note.Meta.Tags, TagName.Comparer).Any())
        {
            meta = meta.With(note.Meta.TagsKey, note.Tags);
        }

        if (!isOneOfMany)
        {
            return SavedText.LinesOf(meta.Source);
        }

        var lines = SavedText.LinesOf(meta.Without("id").Source).Where(line => line != "---");
        return ["---", $"id: \"{note.Id}\"", .. lines];
    }

    // A blank line stands between two notes.
    private static IEnumerable<string> TextLines(StoredNote note, int rank)
    {
        if (note.Readme.ReadFault is { } fault)
        {
            throw new CliTreeException("FileUnreadable", fault);
        }

        return SavedText.LinesOf(rank == 0 ? note.Readme.Text : "\n" + note.Readme.Text);
    }

    private static void Folders(KegRun run)
    {
        if (run.Chooser.AreNamed)
        {
            NoteOutput.WriteText(run.Context, run.Chooser.All().Select(note => note.Folder));
        }
        else
        {
            NoteOutput.WriteText(run.Context, [run.Locator.Current().Path]);
        }
    }

    private static void Stats(KegRun run)
    {
        if (run.Chooser.AreNamed)
        {
            run.Context.WriteAll(run.Chooser.All().Select(Figures));
        }
        else
        {
            run.Context.Write(Figures(run.Current));
        }
    }

    private static string Address(StoredNote note)
    {
        var file = note.Snapshot.File;
        if (file["linkfmt"] is not { } form || !form.Contains("{{id}}", StringComparison.Ordinal))
        {
            throw new CliTreeException(
                "LinkFormatNotFound",
                $"{file.Path} does not say where its notes are published. "
                    + "Add a line such as 'linkfmt: https://example.com/notes/{{id}}'."
            );
        }

        return form.Replace("{{id}}", note.Id.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    private static int Words(StoredNote note) =>
        note
            .Readme.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Count(word => word.Any(char.IsLetterOrDigit));

    private static NoteFigures Figures(StoredNote note) =>
        new(
            note.Id,
            TerminalText.Line(note.Title),
            TerminalText.Line(NoteText.Lead(note.Readme.Text)),
            note.Updated.LocalDateTime,
            note.Created?.LocalDateTime,
            note.Accessed?.LocalDateTime,
            note.Stats.AccessCount,
            Words(note),
            note.Readme.Bytes.Length,
            NoteStats.HashOf(note.Readme.Bytes),
            note.Links,
            note.Folder
        );

    private static KegFigures Figures(KegSnapshot snapshot)
    {
        var notes = snapshot.Select(note => (note.Id, note.Tags, note.Links, Words: (long)Words(note)));
        var ids = notes.Select(note => note.Id).ToHashSet();
        var targets = notes.SelectMany(note => note.Links).ToList();
        return new KegFigures(
            notes.Length,
            notes.Sum(note => note.Words),
            Tags: notes.SelectMany(note => note.Tags).Distinct(TagName.Comparer).Count(),
            Links: targets.Count,
            DanglingLinks: targets.Count(target => !ids.Contains(target)),
            Orphans: notes.Where(note => note.Links.Length == 0).Select(note => note.Id).Except(targets).Count(),
            Untagged: notes.Count(note => note.Tags.Length == 0)
        );
    }
}
