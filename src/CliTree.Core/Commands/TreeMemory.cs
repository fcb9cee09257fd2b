namespace CliTree;

/// <summary>The caches that last as long as one tree. Each layer keeps its own here, known by its type.</summary>
internal sealed class TreeMemory
{
    private readonly Dictionary<Type, object> kept = [];

    public T Of<T>(Func<T> create)
        where T : class
    {
        lock (kept)
        {
            if (!kept.TryGetValue(typeof(T), out var known))
            {
                known = create();
                kept[typeof(T)] = known;
            }

            return (T)known;
        }
    }
}
