using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Numerics;

namespace CliTree.Parsing;

/// <summary>The built-in value types. Each is made when asked for, so a tree pays only for those it uses.</summary>
public static class DataTypes
{
    private static readonly string[] TimeFormats = ["H:mm", "H:mm:ss", "H:mm:ss.FFFFFFF"];
    private static readonly string[] MomentFormats =
    [
        "yyyy-MM-dd",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
    ];

    /// <summary>Any text.</summary>
    public static DataType<string> String { get; } = new("string", "text", (text, _) => text);

    /// <summary>
    /// <c>true</c>, <c>yes</c>, <c>on</c>, <c>t</c>, <c>1</c> and their opposites, in any letter case.
    /// </summary>
    public static DataType<bool> Bool { get; } =
        new("bool", "true or false", (text, _) => ParseBool(text), value => value ? "true" : "false")
        {
            Choices = ["true", "false"],
        };

    /// <summary>A 32-bit whole number.</summary>
    public static DataType<int> Int32 => Whole<int>("int");

    /// <summary>A whole number from 1 to 65535.</summary>
    public static DataType<int> Port => new("port", "a port from 1 to 65535", (text, _) => NetworkText.ParsePort(text));

    /// <summary><c>1h30m</c> or <c>01:30:00</c>.</summary>
    public static DataType<TimeSpan> Duration =>
        new(
            "duration",
            "a duration such as 1h30m or 01:30:00",
            (text, _) => DurationText.Parse(text),
            DurationText.Format
        );

    /// <summary>A file or folder, as a full path. It need not exist.</summary>
    public static DataType<string> Path => PathType("path", "a path", PathKind.Any);

    /// <summary>A file, as a full path. It need not exist.</summary>
    public static DataType<string> File => PathType("file", "the path of a file", PathKind.Any);

    /// <summary>A folder, as a full path. It need not exist.</summary>
    public static DataType<string> Folder => PathType("folder", "the path of a folder", PathKind.Folders);

