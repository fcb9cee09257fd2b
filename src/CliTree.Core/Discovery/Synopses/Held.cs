namespace CliTree.Discovery;

/// <summary>What a variable holds of the words that the script was called with.</summary>
internal abstract record Held;

/// <param name="Index">Its place among them, from zero. A flag that a loop has taken does not count.</param>
/// <param name="Added">What the script put in front of it, as in <c>x$1</c>.</param>
/// <param name="Removed">What the script took from its front, as in <c>${1#--}</c>.</param>
internal sealed record HeldWord(int Index, string Added = "", string Removed = "") : Held;

/// <summary>The letter that <c>getopts</c> found.</summary>
internal sealed record HeldLetter(string Letters) : Held;

/// <summary>The value that was given to a flag.</summary>
internal sealed record HeldValue(string Flag, List<Synopsis> Owners) : Held;

/// <summary>A list that has some things in front, and then the words from one place on, or nothing.</summary>
internal sealed record HeldList(Held?[] Front, int? From) : Held
{
    /// <summary>The word that stands for each of its words in a loop; null if it has none.</summary>
    public Held? AnyWord => At(Front.Length) ?? Array.Find(Front, held => held is HeldWord);

    /// <summary>The things in one list, with a list among them spread out, as a shell does.</summary>
    public static HeldList Of(List<Held?> items)
    {
        var at = items.FindIndex(held => held is HeldList);
        return at >= 0 && items[at] is HeldList rest
            ? new([.. items[..at], .. rest.Front], rest.From)
            : new([.. items], null);
    }

    public Held? At(int index)
    {
        if (index < Front.Length)
        {
            return Front.ElementAtOrDefault(index);
        }

        return From is { } from ? new HeldWord(from + index - Front.Length) : null;
    }

    public HeldList Skip(int count) => new([.. Front.Skip(count)], From + Math.Max(0, count - Front.Length));
}
