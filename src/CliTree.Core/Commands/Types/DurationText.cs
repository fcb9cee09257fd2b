using System.Globalization;
using System.Text;

namespace CliTree.Parsing;

/// <summary>
/// Durations as Go writes them (<c>1h30m</c>, plus <c>d</c> for days) or as .NET does (<c>01:30:00</c>).
/// </summary>
internal static class DurationText
{
    private static readonly (string Name, decimal Ticks)[] Units =
    [
        ("d", TimeSpan.TicksPerDay),
        ("h", TimeSpan.TicksPerHour),
        ("m", TimeSpan.TicksPerMinute),
        ("s", TimeSpan.TicksPerSecond),
        ("ms", TimeSpan.TicksPerMillisecond),
        ("us", 10),
        ("ns", 0.01m),
    ];

    public static TimeSpan Parse(string text)
    {
        if (text.Contains(':'))
        {
            return TimeSpan.ParseExact(text, "c", CultureInfo.InvariantCulture);
        }

        var rest = text.AsSpan(text.StartsWith('-') || text.StartsWith('+') ? 1 : 0);
        if (rest is "0")
        {
            return TimeSpan.Zero;
        }

        decimal ticks = 0;
        do
        {
            var digits = rest.IndexOfAnyExcept("0123456789.");
            if (digits <= 0)
            {
                throw new FormatException();
            }

            var letters = rest[digits..].IndexOfAny("0123456789.") is >= 0 and var next ? next : rest.Length - digits;
            var unit = rest.Slice(digits, letters).ToString().Replace('µ', 'u');
            var size = Array.Find(Units, known => known.Name == unit).Ticks;
            if (size == 0)
            {
                throw new FormatException();
            }

            ticks += decimal.Parse(rest[..digits], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture) * size;
            rest = rest[(digits + letters)..];
        } while (!rest.IsEmpty);

        return new TimeSpan((long)(text[0] == '-' ? -ticks : ticks));
    }

    public static string Format(TimeSpan duration)
    {
        var text = new StringBuilder(duration < TimeSpan.Zero ? "-" : "");
        var rest = Math.Abs((decimal)duration.Ticks);
        foreach (var (name, ticks) in Units)
        {
            if (rest >= ticks)
            {
                text.Append(CultureInfo.InvariantCulture, $"{decimal.Floor(rest / ticks)}{name}");
                rest %= ticks;
            }
        }

        return text.Length > 0 ? text.ToString() : "0s";
    }
}
