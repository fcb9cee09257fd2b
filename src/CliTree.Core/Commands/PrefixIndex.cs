namespace CliTree;

/// <summary>
/// Finds the items whose command's name or alias starts with a prefix, in any letter case, without visiting the others.
/// </summary>
internal sealed class PrefixIndex<T>
    where T : class
{
    private readonly string[] keys;
    private readonly T[] items;

    /// <param name="all">The items.</param>
    /// <param name="commandOf">An item's command.</param>
    /// <param name="onlyNameOf">The name of an item whose command is not made yet, and has no alias.</param>
    public PrefixIndex(IEnumerable<T> all, Func<T, Command?> commandOf, Func<T, string?>? onlyNameOf = null)
    {
        var keyList = new List<string>();
        var itemList = new List<T>();
        foreach (var item in all)
        {
            if (onlyNameOf?.Invoke(item) is { } name)
            {
                keyList.Add(name);
            }
            else if (commandOf(item) is { } command)
            {
                keyList.Add(command.Name);
                keyList.AddRange(command.Aliases);
            }

            while (itemList.Count < keyList.Count)
            {
                itemList.Add(item);
            }
        }

        keys = [.. keyList];
        items = [.. itemList];
        Array.Sort(keys, items, StringComparer.OrdinalIgnoreCase);
    }

    public HashSet<T> Starting(string prefix)
    {
        var at = Array.BinarySearch(keys, prefix, StringComparer.OrdinalIgnoreCase);
        at = at < 0 ? ~at : at;
        while (at > 0 && keys[at - 1].Equals(prefix, StringComparison.OrdinalIgnoreCase))
        {
            at--;
        }

        var found = new HashSet<T>();
        for (; at < keys.Length && keys[at].StartsWith(prefix, StringComparison.OrdinalIgnoreCase); at++)
        {
            found.Add(items[at]);
        }

        return found;
    }
}
