using CliTree.Configuration;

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
                    "The text comes from a pipe, or from the editor when there is no title. "
                    + "A note that is left empty is not made.",
                Aliases = ["c", "new"],
                Arguments = [TitleWords],
                Options = [Title, Lead, Tags, Attributes, Sample, Edit, Option.WhatIf],
                Action = KegRun.Action(Create),
            },
            new("edit", "Open notes in the editor")
            {
                Description =
                    "Text that is piped to one named note replaces its text. Front matter replaces meta.yaml.",
                Aliases = ["e"],
                Arguments = [NoteChooser.Notes],
                Options = [Option.WhatIf],
                Action = KegRun.Action(EditNotes),
            },
        ];

    private static string? TitleOf(CommandContext context)
    {
        var words = context.GetAll(TitleWords);
        if (words.Count > 0 && context.Get(Title) is not null)
        {
            throw new UsageException("Give the title once: as words, or with --title.");
        }

        var title = context.Get(Title) ?? string.Join(' ', words);
        if (!string.IsNullOrWhiteSpace(title))
        {
            return title;
        }

        return context.Get(Sample) ? SampleTitle : null;
    }

    private static string Compose(string? title, string? lead, string? body)
    {
        body = body?.ReplaceLineEndings("\n").Trim('\n');
        if (title is null && lead is not null && body is ['#', ' ', ..])
        {
            // The lead goes below the title that the text brings along.
            var lines = body.Split('\n', 2);
            title = lines[0][2..];
            body = lines.ElementAtOrDefault(1)?.Trim('\n');
        }

        var heading = title is null && body is not null ? null : "# " + title?.ReplaceLineEndings(" ").Trim();
        string?[] parts = [heading, lead, body];
        return string.Join("\n\n", parts.Where(part => !string.IsNullOrWhiteSpace(part))) + "\n";
    }

    private static void Create(KegRun run)
    {
        var context = run.Context;
        var keg = run.Current.Keg;
        var title = TitleOf(context);
        var body = context.Get(Sample) ? SampleBody : null;
        YamlDocument? frontMatter = null;
        if (PipedText.Of(context) is { } piped)
        {
            (frontMatter, body) = PipedText.SplitFrontMatter(piped, keg);
        }

        run.RefuseUnfinishedMove(keg);
        if (!context.ShouldProcess(keg.Path, $"Create the note '{title}'"))
        {
            return;
        }

        var draft = new Draft(keg);
        var hasOwnText = false;
        try
        {
            var start = Compose(title, context.Get(Lead), body);
            draft.Write(start);
            var attributes = context.GetAll(Attributes);
            new NoteMeta(draft.Folder, keg).Change(blank => LabellingCommands.Assign(frontMatter ?? blank, attributes));
            var needsEditor = context.Get(Edit) || (title is null && body is null);
            var exitCode = needsEditor ? context.OpenInEditor(draft.Readme) : 0;
            var text = SavedText.Read(draft.Readme, keg).Text;
            var isEmpty = text.AsSpan().Trim() is "" or "#";
            hasOwnText = !isEmpty && (text != start || context.Input is not null);
            RefuseFailedEditor(exitCode);
            if (isEmpty)
            {
                throw new CliTreeException("NoteEmpty", "The note is empty, so it was not made.");
            }

            Deliver(run, Commit(run, keg, draft));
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

    private static StoredNote Commit(KegRun run, KegFolder keg, Draft draft)
    {
        var id = 0L;
        var after = run.Change(keg, snapshot =>
        {
            id = draft.Commit(snapshot);
            Tagging.Add(snapshot.Note(id), Tagging.Typed(run.Context.GetAll(Tags)));
        });
        return after.Note(id);
    }

    private static void EditNotes(KegRun run)
    {
        var notes = run.Chooser.All();
        var areOnTheLine = run.Context.GetAll(NoteChooser.Notes).Count > 0;
        if (!areOnTheLine || PipedText.Of(run.Context) is not { } text)
        {
            notes.ForEach(note => OpenInEditor(run, note));
            return;
        }

        if (notes.Count > 1)
        {
            throw new UsageException("Piped text can replace only one note.");
        }

        ReplaceText(run, notes[0], text);
    }

    private static void OpenInEditor(KegRun run, StoredNote note)
    {
        if (!run.Context.ShouldProcess(note.Folder, "Edit the note"))
        {
            return;
        }

        // The editor gets the file itself, so that its saves count at once and its own recovery works.
        run.RefuseUnfinishedMove(note.Keg);
        var exitCode = run.Context.OpenInEditor(note.Readme.Path);
        var after = Reindexed(run, note);
        RefuseFailedEditor(exitCode);
        Deliver(run, after);
    }

    private static void ReplaceText(KegRun run, StoredNote note, string piped)
    {
        var (frontMatter, text) = PipedText.SplitFrontMatter(piped, note.Keg);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new UsageException("The piped text is empty, so the note was not changed.");
        }

        if (!run.Context.ShouldProcess(note.Folder, "Replace the text of the note"))
        {
            return;
        }

        run.RefuseUnfinishedMove(note.Keg);
        if (frontMatter is null)
        {
            note.Readme.WriteLines(SavedText.LinesOf(text));
            Deliver(run, Reindexed(run, note));
            return;
        }

        // The meta.yaml goes first: a damaged one is refused, and then the text has not changed either.
        void Replace(KegSnapshot snapshot)
        {
            var current = snapshot.Note(note.Id);
            current.Meta.Change(_ => frontMatter);
            Tagging.FollowMeta(snapshot, current);
            current.Readme.WriteLines(SavedText.LinesOf(text));
        }

        Deliver(run, run.Change(note.Keg, Replace, Indexer.Touching([note.Id])).Note(note.Id));
    }

    // The note as it is now. It is indexed if its text differs from the one that was read before the change.
    private static StoredNote Reindexed(KegRun run, StoredNote before)
    {
        var now = SavedText.Read(before.Readme.Path, before.Keg);
        if (now.Bytes.AsSpan().SequenceEqual(before.Readme.Bytes))
        {
            return before;
        }

        return run.Change(before.Keg, _ => { }, Indexer.Touching([before.Id])).Note(before.Id);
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

    private static void RefuseFailedEditor(int exitCode)
    {
        if (exitCode != 0)
        {
            var message = $"The editor ended with exit code {exitCode}; VISUAL or EDITOR names it.";
            throw new CliTreeException("EditorFailed", message);
        }
    }
}
