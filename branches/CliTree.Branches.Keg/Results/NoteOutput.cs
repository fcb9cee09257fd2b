using System.Globalization;
using System.Text.RegularExpressions;
using CliTree.Completion;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>Delivers notes as objects, or in the text form that the line asks for.</summary>
internal static partial class NoteOutput
{
    private static readonly Candidate[] Forms =
    [
        new("markdown", "* 2022-11-26 19:33:24Z [Title](../2)"),
        new("includes", "* [Title](../2)"),
        new("tsv", "The id, the time and the title, between tabs"),
        new("ids", "The id alone"),
    ];

    public static Option<string> Format { get; } =
        new("-f, --format <form>  Text in place of objects: markdown, includes, tsv, ids, or a template of %i %d %t")
        {
            Completer = _ => new Completions(Forms) { KeepOrder = true },
            Check = form => CheckForm((string)form),
        };

    public static Option<bool> IdOnly { get; } =
        new("--id-only  The same as --format ids [excludes: format]") { Configurable = false };

    public static Option<bool> Reverse { get; } = new("-r, --reverse  In the opposite order");

    /// <summary>The options of a command that lists notes.</summary>
    public static Option[] Options => [Format, IdOnly, Reverse];

    public static void Write(CommandContext run, IEnumerable<Note> notes)
    {
        notes = run.Get(Reverse) ? notes.Reverse() : notes;
        var form = run.Get(IdOnly) ? "ids" : run.Get(Format);
        if (form is not null)
        {
            WriteText(run, notes.Select(note => Spell(note, form)));
        }
        else
        {
            run.WriteAll(notes);
        }
    }

    /// <summary>Delivers other people's text: as it is into a pipe, and harmless on a terminal.</summary>
    public static void WriteText(CommandContext run, IEnumerable<string> lines) =>
        run.WriteAll(run.Host.TerminalWidth is null ? lines : lines.Select(TerminalText.Block));

    private static string CheckForm(string form)
    {
        if (form.Contains('%'))
        {
            return form;
        }

        return Array.Find(Forms, known => known.Text.Equals(form, StringComparison.OrdinalIgnoreCase))?.Text
            ?? throw new FormatException("expected markdown, includes, tsv, ids, or a template such as '%i %t'");
    }

    private static string Spell(Note note, string form) =>
        form switch
        {
            "markdown" => NodeIndex.ChangeLine(note.Id, note.Updated, LinkText(note.Title)),
            "includes" => $"* [{LinkText(note.Title)}](../{note.Id})",
            "tsv" => NodeIndex.Row(note.Id, Timestamps.Spaced(note.Updated), note.Title),
            "ids" => FieldOf(note, 'i'),
            _ => Field().Replace(form, field => FieldOf(note, field.Value[1])),
        };

    private static string FieldOf(Note note, char letter) =>
        letter switch
        {
            'i' => note.Id.ToString(CultureInfo.InvariantCulture),
            'd' => Timestamps.Rfc3339(note.Updated.ToUniversalTime()),
            't' => note.Title,
            _ => "%",
        };

    // A title is Markdown already, and brackets that pair up may stand in a link. Any others would end it early.
    private static string LinkText(string title)
    {
        var isSafe =
            HasPairedBrackets(title) && !title.Contains("](", StringComparison.Ordinal) && !title.Contains('\\');
        return isSafe ? title : LinkSign().Replace(title, @"\$0");
    }

    private static bool HasPairedBrackets(string text)
    {
        var depth = 0;
        foreach (var letter in text)
        {
            if (letter == '[')
            {
                depth++;
            }
            else if (letter == ']' && --depth < 0)
            {
                return false;
            }
        }

        return depth == 0;
    }

    [GeneratedRegex("%[idt%]")]
    private static partial Regex Field();

    [GeneratedRegex(@"[\[\]\\]")]
    private static partial Regex LinkSign();
}
