using System.Management.Automation.Internal;
using System.Management.Automation.Language;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// The arguments that PowerShell would give a program for some words of a call: lists spread, nulls dropped, wildcards
/// and <c>~</c> expanded unless quoted. Its oddities are kept on purpose, and a differential test holds the two
/// together.
/// </summary>
internal sealed class ProgramWords(SessionState session)
{
    private const string Verbatim = "--%";

    private readonly List<Word> words = [];
    private bool isVerbatim;

    public static List<Word> Of(IEnumerable<Word> call, SessionState session)
    {
        var builder = new ProgramWords(session);
        foreach (var word in call)
        {
            if (word.Origin is CallItem item)
            {
                builder.Add(item);
            }
            else
            {
                // A shortcut's words, and those of a cmdlet's -ArgumentList, are meant as they stand.
                builder.words.AddRange((word.Items ?? [word]).Select(literal => new Word(literal.Text)));
            }
        }

        return builder.words;
    }

    // Space outside double quotes.
    private static bool HasGap(string text)
    {
        var quoted = false;
        for (var i = 0; i < text.Length; i++)
        {
            quoted ^= text[i] == '"' && (i == 0 || text[i - 1] != '\\');
            if (!quoted && char.IsWhiteSpace(text[i]))
            {
                return true;
            }
        }

        return false;
    }

    private void Add(CallItem item)
    {
        if (item.Flag is { } flag)
        {
            Expand(flag, item with { Syntax = null });
        }

        if (item.Value is Verbatim)
        {
            isVerbatim = true;
        }
        else if (item.Flag is null && LiveValues.Unwrap(item.Value) is ScriptBlock block)
        {
            // PowerShell has a protocol of its own for passing one to a program.
            words.Add(new Word(block.ToString()) { Value = block });
        }
        else if (item.HasValue && item.Value != AutomationNull.Value)
        {
            AddValues(item);
        }
    }

    private void AddValues(CallItem item)
    {
        var values = LanguagePrimitives.GetEnumerator(item.Value) ?? new[] { item.Value }.GetEnumerator();
        while (values.MoveNext())
        {
            var text = item.Syntax is ConstantExpressionAst { Value: not string } number
                ? number.Extent.Text
                : LiveValues.Text(values.Current);
            if (text.Length > 0 && isVerbatim)
            {
                words.AddRange(
                    Environment
                        .ExpandEnvironmentVariables(text)
                        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                        .Select(part => new Word(part))
                );
            }
            else if (text.Length == 0 || HasGap(text))
            {
                Emit(values.Current is null ? null : text, item);
            }
            else if (item.Syntax is ArrayLiteralAst literal)
            {
                // A comma list travels as it was typed.
                Array.ForEach(literal.Extent.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries), part =>
                    Expand(part, item)
                );
                return;
            }
            else
            {
                Expand(text, item);
            }
        }
    }

    private void Expand(string text, CallItem item)
    {
        var expanded = item.IsQuoted ? [text] : Expansion(text);
        foreach (var one in expanded)
        {
            Emit(one, item);
        }
    }

    private List<string> Expansion(string text)
    {
        if (!OperatingSystem.IsWindows() && WildcardPattern.ContainsWildcardCharacters(text))
        {
            return Matches(text) ?? [text];
        }

        var isInHome = text is "~" or ['~', '/', ..] || (OperatingSystem.IsWindows() && text is ['~', '\\', ..]);
        return [isInHome ? session.Provider.GetOne("FileSystem").Home + text[1..] : text];
    }

    private List<string>? Matches(string pattern)
    {
        var here = session.Path.CurrentLocation;
        if (here.Provider.Name != "FileSystem")
        {
            return null;
        }

        try
        {
            var found = session.InvokeProvider.ChildItem.Get(pattern, recurse: false);
            var paths = found.Select(match => match.BaseObject).OfType<FileSystemInfo>().Select(file => file.FullName);
            if (pattern[0] is not ('~' or '/'))
            {
                paths = paths.Select(path => session.Path.NormalizeRelativePath(path, here.ProviderPath));
            }

            List<string> matches = [.. paths];
            return matches.Count > 0 && matches.Count == found.Count ? matches : null;
        }
        catch (Exception failure) when (failure is not PipelineStoppedException)
        {
            return null;
        }
    }

    private void Emit(string? text, CallItem item)
    {
        if (text is null)
        {
            return;
        }

        if (item.Flag is not [.., ':'] flag)
        {
            words.Add(new Word(text));
        }
        else if (text != flag)
        {
            words.AddRange(item.IsSpaced ? [new Word(flag), new Word(text)] : [new Word(flag + text)]);
        }
    }
}
