using System.Text.RegularExpressions;

namespace CliTree;

/// <summary>How a program's standard output becomes objects.</summary>
/// <param name="Format">What the program prints.</param>
public sealed record OutputRule(OutputFormat Format)
{
    /// <summary>A key path into each document, such as <c>.items[]</c>.</summary>
    public string? Select { get; init; }

    /// <summary>The properties that a table shows by default.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>For <see cref="OutputFormat.Regex"/>: the expression whose named groups become properties.</summary>
    public string? Pattern { get; init; }

    /// <summary>The names of the columns, for a table that is printed with no header line.</summary>
    public IReadOnlyList<string> Header { get; init; } = [];

    /// <summary>The properties of its objects that are known without a run.</summary>
    internal IEnumerable<string> KnownProperties =>
        Columns.Concat(Header).Concat(Pattern is null ? [] : GroupsOf(CompilePattern()));

    internal static IEnumerable<string> FormatNames =>
        Enum.GetNames<OutputFormat>().Select(name => name.ToLowerInvariant());

    internal static OutputFormat? FormatNamed(string name)
    {
        // Enum.TryParse would also take a number, or a list of names.
        if (!name.All(char.IsAsciiLetter))
        {
            return null;
        }

        return Enum.TryParse<OutputFormat>(name, ignoreCase: true, out var format) ? format : null;
    }

    /// <summary>The rule that a cmdlet's parameters give; null when they give none.</summary>
    /// <exception cref="DeclarationException">They do not suit each other.</exception>
    internal static OutputRule? Of(OutputFormat? format, string? pattern, IReadOnlyList<string> header)
    {
        if (format is null && pattern is null && header.Count == 0)
        {
            return null;
        }

        var implied = pattern is null ? OutputFormat.Table : OutputFormat.Regex;
        return new OutputRule(format ?? implied) { Pattern = pattern, Header = header }.Checked();
    }

    internal static string[] GroupsOf(Regex pattern) =>
        Array.FindAll(pattern.GetGroupNames(), name => !char.IsAsciiDigit(name[0]));

    /// <exception cref="DeclarationException">The pattern or the header does not suit the format.</exception>
    internal OutputRule Checked()
    {
        var name = Format.ToString().ToLowerInvariant();
        if (Format == OutputFormat.Regex)
        {
            _ = CompilePattern();
        }
        else if (Pattern is not null)
        {
            throw new DeclarationException($"A pattern is for the format regex, not {name}.");
        }

        if (Header.Count > 0 && Format is not (OutputFormat.Table or OutputFormat.Csv or OutputFormat.Tsv))
        {
            throw new DeclarationException($"A header is for the formats table, csv and tsv, not {name}.");
        }

        return this;
    }

    /// <exception cref="DeclarationException">It is missing or faulty, or names no group.</exception>
    internal Regex CompilePattern()
    {
        Regex? pattern;
        try
        {
            pattern = Pattern is null
                ? null
                : new Regex(Pattern, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(1));
        }
        catch (ArgumentException fault)
        {
            throw new DeclarationException(fault.Message);
        }

        return pattern is not null && GroupsOf(pattern).Length > 0
            ? pattern
            : throw new DeclarationException(
                @"The format regex needs a pattern with named groups, such as (?<Name>\S+)."
            );
    }
}

/// <summary>What a program prints.</summary>
public enum OutputFormat
{
    /// <summary>Lines, as from a direct call.</summary>
    Text,

    /// <summary>One document, or JSON Lines. An array at the top is unrolled.</summary>
    Json,

    /// <summary>One or more documents. A list at the top is unrolled.</summary>
    Yaml,

    /// <summary>Comma-separated values under a header.</summary>
    Csv,

    /// <summary>Tab-separated values under a header.</summary>
    Tsv,

    /// <summary>Raw bytes, in arrays.</summary>
    Bytes,

    /// <summary>Columns that are lined up for people to read.</summary>
    Table,

    /// <summary>Lines that match <see cref="OutputRule.Pattern"/>.</summary>
    Regex,
}
