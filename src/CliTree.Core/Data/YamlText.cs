namespace CliTree.Data;

/// <summary>Reads YAML. The library behind it loads at the first call.</summary>
internal static class YamlText
{
    /// <summary>One node per document; none for a text that holds only comments.</summary>
    /// <exception cref="CliTreeException">"source:line: cause", for bad syntax, a duplicate key or a limit.</exception>
    public static IReadOnlyList<DataNode> Parse(string text, string source, Limits limits) =>
        FormatLibrary.Create<IDocumentParser>("CliTree.Formats.YamlParser, CliTree.Formats").Parse(text, source, limits);
}

/// <summary>A format whose parser lives in CliTree.Formats.</summary>
internal interface IDocumentParser
{
    IReadOnlyList<DataNode> Parse(string text, string source, Limits limits);
}
