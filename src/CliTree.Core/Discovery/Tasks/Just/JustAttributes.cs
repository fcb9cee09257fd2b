namespace CliTree.Discovery;

/// <summary>What stands above an item of a justfile: a comment, and attributes such as <c>[group('db')]</c>.</summary>
internal sealed class JustAttributes
{
    private static readonly string[] Systems =
    [
        "linux",
        "macos",
        "windows",
        "unix",
        "freebsd",
        "openbsd",
        "netbsd",
        "dragonfly",
        "android",
    ];

    // Each is its name, and then its values.
    private readonly List<List<JustToken>> attributes = [];

    public string? Comment { get; init; }

    /// <summary>A bare <c>[doc]</c> says that the comment is no summary.</summary>
    public string? Summary => Has("doc") ? Values("doc").FirstOrDefault() : Comment;

    public bool SuitsThisSystem => !Systems.Any(Has) || Systems.Where(Has).Any(IsThisSystem);

    public void Add(JustToken brackets)
    {
        foreach (var attribute in AtCommas(brackets.Inside))
        {
            var values = attribute is [_, { Kind: JustKind.Brackets } list] ? list.Inside : attribute.Skip(2);
            attributes.Add([attribute[0], .. values]);
        }
    }

    public bool Has(string name) => attributes.Exists(attribute => attribute[0].Text == name);

    public IEnumerable<string> Values(string name) =>
        from attribute in attributes
        where attribute[0].Text == name && attribute is [_, { Kind: JustKind.Text }]
        select attribute[1].Text;

    /// <summary>
    /// The keys of a parameter's <c>[arg]</c>. One whose value is missing, or is no plain text, has null.
    /// </summary>
    public Dictionary<string, string?> Of(string parameter)
    {
        var keys = new Dictionary<string, string?>();
        var own = attributes.Find(attribute => attribute is [{ Text: "arg" }, var name, ..] && name.Text == parameter);
        foreach (var pair in AtCommas(own ?? []).Skip(1))
        {
            keys[pair[0].Text] = pair is [_, _, { Kind: JustKind.Text } value] ? value.Text : null;
        }

        return keys;
    }

    private static bool IsThisSystem(string name) =>
        name == "unix" ? !OperatingSystem.IsWindows() : OperatingSystem.IsOSPlatform(name);

    private static List<List<JustToken>> AtCommas(List<JustToken> tokens)
    {
        List<List<JustToken>> parts =
        [
            [],
        ];
        foreach (var token in tokens)
        {
            if (token.Is(","))
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(token);
            }
        }

        return parts.FindAll(part => part.Count > 0);
    }
}
