using System.Management.Automation.Language;
using System.Text;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// The typed line, as a direct call would have it: <c>acme db migrate --dry-run -E</c> becomes
/// <c>&amp; 'db/migrate.ps1' -DryRun -E</c>. The text around the cursor stays as it was typed.
/// </summary>
internal sealed class DirectLine
{
    private readonly StringBuilder text = new();
    private readonly TypedWords typed;
    private readonly FlagScope parameters;
    private readonly string source;
    private bool isPastSeparator;

    // How much of the source has been dealt with, and where the stretch of it that holds the cursor starts.
    private int copied;
    private int stretchStart;

    public DirectLine(TypedWords typed, Route route, string call, SessionState session)
    {
        this.typed = typed;
        parameters = FlagScope.OfParameters(route.Node.Command);
        source = InertText.Of(typed.Command, session);

        var inPlace = route.WordsInPlace(typed.Before);
        text.Append(source, 0, typed.Command.Extent.StartOffset).Append(call);
        foreach (var word in route.Words.SkipLast(inPlace))
        {
            text.Append(' ').Append(Spelled(word));
        }

        var elements = typed.Command.CommandElements;
        var lastName = typed.Before.Count - inPlace;
        copied = elements[lastName].Extent.EndOffset;
        foreach (var element in elements.Skip(lastName + 1))
        {
            RespellInPlace(element.Extent);
        }

        CopyUpTo(source.Length);
    }

    public string Text => text.ToString();

    public int Cursor { get; private set; } = -1;

    /// <summary>The same place in the typed line; null when it lies in text that was rewritten.</summary>
    public int? TypedOffset(int offset)
    {
        var mapped = offset - Cursor + typed.Cursor;
        return mapped >= stretchStart ? mapped : null;
    }

    private void RespellInPlace(IScriptExtent element)
    {
        if (Respelling(source[element.StartOffset..element.EndOffset]) is not var (length, flag))
        {
            return;
        }

        CopyUpTo(element.StartOffset);
        text.Append(flag);
        copied += length;
    }

    private void CopyUpTo(int end)
    {
        if (Cursor < 0 && typed.Cursor <= end)
        {
            Cursor = text.Length + typed.Cursor - copied;
            stretchStart = copied;
        }

        text.Append(source, copied, end - copied);
        copied = end;
    }

    private string Spelled(Word word)
    {
        var written = word.Origin is Ast { Extent: var element }
            ? source[element.StartOffset..element.EndOffset]
            : Written(word.Text);
        return Respelling(written) is var (length, flag) ? flag + written[length..] : written;
    }

    // A word of a shortcut: its flag stays a flag, and its value is quoted.
    private static string Written(string word)
    {
        var separator = word.StartsWith('-') ? word.AsSpan().IndexOfAny('=', ':') : -1;
        if (separator > 0)
        {
            return Quoting.Behind(word[..(separator + 1)], word[(separator + 1)..]);
        }

        return word == "--" ? word : Quoting.Quote(word, mayBeFlag: true);
    }

    /// <summary>
    /// For a word that starts with <c>--name</c> or <c>--name=</c>: that start's length, and PowerShell's.
    /// </summary>
    private (int Length, string Flag)? Respelling(string written)
    {
        isPastSeparator |= written == "--";
        if (isPastSeparator || !written.StartsWith("--", StringComparison.Ordinal))
        {
            return null;
        }

        var separator = written.AsSpan().IndexOfAny('=', ':');
        var start = separator < 0 ? written : written[..(separator + 1)];
        if (parameters.Read(new Word(start), wholeNamesOnly: true) is not [var use])
        {
            return null;
        }

        var ending = use.Value switch
        {
            null => "",

            // A colon with nothing after it would take the next word for the value.
            { Text: "" } when start == written && !use.Option.IsSwitch => " ",
            { Text: "" } => ":",
            _ => ":$false",
        };
        return (start.Length, $"-{use.Option.PowerShellName}{ending}");
    }
}
