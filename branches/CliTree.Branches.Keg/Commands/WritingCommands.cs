using System.Globalization;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>The commands that write a note's text.</summary>
internal static class WritingCommands
{
    private const string SampleTitle = "A sample note";
    private const string SampleBody = """
        The first line is the title, and this paragraph is the lead. The rest is Markdown.

        Keep a note to one idea, and link to others by their ids. A list of links makes a table of contents:

        * [A note that is only planned](../0)

        Pictures and other attachments go into the note's own folder.
        """;

    private static readonly Argument<string> TitleWords = new("[<words>...]  The title");
    private static readonly Option<string> Title = new("--title <text>  The title") { Configurable = false };
    private static readonly Option<string> Lead = new("--lead <text>  The first paragraph");
    private static readonly Option<string> Tags = new("-t, --tag, --tags <tags>...  Its tags, between commas")
    {
        Completer = KegCompleters.Tags,
    };
    private static readonly Option<string> Attributes = new("-a, --attr <key=value>...  An entry for its meta.yaml")
    {
        Check = LabellingCommands.CheckAssignment,
    };
    private static readonly Option<bool> Sample = new("--sample  Start from a note that shows the format");
    private static readonly Option<bool> Edit = new("-e, --edit  Open the editor although a title or a text is given");

    public static IEnumerable<Command> All =>
        [
            new("create", "Write a new note")
            {
                Description =
                    "The text comes from a pipe, or from the editor when there is no title. A note that is left empty is not made.",
                Aliases = ["c", "new"],
                Arguments = [TitleWords],
                Options = [Title, Lead, Tags, Attributes, Sample, Edit, Option.WhatIf],
                Action = KegRun.Action(Create),
            },
            new("edit", "Open notes in the editor")
            {
                Description = "Text that is piped to one named note replaces its text.",
                Aliases = ["e"],
                Arguments = [NoteChooser.Notes],
                Options = [Option.WhatIf],
                Action = KegRun.Action(EditNotes),
            },
        ];

    private static string? PipedText(CommandContext context) =>
        context.Input is not { } input
            ? null
            : string.Join(
                '\n',
                input.Select(item =>
                    item is Note or Data.DataRecord
                        ? throw new UsageException(
                            "The text of a note cannot be objects. Pipe text, such as that of cat or of --format includes."
                        )
                        : Convert.ToString(item, CultureInfo.InvariantCulture)
                )
            );

    private static string Compose(string? title, string? lead, string? body)
    {
        body = body?.ReplaceLineEndings("\n").Trim('\n');
        if (title is null && lead is not null && body is ['#', ' ', ..])
        {
            // The lead goes below the title that the text brings along.
            (title, body) = body.Split('\n', 2) is [var first, var rest]
                ? (first[2..], rest.Trim('\n'))
                : (body[2..], null);
        }

        var heading = title is null && body is not null ? null : "# " + title?.ReplaceLineEndings(" ").Trim();
        return string.Join("\n\n", new[] { heading, lead, body }.Where(part => !string.IsNullOrWhiteSpace(part)))
            + "\n";
    }

    private static void Create(KegRun run)
    {
        var (context, keg) = (run.Context, run.Current.Keg);
        var words = context.GetAll(TitleWords);
        var title =
            words.Count == 0 ? context.Get(Title)
            : context.Get(Title) is null ? string.Join(' ', words)
            : throw new UsageException("Give the title once: as words, or with --title.");
        var body = PipedText(context) ?? (context.Get(Sample) ? SampleBody : null);
        title = string.IsNullOrWhiteSpace(title) ? (context.Get(Sample) ? SampleTitle : null) : title;
        run.RefuseUnfinishedMove(keg);
        if (!context.ShouldProcess(keg.Path, $"Create the note '{title}'"))
        {
            return;
        }

        var draft = new Draft(keg);
        var (id, hasOwnText) = (0L, false);
        try
        {
            var start = Compose(title, context.Get(Lead), body);
            draft.Write(start);
            new NoteMeta(draft.Folder, keg).Change(meta => LabellingCommands.Assign(meta, context.GetAll(Attributes)));
            var exitCode =
                context.Get(Edit) || (title is null && body is null) ? context.OpenInEditor(draft.Readme) : 0;
            var text = SavedText.Read(draft.Readme, keg).Text;
            var isEmpty = text.AsSpan().Trim() is "" or "#";
            hasOwnText = !isEmpty && (text != start || context.Input is not null);
            if (exitCode != 0 || isEmpty)
            {
                throw exitCode != 0
                    ? EditorFailed(exitCode)
                    : new CliTreeException("NoteEmpty", "The note is empty, so it was not made.");
            }

            var after = run.Change(keg, snapshot =>
                Tagging.Add(snapshot.Note(id = draft.Commit(snapshot)), Tagging.Typed(context.GetAll(Tags)))
            );
            Deliver(run, after.Note(id));
        }
        catch (CliTreeException failure) when (hasOwnText && Directory.Exists(draft.Folder))
        {
            throw new CliTreeException(
                failure.Id,
                $"{failure.Message} Your text is kept in '{draft.Folder}', which '{run.Locator.Name} import' takes.",
                failure
            );
        }
        finally
        {
            if (!hasOwnText)
            {
                draft.Discard();
            }
        }
    }

    private static void EditNotes(KegRun run)
    {
        var context = run.Context;
        var notes = run.Chooser.All();
        var text = context.GetAll(NoteChooser.Notes).Count > 0 ? PipedText(context) : null;
        if (text is not null && (notes.Count > 1 || string.IsNullOrWhiteSpace(text)))
        {
            throw new UsageException(
                notes.Count > 1
                    ? "Piped text can replace only one note."
                    : "The piped text is empty, so the note was not changed."
            );
        }

        foreach (
            var note in notes.Where(note =>
                context.ShouldProcess(note.Folder, text is null ? "Edit the note" : "Replace the text of the note")
            )
        )
        {
            run.RefuseUnfinishedMove(note.Keg);
            var before = note.Readme;
            if (text is not null)
            {
                before.WriteLines(SavedText.LinesOf(text));
            }

            // The editor gets the file itself, so that its saves count at once and its own recovery works.
            var exitCode = text is null ? context.OpenInEditor(before.Path) : 0;
            var isChanged = !SavedText.Read(before.Path, note.Keg).Bytes.AsSpan().SequenceEqual(before.Bytes);
            var after = isChanged ? run.Change(note.Keg, _ => { }, Indexer.Touching([note.Id])).Note(note.Id) : note;
            Deliver(run, exitCode == 0 ? after : throw EditorFailed(exitCode));
        }
    }

    private static void Deliver(KegRun run, StoredNote note)
    {
        if (note.Snapshot.Dialect == KegDialect.Keg && !NodeIndex.FitsKeg(note.Title))
        {
            note.Keg.Warn(
                $"The title of note {note.Id} is longer than keg's 70 characters, so its indexes hold only the start."
            );
        }

        run.Context.Write(new Note(note));
    }

    private static CliTreeException EditorFailed(int exitCode) =>
        new(
            "EditorFailed",
            TerminalText.Line($"The editor ended with exit code {exitCode}; VISUAL or EDITOR names it.")
        );
}
