using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>The commands that change what is said about notes: their tags and their <c>meta.yaml</c>.</summary>
internal static class LabellingCommands
{
    private static readonly Argument<string> Tags = new("<tags>  One tag, or several between commas")
    {
        Completer = KegCompleters.Tags,
    };
    private static readonly Option<string> Set = new("--set <key=value>...  Save an entry")
    {
        Check = CheckAssignment,
        Configurable = false,
    };
    private static readonly Option<string> Unset = new("--unset <key>...  Remove an entry") { Configurable = false };
    private static readonly Option<bool> Edit = new("-e, --edit  Open the file in the editor") { Configurable = false };

    public static IEnumerable<Command> All =>
        [
            new("tag", "Add tags to notes")
            {
                Description = "With no note and no pipe, it lists the notes that have any of the tags.",
                Arguments = [Tags, NoteChooser.Notes],
                Options = [Option.WhatIf],
                Action = KegRun.Action(Tag),
            },
            new("untag", "Take tags from notes")
            {
                Arguments = [Tags, NoteChooser.Notes],
                Options = [Option.WhatIf],
                Action = KegRun.Action(run => Retag(run, "Remove", Tagging.Remove)),
            },
            new("meta", "Get or change the meta.yaml of notes")
            {
                Description = "With no flag, YAML that is piped to named notes replaces their meta.yaml.",
                Arguments = [NoteChooser.Notes],
                Options = [Set, Unset, Edit, Option.WhatIf],
                Action = KegRun.Action(Meta),
            },
        ];

    public static object CheckAssignment(object word)
    {
        if (((string)word).IndexOf('=') <= 0)
        {
            throw new FormatException("expected key=value");
        }

        return word;
    }

    public static YamlDocument Assign(YamlDocument meta, IEnumerable<string> assignments) =>
        assignments
            .Select(assignment => assignment.Split('=', 2))
            .Aggregate(meta, (changed, parts) => changed.With(parts[0].Trim(), YamlDocument.ValueOf(parts[1])));

    private static List<string> TypedTags(KegRun run)
    {
        var tags = Tagging.Typed([run.Context.Get(Tags)]);
        if (tags.Count == 0)
        {
            throw new UsageException("Name at least one tag.");
        }

        return tags;
    }

    private static void Tag(KegRun run)
    {
        var tags = TypedTags(run);
        if (run.Chooser.AreNamed)
        {
            Retag(run, "Add", Tagging.Add);
        }
        else
        {
            FindingCommands.WriteWhere(run, note => tags.Exists(tag => note.FindTag(tag) is not null));
        }
    }

    private static void Retag(KegRun run, string verb, Action<StoredNote, IEnumerable<string>> change)
    {
        var tags = TypedTags(run);
        run.Context.WriteAll(
            ChangeEach(run, $"{verb} the tags {string.Join(", ", tags)}", note => change(note, tags))
                .Select(note => new Note(note))
        );
    }

    private static void Meta(KegRun run)
    {
        var context = run.Context;
        foreach (var note in WithMetaAsAsked(run))
        {
            // The tags are given as everywhere else, wherever and however they are kept.
            var others = note.Meta.Values.Where(entry => !entry.Key.Equals("tags", StringComparison.OrdinalIgnoreCase));
            var record = new DataRecord([.. others.Prepend(new("tags", note.Tags.ToArray<object?>()))]);
            context.Write(context.Host.TerminalWidth is null ? record : Harmless(record));
        }
    }

    private static List<StoredNote> WithMetaAsAsked(KegRun run)
    {
        if (run.Context.Get(Edit))
        {
            return EditEach(run);
        }

        var set = run.Context.GetAll(Set);
        var unset = run.Context.GetAll(Unset);
        if (set.Count + unset.Count > 0)
        {
            return ChangeMeta(run, saved => Assign(unset.Aggregate(saved, (meta, key) => meta.Without(key)), set));
        }

        var areOnTheLine = run.Context.GetAll(NoteChooser.Notes).Count > 0;
        if (areOnTheLine && PipedText.AsMeta(run.Context) is { } piped)
        {
            return ChangeMeta(run, _ => piped);
        }

        return run.Chooser.All();
    }

    private static List<StoredNote> ChangeMeta(KegRun run, Func<YamlDocument, YamlDocument> change) =>
        ChangeEach(run, "Change meta.yaml", note =>
        {
            note.Meta.Change(change);
            Tagging.FollowMeta(note.Snapshot, note);
        });

    private static object? Harmless(object? value) =>
        value switch
        {
            string text => TerminalText.Block(text),
            object?[] items => Array.ConvertAll(items, Harmless),
            DataRecord record => new DataRecord([
                .. record
                    .Select(entry => KeyValuePair.Create(TerminalText.Line(entry.Key), Harmless(entry.Value)))
                    .DistinctBy(entry => entry.Key),
            ]),
            _ => value,
        };

    private static List<StoredNote> EditEach(KegRun run)
    {
        var allowed = run.Chooser.All().Where(note => run.Context.ShouldProcess(note.Meta.Path, "Edit"));
        return [.. allowed.Select(note => EditMeta(run, note))];
    }

    private static StoredNote EditMeta(KegRun run, StoredNote note)
    {
        if (!run.Context.EditChecked(note.Meta.Path, (text, copy) => _ = new YamlDocument(text, copy, note.Keg.Limits)))
        {
            return note;
        }

        return run.Change(note.Keg, snapshot => Tagging.FollowMeta(snapshot, note)).Note(note.Id);
    }

    // Each keg is locked and indexed once, however many of its notes change.
    private static List<StoredNote> ChangeEach(KegRun run, string action, Action<StoredNote> change)
    {
        var changed = new List<StoredNote>();
        var allowed = run.Chooser.All().FindAll(note => run.Context.ShouldProcess(note.Folder, action));
        foreach (var ids in allowed.GroupBy(note => note.Keg, note => note.Id))
        {
            var present = ids.Where(ids.Key.Has);
            var after = run.Change(ids.Key, snapshot =>
                ids.Key.InTurn("Changing notes", [.. present.Select(snapshot.Note)], change)
            );
            changed.AddRange(present.Select(after.Note));
        }

        return changed;
    }
}
