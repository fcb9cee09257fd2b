namespace CliTree.Branches.Keg;

/// <summary>What names a note on a command line: a <see cref="Note"/> itself, or a typed id, word or pattern.</summary>
public abstract class NoteChoice
{
    private protected NoteChoice() { }
}

/// <summary>A note as commands give it and take it back.</summary>
[TableColumn(nameof(Id))]
[TableColumn(nameof(Updated))]
[TableColumn(nameof(Title))]
[TableColumn(nameof(Tags))]
public class Note : NoteChoice
{
    internal Note(StoredNote note)
    {
        Id = note.Id;
        Title = note.Title;
        Updated = note.Updated.LocalDateTime;
        Tags = note.Tags;
        Path = note.Folder;
    }

    /// <summary>The number of its folder.</summary>
    public long Id { get; }

    /// <summary>Empty for an empty note.</summary>
    public string Title { get; }

    /// <summary>When its text last changed, in local time, as PowerShell compares times without their zones.</summary>
    public DateTime Updated { get; }

    /// <summary>Sorted.</summary>
    public string[] Tags { get; }

    /// <summary>Its folder, which holds <c>README.md</c> and any attachments.</summary>
    public string Path { get; }

    /// <summary>The id and the title.</summary>
    public override string ToString() => Help.TerminalText.Line($"{Id} {Title}");
}

/// <summary>A note that <c>grep</c> found.</summary>
[TableColumn(nameof(Id))]
[TableColumn(nameof(Title))]
[TableColumn(nameof(Line))]
public sealed class FoundNote : Note
{
    internal FoundNote(StoredNote note, FoundLine[] matches)
        : base(note) => Matches = matches;

    /// <summary>The first line that matches.</summary>
    public string Line => Matches[0].Line;

    /// <summary>Every line that matches.</summary>
    public FoundLine[] Matches { get; }
}

/// <summary>A line of a note, and its number from one.</summary>
public sealed record FoundLine(int LineNumber, string Line);

/// <summary>A word that names a note.</summary>
internal sealed class TypedChoice(string text) : NoteChoice
{
    /// <exception cref="FormatException">The word is empty.</exception>
    public static TypedChoice Of(string word)
    {
        if (word.Length == 0)
        {
            throw new FormatException();
        }

        return new TypedChoice(word);
    }

    public override string ToString() => text;
}
