namespace CliTree.Tests.Discovery;

/// <summary>A file of cases. Each has "=== TITLE", its input, a line "---", and what is to be read from it.</summary>
internal static class SynopsisCases
{
    public static IEnumerable<(string Title, string Input, string Expected)> In(string file) =>
        File.ReadAllText(Checkout.PathOf($"tests/Unit/Discovery/Synopses/{file}"))
            .ReplaceLineEndings("\n")
            .Split("\n=== ")
            .Skip(1)
            .Select(text => (Head: text.Split('\n', 2), Expected: (text + "\n").Split("\n---\n")[1].TrimEnd()))
            .Select(parts => (parts.Head[0], (parts.Head[1] + "\n").Split("\n---\n")[0] + "\n", parts.Expected));

    public static (string Input, string Expected) Named(string file, string title) =>
        In(file).Where(one => one.Title == title).Select(one => (one.Input, one.Expected)).Single();
}
