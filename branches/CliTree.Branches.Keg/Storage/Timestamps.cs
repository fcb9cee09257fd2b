using System.Globalization;

namespace CliTree.Branches.Keg;

/// <summary>The two spellings of a time: keg's <c>2022-11-26 19:33:24Z</c> and tapper's RFC 3339.</summary>
internal static class Timestamps
{
    /// <summary>Reads either, to the second.</summary>
    public static DateTimeOffset? Parse(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.Length > 20 && text[19] == '.')
        {
            // Go writes nine digits, two more than .NET reads.
            text = string.Concat(text[..19], text[20..].TrimStart("0123456789"));
        }

        var form = text.Contains('T') ? "yyyy-MM-dd'T'HH:mm:ssK" : "yyyy-MM-dd HH:mm:ssK";
        return DateTimeOffset.TryParseExact(
            text,
            form,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        )
            ? time
            : null;
    }

    public static string Spaced(DateTimeOffset time) => time.ToString("u", CultureInfo.InvariantCulture);

    public static string Rfc3339(DateTimeOffset? time)
    {
        if (time is not { } known)
        {
            return "";
        }

        var zone = known.Offset == TimeSpan.Zero ? "Z" : known.ToString("zzz", CultureInfo.InvariantCulture);
        return known.ToString("s", CultureInfo.InvariantCulture) + zone;
    }
}
