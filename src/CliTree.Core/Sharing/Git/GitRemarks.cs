using System.Globalization;

namespace CliTree.Sharing;

/// <summary>What git writes to its standard error, sorted into progress and the last few messages.</summary>
internal sealed class GitRemarks
{
    private const int MostMessages = 8;

    private readonly Queue<string> messages = [];
    private volatile int percent = -1;

    /// <summary>How far git's current phase has come; null before it has said.</summary>
    public int? Percent => percent < 0 ? null : percent;

    public string Text
    {
        get
        {
            lock (messages)
            {
                return messages.Count > 0 ? string.Join('\n', messages) : "git ended without a message.";
            }
        }
    }

    public async Task ReadAll(StreamReader errors)
    {
        try
        {
            while (await errors.ReadLineAsync().ConfigureAwait(false) is { } line)
            {
                Take(line.Trim());
            }
        }
        catch (Exception failure) when (failure is IOException or ObjectDisposedException)
        {
            // Git has been ended.
        }
    }

    // "Receiving objects:  45% (9/20)"
    private static int? PercentIn(string line)
    {
        var end = line.IndexOf("% (", StringComparison.Ordinal);
        if (end < 0)
        {
            return null;
        }

        var digits = line[(line.LastIndexOf(' ', end) + 1)..end];
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    private void Take(string line)
    {
        if (PercentIn(line) is { } value)
        {
            percent = value;
            return;
        }

        if (line.Length == 0)
        {
            return;
        }

        lock (messages)
        {
            messages.Enqueue(line);
            if (messages.Count > MostMessages)
            {
                messages.Dequeue();
            }
        }
    }
}
