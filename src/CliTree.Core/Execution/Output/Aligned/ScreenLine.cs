using System.Buffers;
using System.Text;
using CliTree.Help;

namespace CliTree.Execution;

/// <summary>A stretch of a line: its characters, and the cells of the screen that they fill.</summary>
/// <param name="From">Its first character.</param>
/// <param name="To">The character after its last.</param>
/// <param name="Start">Its first cell.</param>
/// <param name="End">The cell after its last.</param>
/// <param name="IsApart">Whether more than one space stands between it and the word before.</param>
internal readonly record struct Stretch(int From, int To, int Start, int End, bool IsApart = false)
{
    public Stretch Through(Stretch last) => this with { To = last.To, End = last.End };

    public bool Overlaps(Stretch other) => Start < other.End && other.Start < End;

    public bool SharesEdge(Stretch other) => Start == other.Start || End == other.End;
}

/// <summary>A line as a terminal shows it: its words, and where each stands.</summary>
internal sealed class ScreenLine
{
    private const int TabStop = 8;

    // The rest of a longer line counts as one word, as the search for columns compares each word with every other.
    private const int MostWords = 200;
    private const string Strokes = "-=_~─━═╌┄";

    private static readonly SearchValues<char> RulerLetters = SearchValues.Create([
        .. Strokes + "+|: \t",
        .. Enumerable.Range(0x2500, 0x80).Select(boxPart => (char)boxPart),
    ]);

    /// <param name="number">Its place in the output.</param>
    /// <param name="text">Its text, with no escape codes.</param>
    /// <param name="measure">The width of a word that is not ASCII; by default a terminal's.</param>
    public ScreenLine(long number, string text, Func<string, int>? measure = null)
    {
        Number = number;
        Text = text;
        IsAscii = Ascii.IsValid(text);
        var cell = 0;
        var isApart = false;
        var at = 0;
        while (at < text.Length)
        {
            if (text[at] is ' ' or '\t')
            {
                isApart |= text[at] == '\t' || (at > 0 && text[at - 1] == ' ');
                cell += text[at++] == ' ' ? 1 : TabStop - (cell % TabStop);
                continue;
            }

            var length = text.AsSpan(at).IndexOfAny(' ', '\t') is >= 0 and var found ? found : text.Length - at;
            length = Words.Count == MostWords ? text.AsSpan(at).TrimEnd(" \t").Length : length;
            var width = IsAscii ? length : (measure ?? DisplayWidth.Of)(text.Substring(at, length));
            Words.Add(new Stretch(at, at + length, cell, cell + width, isApart && Words.Count > 0));
            at += length;
            cell += width;
            isApart = false;
        }
    }

    public long Number { get; }

    public string Text { get; }

    public bool IsAscii { get; }

    public List<Stretch> Words { get; } = new(capacity: 8);

    public bool IsBlank => Words.Count == 0;

    /// <summary>Its words, joined wherever one space is all that parts them.</summary>
    public List<Stretch> Phrases => field ??= Joined(at => !Words[at].IsApart);

    /// <summary>Whether it only draws lines. Lone dashes are values.</summary>
    public bool IsRuler =>
        !Text.AsSpan().ContainsAnyExcept(RulerLetters)
        && Words.Exists(word => word.To - word.From > 1 && SpanOf(word).ContainsAny(Strokes));

    public ReadOnlySpan<char> SpanOf(Stretch stretch) => Text.AsSpan(stretch.From..stretch.To);

    public string TextOf(Stretch stretch) => Text[stretch.From..stretch.To];

    /// <summary>Its words, each joined to the one before it where <paramref name="continues"/> says so of its index.</summary>
    public List<Stretch> Joined(Func<int, bool> continues)
    {
        var joined = new List<Stretch>();
        for (var at = 0; at < Words.Count; at++)
        {
            if (at > 0 && continues(at))
            {
                joined[^1] = joined[^1].Through(Words[at]);
            }
            else
            {
                joined.Add(Words[at]);
            }
        }

        return joined;
    }

    public bool HasWordsOf(ScreenLine other) =>
        Words.Count == other.Words.Count
        && SpanOf(Words[0]).SequenceEqual(other.SpanOf(other.Words[0]))
        && Words.Select(TextOf).SequenceEqual(other.Words.Select(other.TextOf));
}
