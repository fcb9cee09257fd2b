namespace CliTree.Discovery;

/// <summary>
/// The rehearsal of a batch file: settings and messages, then a test of the first argument that jumps or exits.
/// </summary>
internal static class BatchRehearsal
{
    public static bool Answers(string text, string flag)
    {
        var lines = text.ToLowerInvariant().Split('\n').Select(line => line.Trim().TrimStart('@')).ToList();
        for (var at = 0; at < lines.Count; at++)
        {
            if (Comparison(lines[at]) is not var (word, action))
            {
                if (!IsHarmless(lines[at]))
                {
                    return false;
                }

                continue;
            }

            List<string> branch =
                action == "(" ? [.. lines.Skip(at + 1).TakeWhile(line => !line.StartsWith(')'))] : [action];
            if (word == flag)
            {
                return branch.SelectMany(line => line.Split('&')).Any(part => FirstWord(part) is "goto" or "exit");
            }

            // Another word's block is passed over, up to its closing bracket.
            at += action == "(" ? branch.Count : 0;
        }

        return false;
    }

    private static string FirstWord(string line) => line.TrimStart(' ', '(', '@').Split(' ', '\t', ':')[0];

    private static bool IsHarmless(string line) =>
        line is "" or ")" or [':', ..]
        || FirstWord(line) == "rem"
        || (
            FirstWord(line) is "echo" or "echo." or "set" or "setlocal" or "title"
            && line.AsSpan().IndexOfAny("&|>") < 0
        );

    /// <summary>The parts of <c>if "%1"=="word" action</c>.</summary>
    private static (string Word, string Action)? Comparison(string line)
    {
        var words = line.Replace("==", " == ", StringComparison.Ordinal)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .ToList();
        words.Remove("/i");
        if (
            words is not ["if", var argument, "==" or "equ", var word, _, ..]
            || Bare(argument) is not ("%1" or "%~1" or "%*")
            || words.Contains("else")
        )
        {
            return null;
        }

        return (Bare(word), string.Join(' ', words.Skip(4)));
    }

    private static string Bare(string word) => word.Trim('"', '[', ']');
}
