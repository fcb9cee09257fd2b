using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>The sentence that opens a description, and the lines of the header that hold it.</summary>
/// <param name="Sentence">The sentence, without any label or name ahead of it.</param>
/// <param name="Start">Its first line.</param>
/// <param name="End">The line after its last.</param>
/// <param name="Rest">What follows it on its last line.</param>
internal sealed record Opening(Sentence Sentence, int Start, int End, string Rest)
{
    /// <summary>Whether its lines say more than it does, so that the help keeps them whole.</summary>
    public bool IsExcerpt { get; init; }

    /// <summary>Whether it follows an aside or lacks the form of a summary, so that the code may say more.</summary>
    public bool IsWeak { get; init; }
}

/// <summary>Comments that were written for people, and how they divide into a summary, usage lines and help.</summary>
internal sealed class HeaderProse
{
    private const int MostLinesOfSentence = 8;

    private readonly Comment[] owners;
    private readonly Label?[] labels;

    public HeaderProse(ScriptSource script, List<Comment> comments)
    {
        Script = script;
        var count = 0;
        foreach (var comment in comments)
        {
            count += comment.Lines.Count + 1;
        }

        Lines = new List<string>(count);
        owners = new Comment[count];
        foreach (var comment in comments)
        {
            if (comment is { IsDocstring: true, Standing: Standing.Header })
            {
                DocstringStart ??= Lines.Count;
            }

            Array.Fill(owners, comment, Lines.Count, comment.Lines.Count + 1);
            Lines.AddRange(comment.Lines);
            Lines.Add("");
        }

        labels = new Label?[Lines.Count];
        for (var at = 0; at < Lines.Count; at++)
        {
            labels[at] = Lines[at].Length == 0 ? null : Labels.Split(Lines[at].Trim());
        }
    }

    public ScriptSource Script { get; }

    /// <summary>The lines of all the comments, with a blank one after each comment.</summary>
    public List<string> Lines { get; }

    public int? DocstringStart { get; }

    /// <summary>Lines from anywhere in a script that are known to describe it.</summary>
    public static HeaderProse Of(ScriptSource script, List<string> lines, Standing standing = Standing.Header) =>
        new(script, [new Comment(Boilerplate.Remove(LeadingComments.Dedented(lines), script), standing)]);

