namespace CliTree.Storage;

/// <summary>
/// Writes values as bytes, or reads them back. Each method takes a value and returns one: writing returns what it was
/// given, and reading ignores that. So one list of fields serves both ways, and the two cannot drift apart.
/// </summary>
internal readonly struct Archive
{
    private readonly BinaryWriter? writer;
    private readonly BinaryReader? reader;

    private Archive(BinaryWriter? writer, BinaryReader? reader)
    {
        this.writer = writer;
        this.reader = reader;
    }

    public bool IsReading => reader is not null;

    public static byte[] Write(Action<Archive> fields)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        fields(new Archive(writer, null));
        return bytes.ToArray();
    }

    public static Archive Reading(ArraySegment<byte> bytes)
    {
        var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false, publiclyVisible: true);
        return new Archive(null, new BinaryReader(stream));
    }

    public bool Flag(bool value)
    {
        writer?.Write(value);
        return reader?.ReadBoolean() ?? value;
    }

    public long Number(long value)
    {
        writer?.Write7BitEncodedInt64(value);
        return reader?.Read7BitEncodedInt64() ?? value;
    }

    public int Number(int value) => (int)Number((long)value);

    public int? OptionalNumber(int? value) => Flag(value is not null) ? Number(value ?? 0) : null;

    public string Text(string value)
    {
        writer?.Write(value);
        return reader?.ReadString() ?? value;
    }

    public string? OptionalText(string? value) => Flag(value is not null) ? Text(value ?? "") : null;

    public IReadOnlyList<string> Texts(IReadOnlyList<string> values) =>
        List(values, static (archive, value) => archive.Text(value ?? ""));

    /// <summary>Reading copies nothing, so a part that may never be needed costs little to pass over.</summary>
    public ArraySegment<byte> Bytes(ArraySegment<byte> value)
    {
        var count = Number(value.Count);
        if (reader is null)
        {
            writer!.Write(value);
            return value;
        }

        var stream = (MemoryStream)reader.BaseStream;
        stream.TryGetBuffer(out var all);
        var part = all.Slice((int)stream.Position, count);
        stream.Position += count;
        return part;
    }

    /// <summary>When reading, <paramref name="fields"/> is given null.</summary>
    public T? Optional<T>(T? value, Func<Archive, T?, T> fields)
        where T : class => Flag(value is not null) ? fields(this, IsReading ? null : value) : null;

    /// <summary>When reading, <paramref name="fields"/> is given null for each item.</summary>
    public IReadOnlyList<T> List<T>(IReadOnlyList<T> values, Func<Archive, T?, T> fields)
        where T : class
    {
        var count = Number(values.Count);
        var items = count == 0 ? [] : new T[count];
        for (var i = 0; i < count; i++)
        {
            items[i] = fields(this, IsReading ? null : values[i]);
        }

        return items;
    }
}
