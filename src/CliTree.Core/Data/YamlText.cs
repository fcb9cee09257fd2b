namespace CliTree.Data;

/// <summary>Reads YAML. The library behind it loads at the first call.</summary>
internal static class YamlText
{
    // Finding a type by name costs as much as parsing a small file.
    private static readonly Lazy<IDocumentParser> Parser = new(
        () => FormatLibrary.Create<IDocumentParser>("CliTree.Formats.YamlParser, CliTree.Formats"),
        LazyThreadSafetyMode.PublicationOnly
    );

    /// <summary>One node per document; none for a text that holds only comments.</summary>
    /// <exception cref="CliTreeException">"source:line: cause", for bad syntax, a duplicate key or a limit.</exception>
    public static IReadOnlyList<DataNode> Parse(string text, string source, Limits limits) =>
        Parser.Value.Parse(text, source, limits);
}

/// <summary>A format whose parser lives in CliTree.Formats.</summary>
internal interface IDocumentParser
{
    IReadOnlyList<DataNode> Parse(string text, string source, Limits limits);
}
