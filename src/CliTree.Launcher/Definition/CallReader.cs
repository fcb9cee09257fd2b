using System.Globalization;
using System.Text;
using CliTree.Data;
using CliTree.Export;
using CliTree.Parsing;

namespace CliTree.Launcher.Definition;

/// <summary>
/// Reads the small part of PowerShell in which the module writes a tree's definition: one call, whose values are
/// constants, lists, tables and further calls. Anything else is left to PowerShell.
/// </summary>
internal sealed class CallReader
{
    private const int Deepest = 100;

    private readonly string text;
    private int at;

    private CallReader(string text) => this.text = text;

    /// <exception cref="OnlyPowerShellException">The text is anything more than one such call.</exception>
    public static Call Read(string text)
    {
        var reader = new CallReader(text.Trim());
        var call = reader.ReadCall(depth: 0);
        if (reader.at < reader.text.Length)
        {
            throw new OnlyPowerShellException();
        }

        return call;
    }

    private static DataScalar Number(string type, string digits)
    {
        var culture = CultureInfo.InvariantCulture;
        return type switch
        {
            "Int32" or "Int64" when long.TryParse(digits, culture, out var whole) => new(digits, whole),
            "Double" when double.TryParse(digits, culture, out var real) => new(digits, real),
            "Decimal" when decimal.TryParse(digits, culture, out var exact) => new(digits, exact),
            _ => throw new OnlyPowerShellException(),
        };
    }

    // The type of a setting. One that the notation has no name for is left to PowerShell.
    private static DataScalar Type(string fullName)
    {
        var type = DataTypes.Names.Select(DataTypes.Find).FirstOrDefault(known => known!.ValueType.FullName == fullName)
            ?? throw new OnlyPowerShellException();
        return new DataScalar(type.ValueType.Name, type);
    }

    private Call ReadCall(int depth)
    {
        var cmdlet = ReadName();
        var parameters = new Dictionary<string, DataNode>(StringComparer.OrdinalIgnoreCase);
        while (Skip(" -"))
        {
            var name = ReadName();
            var value = Skip(":") ? ReadValue(depth + 1) : new DataScalar("true", true);
            if (!parameters.TryAdd(name, value))
            {
                throw new OnlyPowerShellException();
            }
        }

        return new Call(cmdlet, parameters);
    }

    private DataNode ReadValue(int depth)
    {
        if (depth > Deepest)
        {
            throw new OnlyPowerShellException();
        }

        if (Skip("$"))
        {
            return ReadVariable();
        }

        if (Skip("@("))
        {
            return new DataList(ReadItems(", ", ")", () => ReadValue(depth + 1)));
        }

        if (Skip("([ordered]@{ "))
        {
            return new DataMap(ReadItems("; ", " })", () => ReadEntry(depth + 1)));
        }

        if (Skip("(["))
        {
            return ReadCast();
        }

        if (Skip("("))
        {
            var call = ReadCall(depth);
            Expect(")");
            return new DataScalar(call.Cmdlet, call);
        }

        return ReadQuoted();
    }

    private DataScalar ReadVariable() =>
        ReadName() switch
        {
            "true" => new DataScalar("true", true),
            "false" => new DataScalar("false", false),
            "null" => new DataScalar("null", null),
            _ => throw new OnlyPowerShellException(),
        };

    private DataScalar ReadCast()
    {
        var type = ReadName();
        Expect("]");
        var value = ReadQuoted().Text;
        Expect(")");
        return type == "type" ? Type(value) : Number(type, value);
    }

    private DataEntry ReadEntry(int depth)
    {
        var key = ReadQuoted();
        Expect(" = ");
        return new DataEntry(key, ReadValue(depth));
    }

    private List<T> ReadItems<T>(string separator, string end, Func<T> read)
    {
        var items = new List<T>();
        while (!Skip(end))
        {
            Expect(items.Count == 0 ? "" : separator);
            items.Add(read());
        }

        return items;
    }

    // Inside the quotes, a quote is doubled.
    private DataScalar ReadQuoted()
    {
        Expect("'");
        var value = new StringBuilder();
        while (at < text.Length)
        {
            if (IsAtQuote())
            {
                at++;
                if (!IsAtQuote())
                {
                    var whole = value.ToString();
                    return new DataScalar(whole, whole);
                }
            }

            value.Append(text[at++]);
        }

        throw new OnlyPowerShellException();
    }

    private bool IsAtQuote() => at < text.Length && NativeLauncherText.IsQuote(text[at]);

    private string ReadName()
    {
        var start = at;
        while (at < text.Length && (char.IsAsciiLetterOrDigit(text[at]) || text[at] == '-'))
        {
            at++;
        }

        return text[start..at];
    }

    private bool Skip(string expected)
    {
        var isThere = text.AsSpan(at).StartsWith(expected, StringComparison.Ordinal);
        at += isThere ? expected.Length : 0;
        return isThere;
    }

    private void Expect(string expected)
    {
        if (!Skip(expected))
        {
            throw new OnlyPowerShellException();
        }
    }
}