    /// <summary>The names that <see cref="Find"/> knows, leaving out synonyms.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        "string",
        "bool",
        "int",
        "int8",
        "int16",
        "int64",
        "uint8",
        "uint16",
        "uint",
        "uint64",
        "float",
        "float32",
        "decimal",
        "duration",
        "date",
        "time",
        "datetime",
        "path",
        "file",
        "folder",
        "uri",
        "ip",
        "mask",
        "mac",
        "port",
        "host:port",
        "key=value",
    ];

    /// <summary><c>host:port</c>, where the port may be left out when there is a default.</summary>
    public static DataType<DnsEndPoint> HostPort(int? defaultPort = null) =>
        new(
            "host:port",
            defaultPort is null ? "host:port" : "a host, with or without :port",
            (text, _) => NetworkText.ParseHostPort(text, defaultPort),
            NetworkText.Format
        );

    /// <summary>One of some words, in any letter case; the value is the word as declared.</summary>
    public static DataType<string> Choice(params IReadOnlyList<string> choices) =>
        new(string.Join('|', choices), "one of " + string.Join(", ", choices), (text, _) => Pick(choices, text))
        {
            Choices = choices,
        };

    /// <summary>
    /// The type with this name in the option notation, or null. <c>a|b</c> is a choice; <c>host:port=80</c> has a
    /// default port.
    /// </summary>
    public static DataType? Find(string name) =>
        name.ToLowerInvariant() switch
        {
            _ when name.Contains('|') => Choice(
                name.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            ),
            "string" or "text" => String,
            "bool" or "boolean" => Bool,
            "int" or "int32" or "integer" => Int32,
            "int8" => Whole<sbyte>("int8"),
            "int16" => Whole<short>("int16"),
            "int64" or "long" => Whole<long>("int64"),
            "uint8" or "byte" => Whole<byte>("uint8"),
            "uint16" => Whole<ushort>("uint16"),
            "uint" or "uint32" => Whole<uint>("uint"),
            "uint64" => Whole<ulong>("uint64"),
            "float" or "float64" or "double" or "number" => Real<double>("float"),
            "float32" => Real<float>("float32"),
            "decimal" => Real<decimal>("decimal"),
            "duration" => Duration,
            "date" or "time" or "datetime" => Calendar(name.ToLowerInvariant()),
            "path" => Path,
            "file" => File,
            "folder" or "dir" or "directory" => Folder,
            "uri" or "url" or "ip" or "mask" or "mac" => Network(name.ToLowerInvariant()),
            "port" => Port,
            "host:port" => HostPort(),
            var other
                when other.StartsWith("host:port=", StringComparison.Ordinal)
                    && ushort.TryParse(other.AsSpan(10), CultureInfo.InvariantCulture, out var port) => HostPort(port),
            "key=value" => new DataType<KeyValuePair<string, string>>(
                "key=value",
                "key=value",
                (text, _) => ParsePair(text),
                pair => pair.Key + "=" + pair.Value
            ),
            _ => null,
        };

    /// <summary>The type whose values are of this .NET type, or null when there is none.</summary>
    public static DataType? For(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsEnum)
        {
            return new EnumType(type);
        }

        if (type == typeof(FileInfo))
        {
            return PathAs(File, path => new FileInfo(path));
        }

        if (type == typeof(DirectoryInfo))
        {
            return PathAs(Folder, path => new DirectoryInfo(path));
        }

        if (type == typeof(DateTime))
        {
            return new DataType<DateTime>(
                "datetime",
                Calendar("datetime").Expected,
                (text, around) => ParseMoment(text, around).LocalDateTime,
                value => value.ToString("o", CultureInfo.InvariantCulture)
            );
        }

        return Names.Select(Find).FirstOrDefault(known => known!.ValueType == type);
    }

    internal static string Pick(IReadOnlyList<string> choices, string text) =>
        choices.Contains(text)
            ? text
            : choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
                ?? throw new FormatException();

    private static DataType<T> Whole<T>(string name)
        where T : IBinaryInteger<T>, IMinMaxValue<T> =>
        new(
            name,
            string.Create(CultureInfo.InvariantCulture, $"a whole number from {T.MinValue} to {T.MaxValue}"),
            (text, _) =>
                text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
                    ? T.CreateChecked(
                        ulong.Parse(text.AsSpan(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)
                    )
                    : T.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture)
        );

    private static DataType<T> Real<T>(string name)
        where T : INumberBase<T> => new(name, "a number such as 1.5", (text, _) => ParseReal<T>(text));

    private static T ParseReal<T>(string text)
        where T : INumberBase<T>
    {
        var style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var value = T.Parse(text, style, CultureInfo.InvariantCulture);
        if (!T.IsFinite(value))
        {
            throw new OverflowException();
        }

        return value;
    }

    private static DataType<T> PathAs<T>(DataType like, Func<string, T> create)
        where T : notnull =>
        new(like.Name, like.Expected, (text, around) => create(PathText.Expand(text, around))) { Paths = like.Paths };

    private static DataType Calendar(string name) =>
        name switch
        {
            "date" => new DataType<DateOnly>(
                name,
                "a date such as 2026-01-31",
                (text, _) => DateOnly.ParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture),
                value => value.ToString("o", CultureInfo.InvariantCulture)
            ),
            "time" => new DataType<TimeOnly>(
                name,
                "a time such as 14:30",
                (text, _) => TimeOnly.ParseExact(text, TimeFormats, CultureInfo.InvariantCulture),
                value => value.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture)
            ),
            _ => new DataType<DateTimeOffset>(name, "a date and time such as 2026-01-31T14:30Z", ParseMoment, value =>
                value.ToString(MomentFormats[2], CultureInfo.InvariantCulture)
            ),
        };

    private static DataType Network(string name) =>
        name switch
        {
            "ip" => new DataType<IPAddress>(name, "an IP address", (text, _) => NetworkText.ParseAddress(text)),
            "mask" => new DataType<IPAddress>(name, "a network mask such as 255.255.255.0 or /24", (text, _) =>
                NetworkText.ParseMask(text)
            ),
            "mac" => new DataType<PhysicalAddress>(
                name,
                "a MAC address such as 00:1a:2b:3c:4d:5e",
                (text, _) => NetworkText.ParseMac(text),
                NetworkText.Format
            ),
            _ => new DataType<Uri>(
                "uri",
                "a URI such as https://example.com",
                (text, _) => NetworkText.ParseUri(text),
                value => value.OriginalString
            ),
        };

    private static DataType<string> PathType(string name, string expected, PathKind kind) =>
        new(name, expected, kind == PathKind.Any ? PathText.FileOrStream : PathText.Expand) { Paths = kind };

    private static bool ParseBool(string text) =>
        text.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "t" or "1" => true,
            "false" or "no" or "off" or "f" or "0" => false,
            _ => throw new FormatException(),
        };

    private static DateTimeOffset ParseMoment(string text, Surroundings surroundings)
    {
        var moment = DateTime.ParseExact(
            text,
            MomentFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.RoundtripKind
        );
        return moment.Kind == DateTimeKind.Unspecified
            ? new DateTimeOffset(moment, surroundings.Clock.LocalTimeZone.GetUtcOffset(moment))
            : DateTimeOffset.ParseExact(text, MomentFormats, CultureInfo.InvariantCulture, DateTimeStyles.None);
    }

    private static KeyValuePair<string, string> ParsePair(string text) =>
        text.Split('=', 2) switch
        {
            [{ Length: > 0 } key, var value] => new(key, value),
            _ => throw new FormatException(),
        };
}
