using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>
/// PowerShell's comment-based help as a person reads it. <c>Get-Help</c> drops a whole block for one mistyped keyword,
/// a <c>#Requires</c> that touches it, or a function that follows too closely.
/// </summary>
internal sealed partial class HelpBlock
{
    private static readonly string[] Keywords =
        "SYNOPSIS DESCRIPTION PARAMETER EXAMPLE INPUTS OUTPUTS NOTES LINK".Split(' ');

    private readonly List<(string Keyword, string Argument, List<string> Lines)> entries = [];

    private HelpBlock(string comment)
    {
        foreach (var line in comment.ReplaceLineEndings("\n").Split('\n'))
        {
            var start = KeywordLine().Match(line);
            if (start.Success && KeywordFor(start.Groups["word"].Value) is { } keyword)
            {
                var rest = start.Groups["rest"].Value.Trim();
                var words = keyword == "PARAMETER" ? rest.Split([' ', '\t'], 2) : ["", rest];
                entries.Add((keyword, words[0].Trim('-', '$', ':'), [.. words.Skip(1).Where(text => text.Length > 0)]));
            }
            else if (entries.Count > 0)
            {
                entries[^1].Lines.Add(line);
            }
        }
    }

    /// <summary>
    /// The block that describes the script, and not one of its helper functions; null when it has none.
    /// </summary>
    public static HelpBlock? Of(ScriptSource script)
    {
        var text = script.Text;
        var codeStart = 0;
        var hasCode = false;
        var hasHeader = false;
        string? lastFunction = null;
        var ofFunctions = new Dictionary<string, HelpBlock>();
        foreach (Match comment in Comments().Matches(text))
        {
            var code = text[codeStart..comment.Index];
            codeStart = comment.Index + comment.Length;
            hasCode = hasCode || code.Split('\n').Any(line => CodeLines.KindOf(line.Trim()) >= CodeStage.Assignment);
            lastFunction = MainFunction.Definition().Matches(code).LastOrDefault()?.Groups[1].Value ?? lastFunction;
            var block = new HelpBlock(Uncommented(comment.Value.Trim()));
            if (block.Text("SYNOPSIS") is null && block.Text("DESCRIPTION") is null)
            {
                hasHeader =
                    hasHeader || comment.Value.Split('\n').Any(line => IsHeaderLine(line.Trim('#', ' ', '\r'), script));
                continue;
            }

            // With no other header above it, it is the script's, whatever follows. Elsewhere it belongs to the function
            // below or around it.
            var below = MainFunction.Definition().Match(text, codeStart);
            var isAboveFunction = below.Success && text.AsSpan(codeStart, below.Index - codeStart).IsWhiteSpace();
            var owner = isAboveFunction ? below.Groups[1].Value : lastFunction;
            if ((!hasCode && !hasHeader) || owner is null || OwnName.Is(owner, script))
            {
                return block;
            }

            ofFunctions.TryAdd(owner, block);
        }

        if (ofFunctions.Count == 0 || HasOwnDescription(script))
        {
            return null;
        }

        return MainFunction.Among(ofFunctions.Keys, script) is { } main ? ofFunctions[main] : null;
    }

    /// <summary>
    /// The synopsis; where that is missing, or only a name or a template's words, the description's start.
    /// </summary>
    public static string? Summary(string? synopsis, string? description, ScriptSource script)
    {
        var line = OneLine(synopsis ?? "");
        var isUsage = line.AsSpan().ContainsAny('<', '[') && OwnName.IsCall(WithoutName(line, script), script);
        var isTemplate = isUsage || Digressions.IsTemplate(line) || English.Bylines.Start(WithoutName(line, script));
        if (line.Length > 0 && !isTemplate && !OwnName.IsAll(line, script))
        {
            return WithoutName(line, script);
        }

        var prose = HeaderProse.Of(script, [.. (description ?? "").ReplaceLineEndings("\n").Split('\n')]);
        var isNameOnly = line.Length > 0 && !isTemplate && !line.Contains(".ps1", StringComparison.OrdinalIgnoreCase);
        return OpeningSearch.Plain(prose)?.Sentence.Text ?? (isNameOnly ? line : null);
    }

