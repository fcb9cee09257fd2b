using CliTree.Completion;

namespace CliTree.Discovery;

/// <summary>What a script says that it may be asked, and which of the probes' flags its text holds at all.</summary>
internal sealed class ScriptOffers
{
    private const string AnswersKey = "ANSWERS:";

    private static readonly ScriptOffers None = new([]);

    private readonly List<string> mentioned;

    private ScriptOffers(List<string> mentioned) => this.mentioned = mentioned;

    /// <summary>The protocol that a comment offers in the way of sub, rbenv or argcomplete.</summary>
    public CompletionProtocol? Marked { get; private init; }

    /// <summary>The flags that an <c>ANSWERS:</c> comment names; null when there is none.</summary>
    public string[]? Declared { get; private init; }

    public static ScriptOffers In(ScriptSource script)
    {
        var declared = script.Has(AnswersKey) ? Declaration(script) : null;
        var marked = HasArgcompleteMark(script) ? CompletionProtocol.Argcomplete : null;
        if (declared is null && marked is null && !script.Has("--"))
        {
            return None;
        }

        List<string> mentioned = [.. ProbeFlags.All.Where(flag => ProbeFlags.IsIn(script.Text, flag))];

        // An installer may well say "Provide bash completions" of something else.
        if (mentioned.Contains(ProbeFlags.Complete) && HasSubMark(script))
        {
            marked = CompletionProtocol.BareLines;
        }

        return new ScriptOffers(mentioned) { Declared = declared, Marked = marked };
    }

    public bool Mentions(string flag) => mentioned.Contains(flag);

    // A comment that lists anything else is prose.
    private static string[]? Declaration(ScriptSource script)
    {
        var lines = new MarkedLines(script);
        while (lines.MoveNext())
        {
            var comment = lines.Text.TrimStart();
            if (comment.StartsWith(AnswersKey, StringComparison.Ordinal) && lines.IsComment)
            {
                return ProbeFlags.Read(comment[AnswersKey.Length..].ToString());
            }
        }

        return null;
    }

    // A script of another language may hold the mark for a Python file that it writes.
    private static bool HasArgcompleteMark(ScriptSource script) =>
        ArgcompleteProtocol.IsMarked(script.Text)
        && (
            script.Language == ScriptLanguage.Python
            || script.Script.Comments.Exists(comment => ArgcompleteProtocol.IsMarked(comment.Text))
        );

    private static bool HasSubMark(ScriptSource script) =>
        script.Text.Contains(" completions", StringComparison.OrdinalIgnoreCase)
        && script.Script.Comments.Exists(comment =>
            BareLinesProtocol.IsMarker(comment.Text.AsSpan().TrimStart(" \t#/-%"))
        );
}
