using System.Text;

namespace CliTree.Text;

/// <summary>How names are respelled, and which known name a mistyped one is near.</summary>
internal static class Spelling
{
    private const int FurthestTypo = 2;

    /// <summary><c>DryRun</c> becomes <c>dry-run</c>, and <c>HTTPPort</c> <c>http-port</c>.</summary>
    public static string Kebab(string name)
    {
        var text = new StringBuilder(name.Length + 4);
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && StartsWord(name, i))
            {
                text.Append('-');
            }

            text.Append(name[i] == '_' ? '-' : char.ToLowerInvariant(name[i]));
        }

        return text.ToString();
    }

    /// <summary><c>db.dry-run</c> becomes <c>DB_DRY_RUN</c>.</summary>
    public static string VariableName(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToUpperInvariant(letter) : '_'));

    /// <summary>The names that start with the word or are within two edits of it, nearest first.</summary>
    public static IEnumerable<string> Near(string word, IEnumerable<string> names) =>
        from name in names.Distinct()
        let distance = Distance(word, name)
        where
            (distance <= FurthestTypo && distance < Math.Max(word.Length, name.Length))
            || (word.Length > 0 && name.StartsWith(word, StringComparison.OrdinalIgnoreCase))
        orderby distance
        select name;

    /// <summary>" Did you mean 'x'?" for the nearest name, or nothing.</summary>
    public static string Hint(string word, IEnumerable<string> names) =>
        Near(word, names).FirstOrDefault() is { } nearest ? $" Did you mean '{nearest}'?" : "";

    // A capital starts a word after a small letter or a digit, and also as the last of several capitals.
    private static bool StartsWord(string name, int at)
    {
        if (!char.IsUpper(name[at]) || !char.IsLetterOrDigit(name[at - 1]))
        {
            return false;
        }

        return !char.IsUpper(name[at - 1]) || (at + 1 < name.Length && char.IsLower(name[at + 1]));
    }

    // Swapped neighbours count as one edit. Anything past FurthestTypo is only known to be far.
    public static int Distance(string left, string right)
    {
        if (Math.Abs(left.Length - right.Length) > FurthestTypo)
        {
            return Math.Abs(left.Length - right.Length);
        }

        left = left.ToUpperInvariant();
        right = right.ToUpperInvariant();
        var older = new int[right.Length + 1];
        var previous = Enumerable.Range(0, right.Length + 1).ToArray();
        var row = new int[right.Length + 1];
        for (var i = 1; i <= left.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                var addedOrDropped = Math.Min(row[j - 1], previous[j]) + 1;
                var keptOrReplaced = previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                row[j] = Math.Min(addedOrDropped, keptOrReplaced);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous, row) = (previous, row, older);
        }

        return previous[right.Length];
    }
}
