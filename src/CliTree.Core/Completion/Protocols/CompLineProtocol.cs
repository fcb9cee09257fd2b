using CliTree.Text;

namespace CliTree.Completion;

/// <summary>
/// What bash's <c>complete -C</c> does: the line in <c>COMP_LINE</c>; the command, the word and the word before as
/// arguments.
/// </summary>
internal sealed class CompLineProtocol : CompletionProtocol
{
    private static readonly char[] Breaks = [':', '='];

    // Some programs end each candidate with the space that bash would otherwise leave out.
    public override Completions Read(string[] lines) =>
        new([.. lines.Select(line => ReadCandidate(line.TrimEnd(' ')))]);

    protected override (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    )
    {
        string[] all = [Path.GetFileName(program.Path), .. program.Arguments, .. words];
        var line = LineOf(all);
        var kept = KeptOf(all[^1]);
        var word = all[^1][kept.Length..];
        return (
            [all[0], word, Previous(all[^2], kept, word)],
            [("COMP_LINE", line), ("COMP_POINT", EndOf(line)), ("COMP_TYPE", "9"), ("COMP_KEY", "9")]
        );
    }

    // Bash breaks a word at these, unless it is quoted.
    protected override string KeptOf(string word) =>
        PosixQuoting.Quote(word) == word ? word[..(word.LastIndexOfAny(Breaks) + 1)] : base.KeptOf(word);

    /// <summary>
    /// The word ahead of the cursor's, as bash counts them: a run of breaking characters is a word too.
    /// </summary>
    private static string Previous(string wordBefore, string kept, string word)
    {
        var ahead = kept.Length == 0 ? wordBefore : kept;
        if (kept.Length > 0 && word.Length == 0)
        {
            // The cursor is still on the break.
            ahead = kept.TrimEnd(Breaks) is { Length: > 0 } beforeBreak ? beforeBreak : wordBefore;
        }

        if (PosixQuoting.Quote(ahead) != ahead)
        {
            return ahead;
        }

        var unbroken = ahead.TrimEnd(Breaks);
        return unbroken.Length < ahead.Length ? ahead[unbroken.Length..] : ahead[(ahead.LastIndexOfAny(Breaks) + 1)..];
    }
}
