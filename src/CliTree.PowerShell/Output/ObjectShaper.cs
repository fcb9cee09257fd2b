using System.Collections.Specialized;
using System.Runtime.CompilerServices;
using CliTree.Data;

namespace CliTree.PowerShell.Output;

/// <summary>
/// Core's plain values as PowerShell's objects. It needs no runspace, so it can work on the thread that reads a
/// program.
/// </summary>
/// <param name="decorate">Applied to each record at the top, to give it a view.</param>
internal sealed class ObjectShaper(Action<PSObject>? decorate)
{
    private static readonly string[] Reserved = ["", "psobject", "psbase", "psadapted", "psextended", "pstypenames"];

    // The records of one stream mostly have the same keys, which then need checking only once.
    private DataRecord? lastChecked;

    public object? Shape(object? value)
    {
        var shaped = Nested(value);
        if (shaped is PSObject record)
        {
            decorate?.Invoke(record);
        }

        return shaped;
    }

    // This public constructor is newer than the reference assembly. It spares each object the growing of its table.
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PSObject WithRoomFor(int instanceMemberCapacity);

    private object? Nested(object? value) =>
        value switch
        {
            DataRecord record => FitsProperties(record) ? Custom(record) : Table(record),
            object?[] items => Array.ConvertAll(items, Nested),
            Configuration.ConfigEntry entry => Entry(entry),
            _ => value,
        };

    private Configuration.ConfigEntry Entry(Configuration.ConfigEntry entry)
    {
        foreach (var each in entry.Overridden.Append(entry))
        {
            each.Value = Nested(each.Value);
        }

        return entry;
    }

    private PSObject Custom(DataRecord record)
    {
        var custom = WithRoomFor(record.Count);
        var members = custom.Members;
        for (var i = 0; i < record.Count; i++)
        {
            members.Add(new PSNoteProperty(record.Pairs[i].Key, Nested(record.Pairs[i].Value)), preValidated: true);
        }

        return custom;
    }

    // Keys that differ only in case, or that PowerShell reserves, cannot be properties; a dictionary loses none of
    // them.
    private OrderedDictionary Table(DataRecord record)
    {
        var table = new OrderedDictionary(StringComparer.Ordinal);
        foreach (var (key, value) in record)
        {
            table[key] = Nested(value);
        }

        return table;
    }

    private bool FitsProperties(DataRecord record)
    {
        if (lastChecked is null || !HaveSameKeys(record, lastChecked))
        {
            var taken = new HashSet<string>(Reserved, StringComparer.OrdinalIgnoreCase);
            if (!record.Keys.All(taken.Add))
            {
                return false;
            }
        }

        lastChecked = record;
        return true;
    }

    private static bool HaveSameKeys(DataRecord left, DataRecord right)
    {
        var same = left.Count == right.Count;
        for (var i = 0; same && i < left.Count; i++)
        {
            same = left.Pairs[i].Key == right.Pairs[i].Key;
        }

        return same;
    }
}
