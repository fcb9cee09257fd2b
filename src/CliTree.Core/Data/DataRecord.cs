using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace CliTree.Data;

/// <summary>A map read from a document: its keys are case-sensitive and keep their order.</summary>
/// <param name="pairs">The entries, with no key twice. The list is kept, not copied.</param>
[SuppressMessage("Naming", "CA1710", Justification = "Users see it as a record; that it can be searched comes second.")]
public sealed class DataRecord(IReadOnlyList<KeyValuePair<string, object?>> pairs)
    : IReadOnlyDictionary<string, object?>
{
    // Up to this size, looking at every key is quicker than hashing them.
    internal const int Small = 16;

    private Dictionary<string, object?>? index;

    /// <summary>The entries in order.</summary>
    public IReadOnlyList<KeyValuePair<string, object?>> Pairs => pairs;

    /// <inheritdoc/>
    public int Count => pairs.Count;

    /// <inheritdoc/>
    public IEnumerable<string> Keys => pairs.Select(pair => pair.Key);

    /// <inheritdoc/>
    public IEnumerable<object?> Values => pairs.Select(pair => pair.Value);

    /// <inheritdoc/>
    public object? this[string key]
    {
        get
        {
            if (!TryGetValue(key, out var value))
            {
                throw new KeyNotFoundException($"There is no key '{key}'.");
            }

            return value;
        }
    }

    /// <inheritdoc/>
    public bool ContainsKey(string key) => TryGetValue(key, out _);

    /// <inheritdoc/>
    public bool TryGetValue(string key, out object? value)
    {
        if (pairs.Count > Small)
        {
            return (index ??= new Dictionary<string, object?>(pairs)).TryGetValue(key, out value);
        }

        for (var i = 0; i < pairs.Count; i++)
        {
            if (pairs[i].Key == key)
            {
                value = pairs[i].Value;
                return true;
            }
        }

        value = null;
        return false;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator() => pairs.GetEnumerator();

    /// <summary>The record as one line of JSON.</summary>
    public override string ToString() => JsonValues.ToText(this, indented: false);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