    public static string? TextOrNull(string text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim('\n').TrimEnd();

    public bool StartsComment(int line) => line == 0 || owners[line - 1] != owners[line];

    public bool StartsParagraph(int line) => line == 0 || Lines[line - 1].Length == 0;

    public Label? LabelAt(int line) => labels[line];

    public Standing StandingAt(int line) => owners[line].Standing;

    /// <summary>The sentence that starts with a text on one line, and may go on in the next ones.</summary>
    public Opening SentenceFrom(int start, string text)
    {
        var end = start + 1;
        while (end - start < MostLinesOfSentence && Sentences.EndOfFirst(text) is null && GoesOn(start, end))
        {
            text = $"{text} {Lines[end++].Trim()}";
        }

        var sentence = Sentences.First(text);
        var rest = text[sentence.Length..].Trim();
        var closingTag = sentence.IndexOf("</", StringComparison.Ordinal);
        sentence = closingTag > 0 ? sentence[..closingTag] : sentence;
        return new Opening(new Sentence(Tidied(sentence)), start, end, rest);
    }

    /// <summary>The next sentence of the same paragraph; null at its end.</summary>
    public Opening? SentenceAfter(Opening opening)
    {
        if (opening.Rest.Length > 0)
        {
            return SentenceFrom(opening.End - 1, opening.Rest);
        }

        var text = Lines[opening.End].Trim();
        return text.Length == 0 || labels[opening.End] is not null ? null : SentenceFrom(opening.End, text);
    }

    /// <summary>Completes an opening such as "This script will:" with the first item of the list below it.</summary>
    public Opening WithFirstItem(Opening opening)
    {
        var lead = opening.Sentence;
        if (opening.Rest.Length > 0)
        {
            return opening;
        }

        var first = Lines.FindIndex(opening.End, line => line.Length > 0);
        var isList = first > 0 && (Lines[opening.End - 1].EndsWith(':') || Ornaments.HasBullet(Lines[first]));
        if (!isList || !lead.Announces)
        {
            return opening;
        }

        var item = SentenceFrom(first, Ornaments.WithoutBullet(Lines[first])).Sentence;
        var joined = new Sentence($"{lead.Text}: {item.Text}");
        return item.IsWords ? opening with { Sentence = joined, IsExcerpt = true } : opening;
    }

    /// <summary>
    /// The command with the opening as its summary, and the rest of the header as its usage and help.
    /// </summary>
    public Command Describe(Command command, Opening? opening)
    {
        if (Script.IsForMenu)
        {
            return command with { Summary = opening?.Sentence.Text };
        }

        var usage = new UsageLines();
        var examples = new List<string>();
        var help = new List<string>();
        var isInUsage = false;
        for (var at = 0; at < Lines.Count; at++)
        {
            if (at == opening?.Start && !opening.IsExcerpt)
            {
                AddLine(help, opening.Rest);
                at = opening.End - 1;
                isInUsage = false;
                continue;
            }

            var followsOpening = at == opening?.End;
            var isBesideOpening = at >= opening?.Start && owners[at] == owners[opening.Start];
            var isShown = StandingAt(at) is Standing.Header or Standing.Help || isBesideOpening;
            if (!isShown || (isInUsage && usage.TryContinue(Lines[at])))
            {
                continue;
            }

            var label = labels[at];
            isInUsage = label is { Name: "usage" or "@usage" } && (label.Value.Length > 0 || IsIndented(at + 1));
            if (isInUsage)
            {
                usage.Start(label!.Value);
            }
            else if (label is { Name: "example" or "@example", Value.Length: > 0 })
            {
                examples.Add(label.Value);
            }
            else if (label is not { Kind: LabelKind.Fact, Name: ['@', ..] })
            {
                AddLine(help, followsOpening ? Lines[at].TrimStart() : Lines[at]);
            }
        }

        return command with
        {
            Summary = opening?.Sentence.Text,
            Description = TextOrNull(string.Join('\n', help)),
            Usage = usage.Lines,
            Examples = examples,
        };
    }

    private static string Tidied(string sentence)
    {
        var text = sentence.TrimEnd(':', ',', ';', ' ');
        var isQuoted = text is ['"', _, .., '"'] && text.Count('"') == 2;
        text = isQuoted ? text[1..^1] : text;
        var hasGaps = text.Contains("  ", StringComparison.Ordinal) || text.Contains('\t') || text.StartsWith(' ');
        return hasGaps ? string.Join(' ', new Sentence(text).Words) : text;
    }

    private static void AddLine(List<string> help, string line)
    {
        if (line.Length > 0 || help is [.., not ""])
        {
            help.Add(line);
        }
    }

    private bool IsIndented(int line) => Lines[line] is [' ' or '\t', ..];

    private bool GoesOn(int firstLine, int nextLine)
    {
        var line = Lines[nextLine - 1].Trim();
        var next = Lines[nextLine].Trim();
        if (next.Length == 0 || line.Contains("</", StringComparison.Ordinal) || OwnName.IsCall(next, Script))
        {
            return false;
        }

        // A last word such as "file" has a line to itself, as a heading would.
        var isLastWord = char.IsLower(next[0]) && !next.AsSpan().ContainsAny(':', '=');
        if (!isLastWord && labels[nextLine] is not null)
        {
            return false;
        }

        var last = new Sentence(line);
        var first = firstLine == nextLine - 1 ? last : new Sentence(Lines[firstLine].Trim());
        return LineWraps.GoesOn(first, last, new Sentence(next));
    }
}