    /// <summary>
    /// The summary and the description. A synopsis of several lines gives its first sentence, and the rest of it goes
    /// ahead of the description.
    /// </summary>
    public static (string? Summary, string? Description) Divide(
        string? synopsis,
        string? description,
        ScriptSource script
    )
    {
        var lines = (synopsis ?? "").Trim().ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        if (FirstOfSeveral(lines, script) is not { } opening)
        {
            return (Summary(synopsis, description, script), description);
        }

        string[] others = [.. lines[..opening.Start], opening.Rest, .. lines[opening.End..]];
        var rest = string.Join('\n', others).Trim();
        var summary = Summary(opening.Sentence.Text, description, script);
        return (summary, HeaderProse.TextOrNull($"{rest}\n\n{description}"));
    }

    public static string OneLine(string text) =>
        string.Join(
            ' ',
            text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        );

    /// <summary>The first text under a keyword; for <c>PARAMETER</c>, under that parameter's name.</summary>
    public string? Text(string keyword, string argument = "") => Texts(keyword, argument).FirstOrDefault();

    public IEnumerable<string> Texts(string keyword, string argument = "") =>
        entries
            .Where(entry => entry.Keyword == keyword)
            .Where(entry => entry.Argument.Equals(argument, StringComparison.OrdinalIgnoreCase))
            .Select(entry => HeaderProse.TextOrNull(string.Join('\n', LeadingComments.Dedented(entry.Lines))))
            .OfType<string>();

    private static Opening? FirstOfSeveral(string[] lines, ScriptSource script)
    {
        if (lines.Length == 1)
        {
            return null;
        }

        // Some open with a date and a name, as a plain header does.
        var prose = new HeaderProse(script, [new Comment([.. lines], Standing.Header)]);
        if (prose.LabelAt(0) is { Kind: LabelKind.Fact } && OpeningSearch.Any(prose) is { } below)
        {
            return below;
        }

        var opening = prose.SentenceFrom(0, lines[0]);
        var first = opening.Sentence;
        var standsAlone = first.IsWords && (first.HasFormOfSummary || !first.IsTitle);
        return standsAlone && !lines[opening.End - 1].EndsWith(':') ? opening : null;
    }

    // "Get-Report.ps1 - List the mailboxes"
    private static string WithoutName(string synopsis, ScriptSource script)
    {
        var startsWithFile = synopsis.Split(' ')[0].Contains(".ps1", StringComparison.OrdinalIgnoreCase);
        return startsWithFile && OwnName.After(synopsis, script) is { Length: > 0 } rest ? rest : synopsis;
    }

    private static bool HasOwnDescription(ScriptSource script) => OpeningSearch.Any(script.Prose) is not null;

    private static bool IsHeaderLine(string text, ScriptSource script)
    {
        var line = new Sentence(text);
        return line.SpeaksOfItself && OwnName.EchoesIn(line, script) && !Digressions.Include(line, script);
    }

    // An unknown word in capitals, such as .AUTHOR, still ends the entry above it. ".NET" and ".gitignore" are text.
    private static string? KeywordFor(string word)
    {
        var upper = word.ToUpperInvariant();
        if (Keywords.Contains(upper))
        {
            return upper;
        }

        if (upper is "NET" || word.Length < 4 || !char.IsUpper(word[0]))
        {
            return null;
        }

        return CliTree.Text.Spelling.Near(upper, Keywords).FirstOrDefault() ?? upper;
    }

    private static string Uncommented(string comment)
    {
        var inner = comment.StartsWith("<#", StringComparison.Ordinal) ? comment[2..^2] : comment;
        return Hashes().Replace(inner, "");
    }

    [GeneratedRegex(@"<#[\s\S]*?#>|(^[ \t]*#.*\n?)+", RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Comments();

    [GeneratedRegex(@"^[ \t]*#+", RegexOptions.Multiline)]
    private static partial Regex Hashes();

    [GeneratedRegex(@"^\s*(\. ?(?<word>[A-Za-z]+)|(?<word>SYNOPSIS)(?=:?\s*$))(\s*:|\s|$)(?<rest>.*)")]
    private static partial Regex KeywordLine();
}
