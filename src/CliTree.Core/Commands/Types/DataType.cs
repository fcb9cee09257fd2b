using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace CliTree.Parsing;

/// <summary>
/// Turns text into a value for an option, an argument or a setting. Parsing never depends on the culture.
/// </summary>
public abstract class DataType
{
    /// <summary>Names the type.</summary>
    protected DataType(string name, string expected)
    {
        Name = name;
        Expected = expected;
    }

    /// <summary>The name in the option notation, such as <c>int</c>.</summary>
    public string Name { get; }

    /// <summary>What a message says was expected, such as "a whole number".</summary>
    public string Expected { get; }

    /// <summary>The type of the values.</summary>
    public abstract Type ValueType { get; }

    /// <summary>Words that Tab offers and that messages suggest.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Which paths Tab offers.</summary>
    public PathKind Paths { get; init; }

    /// <summary>Reads a value; false when the text is not one.</summary>
    public abstract bool TryParse(string text, Surroundings surroundings, [NotNullWhen(true)] out object? value);

    /// <summary>Writes a value as text that <see cref="TryParse"/> reads back.</summary>
    public abstract string Format(object value);

    /// <inheritdoc/>
    public override string ToString() => Name;
}

/// <summary>A type of the author's own, or one of <see cref="DataTypes"/>.</summary>
/// <param name="name">The name shown in usage lines.</param>
/// <param name="expected">What a message says was expected.</param>
/// <param name="parse">
/// Returns the value, or throws <see cref="FormatException"/>, <see cref="OverflowException"/> or
/// <see cref="ArgumentException"/>.
/// </param>
/// <param name="format">The reverse of <paramref name="parse"/>; by default the value's invariant text.</param>
public sealed class DataType<T>(
    string name,
    string expected,
    Func<string, Surroundings, T> parse,
    Func<T, string>? format = null
) : DataType(name, expected)
    where T : notnull
{
    /// <inheritdoc/>
    public override Type ValueType => typeof(T);

    /// <inheritdoc/>
    public override bool TryParse(string text, Surroundings surroundings, [NotNullWhen(true)] out object? value)
    {
        try
        {
            value = parse(text, surroundings);
            return true;
        }
        catch (Exception failure) when (failure is FormatException or OverflowException or ArgumentException)
        {
            value = null;
            return false;
        }
    }

    /// <inheritdoc/>
    public override string Format(object value) =>
        value is T typed && format is not null
            ? format(typed)
            : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}

/// <summary>Which paths are offered for a value.</summary>
public enum PathKind
{
    /// <summary>The value is no path.</summary>
    None,

    /// <summary>Files, and the folders that lead to them.</summary>
    Any,

    /// <summary>Folders only.</summary>
    Folders,
}
