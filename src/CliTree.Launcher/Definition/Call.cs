using System.Globalization;
using CliTree.Data;

namespace CliTree.Launcher.Definition;

/// <summary>The definition holds something that only PowerShell can make sense of.</summary>
internal sealed class OnlyPowerShellException : Exception;

/// <summary>One call of a cmdlet in a definition. Each parameter is taken once, so that none goes unnoticed.</summary>
internal sealed class Call(string cmdlet, Dictionary<string, DataNode> parameters)
{
    public string Cmdlet => cmdlet;

    public static string TextOf(DataNode value) =>
        value switch
        {
            DataScalar { Value: not (Call or null) } scalar => scalar.Text,
            _ => throw new OnlyPowerShellException(),
        };

    public DataNode? Value(string name) => parameters.Remove(name, out var value) ? value : null;

    public string? Text(string name) => Value(name) is { } value ? TextOf(value) : null;

    public string[] Texts(string name) => [.. List(name).Select(TextOf)];

    public bool Flag(string name) => Parsed(name, bool.Parse) ?? false;

    public int? Number(string name) => Parsed(name, text => int.Parse(text, CultureInfo.InvariantCulture));

    public TimeSpan? Time(string name) => Parsed(name, text => TimeSpan.Parse(text, CultureInfo.InvariantCulture));

    public T? Choice<T>(string name)
        where T : struct, Enum => Parsed(name, text => Enum.Parse<T>(text, ignoreCase: true));

    public IReadOnlyList<DataEntry> Table(string name) =>
        Value(name) switch
        {
            null => [],
            DataMap table => table.Entries,
            _ => throw new OnlyPowerShellException(),
        };

    public IReadOnlyList<DataNode> List(string name) =>
        Value(name) switch
        {
            null => [],
            DataList list => list.Items,
            var only => [only],
        };

    /// <exception cref="OnlyPowerShellException">It has a parameter that nothing took.</exception>
    public void CheckAllTaken()
    {
        if (parameters.Count > 0)
        {
            throw new OnlyPowerShellException();
        }
    }

    private T? Parsed<T>(string name, Func<string, T> parse)
        where T : struct
    {
        try
        {
            return Text(name) is { } text ? parse(text) : null;
        }
        catch (Exception failure) when (failure is FormatException or OverflowException or ArgumentException)
        {
            throw new OnlyPowerShellException();
        }
    }
}
