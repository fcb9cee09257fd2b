namespace CliTree.Discovery;

/// <summary>Collects what follows <c>Usage:</c>, and tells a second usage from the first one's next line.</summary>
internal sealed class UsageLines
{
    private bool mayJoin;

    public List<string> Lines { get; } = [];

    /// <summary>Takes what stands on the line of the key itself.</summary>
    public void Start(string value)
    {
        mayJoin = value.Length > 0;
        if (mayJoin)
        {
            Lines.Add(value);
        }
    }

    /// <summary>Takes a later line, unless that ends the usage: it is not indented, or explains an option.</summary>
    public bool TryContinue(string line)
    {
        var text = line.Trim();
        if (text.Length == 0 || !char.IsWhiteSpace(line[0]) || (mayJoin && ExplainsWord(text)))
        {
            return false;
        }

        if (mayJoin && (Lines[^1].EndsWith(" \\", StringComparison.Ordinal) || IsMoreWords(text)))
        {
            Lines[^1] = $"{Lines[^1].TrimEnd('\\').TrimEnd()} {text}";
        }
        else
        {
            Start(text);
        }

        return true;
    }

    // "-v  be verbose", "-v: be verbose", "-v be verbose"
    private static bool ExplainsWord(string text)
    {
        if (text[0] is not ('-' or '<'))
        {
            return false;
        }

        var words = text.Split(' ', '\t');
        var plainWords = words.Count(word => word.Length > 1 && word.Skip(1).All(char.IsLower) && word[0] != '-');
        return words.Contains("") || text.Contains('\t') || words[0].EndsWith(':') || plainWords > 1;
    }

    private static bool IsMoreWords(string text)
    {
        var word = text.Split(' ')[0].TrimEnd('.');
        var isPlaceholder = word.Length > 1 && word.All(letter => char.IsAsciiLetterUpper(letter) || letter == '_');
        return isPlaceholder || text[0] is '[' or '<' or '(' or '{' or '|' or '-';
    }
}
