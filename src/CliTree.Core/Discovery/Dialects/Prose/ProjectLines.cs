namespace CliTree.Discovery;

/// <summary>Tells the line that heads every file of a project, as "acme - the Acme toolkit" does.</summary>
internal static class ProjectLines
{
    private static readonly string[] Marks = [" - ", " -- ", ": "];

    /// <param name="text">A trimmed line of a comment.</param>
    /// <param name="isAboveCopyright">Whether it stands where the GPL asks for the project's name and purpose.</param>
    /// <param name="script">The script.</param>
    public static bool Include(string text, bool isAboveCopyright, ScriptSource script)
    {
        var end = text.AsSpan().IndexOfAny(' ', ':');
        if (
            end <= 0
            || !char.IsLetter(text[0])
            || MottoAfter(text, end) is not { Words.Length: > 0, StartsWithVerb: false }
        )
        {
            return false;
        }

        var project = text[..end];
        if (OwnName.Is(project, script) || Labels.IsKnown(project))
        {
            return false;
        }

        if (isAboveCopyright && script.NameLetters.StartsWith(OwnName.Letters(project), StringComparison.Ordinal))
        {
            return true;
        }

        // After a colon, or with a dash in it, the word is as likely a label or the script's old name.
        if (text[end] == ':' || project.Contains('-'))
        {
            return false;
        }

        var isBrand = Sentence.IsCapitalised(project) && project.All(char.IsLetter) && project[1..].Any(char.IsUpper);
        return script.Stem.Contains($"{project}-", StringComparison.OrdinalIgnoreCase)
            || (isBrand && !OwnName.EchoesIn(new Sentence(text), script, shortestStem: 3));
    }

    private static Sentence? MottoAfter(string text, int end)
    {
        foreach (var mark in Marks)
        {
            if (text.AsSpan(end).StartsWith(mark, StringComparison.Ordinal))
            {
                return new Sentence(text[(end + mark.Length)..]);
            }
        }

        return null;
    }
}
