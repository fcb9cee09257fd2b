namespace CliTree.Execution;

/// <summary>The words that Python prints in JSON, which has none of them: <c>NaN</c> and <c>Infinity</c>.</summary>
internal static class NonFiniteWords
{
    /// <summary>
    /// Overwrites each with a zero and blanks, so that every other byte keeps its place. Returns what stood at each
    /// offset.
    /// </summary>
    public static Dictionary<long, double> Replace(Span<byte> json)
    {
        var replaced = new Dictionary<long, double>();
        var inText = false;
        for (var at = 0; at < json.Length; at++)
        {
            if (json[at] == '"')
            {
                inText = !inText;
            }
            else if (inText && json[at] == '\\')
            {
                at++;
            }
            else if (!inText && StartsValue(json[..at]) && WordAt(json[at..]) is (var length, var value))
            {
                json.Slice(at, length).Fill((byte)' ');
                json[at] = (byte)'0';
                replaced[at] = value;
            }
        }

        return replaced;
    }

    // Otherwise the zero would join the digits ahead of it, and 1NaN would read as 10.
    private static bool StartsValue(ReadOnlySpan<byte> before) => before.IsEmpty || "[,: \t\r\n"u8.Contains(before[^1]);

    private static (int Length, double Value)? WordAt(ReadOnlySpan<byte> rest) =>
        rest switch
        {
            _ when rest.StartsWith("NaN"u8) => ("NaN".Length, double.NaN),
            _ when rest.StartsWith("Infinity"u8) => ("Infinity".Length, double.PositiveInfinity),
            _ when rest.StartsWith("-Infinity"u8) => ("-Infinity".Length, double.NegativeInfinity),
            _ => null,
        };
}
