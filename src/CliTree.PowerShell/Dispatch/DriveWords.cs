using CliTree.Parsing;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// A program knows no drive of PowerShell's. Where it declares a path, its word is respelled, so that the word and the
/// value name one file.
/// </summary>
internal static class DriveWords
{
    public static Route Resolved(Route route, Surroundings surroundings)
    {
        if (!route.Node.Command.IsParsed || !route.Words.Any(word => word.Text.Contains(':')))
        {
            return route;
        }

        var words = route.Words.ToList();
        var paths = new LineReader(route).Given.Where(given => given.Key.Type.Paths != PathKind.None);
        foreach (var value in paths.SelectMany(given => given.Value))
        {
            // A value that is no word of its own is the end of its flag's.
            var at = words.FindIndex(word => ReferenceEquals(word, value));
            at =
                at >= 0
                    ? at
                    : words.FindIndex(word =>
                        word.IsDashed && word.Text.EndsWith(value.Text, StringComparison.Ordinal)
                    );
            if (at >= 0 && surroundings.DrivePath(value.Text) is { } path)
            {
                words[at] = new Word(words[at].Text[..^value.Text.Length] + path);
            }
        }

        return route with
        {
            Words = words,
        };
    }
}
