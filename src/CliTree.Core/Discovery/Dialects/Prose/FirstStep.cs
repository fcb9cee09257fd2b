namespace CliTree.Discovery;

/// <summary>
/// Tells a comment on the first step from a description, in a script whose author leaves a blank line below each.
/// </summary>
internal static class FirstStep
{
    private const int MostLines = 2;

    /// <param name="comment">The comment's lines.</param>
    /// <param name="below">The script's lines after it.</param>
    /// <param name="script">The script.</param>
    public static bool IsSubjectOf(List<string> comment, IEnumerable<string> below, ScriptSource script)
    {
        var text = comment[0].Trim();
        var verbLength = English.Preparing.LengthAtStart(text);
        if (comment.Count > MostLines || verbLength == 0 || OwnName.EchoesIn(text[verbLength..], script))
        {
            return false;
        }

        var code = below.Select(line => line.Trim()).SkipWhile(line => line.Length == 0).ToList();
        return code is [[not '#', ..] first, ..]
            && CodeLines.KindOf(first) == CodeStage.Assignment
            && HasCommentApart(code);
    }

    private static bool HasCommentApart(List<string> code) =>
        code.Zip(code.Skip(1)).Any(pair => pair is (['#', .., not '#'], ""));
}
