using System.Collections;
using System.Management.Automation.Language;

namespace CliTree.PowerShell.Engine;

/// <summary>A call's arguments, and live values, as Core's words.</summary>
internal static class CallWords
{
    // A loop calls with the same statement again and again.
    private static Parsed? last;

    public static CommandAst? Parse(string? statement)
    {
        if (string.IsNullOrEmpty(statement))
        {
            return null;
        }

        if (last is { } known && known.Statement == statement)
        {
            return known.Syntax;
        }

        var statements = Parser.ParseInput(statement, out _, out _).EndBlock?.Statements;
        var syntax = statements is [PipelineAst { PipelineElements: [CommandAst command] }] ? command : null;
        last = new Parsed(statement, syntax);
        return syntax;
    }

    public static List<Word> Read(CommandAst? syntax, object?[] arguments, SessionState caller) =>
        CallAlignment.Items(syntax, arguments, caller).ConvertAll(ToWord);

    /// <summary>
    /// A cmdlet's remaining arguments. PowerShell hands over <c>-Name:value</c>, typed or splatted, as two of them.
    /// </summary>
    public static IEnumerable<Word> Remaining(object?[] values, PSCmdlet cmdlet)
    {
        var syntax = Parse(new CallSite(cmdlet.MyInvocation).Whole.Text);
        var flags = syntax is null ? [] : CallAlignment.FlagsWithValues(syntax, cmdlet.SessionState).ToList();
        for (var i = 0; i < values.Length; i++)
        {
            if (LiveValues.Unwrap(values[i]) is string flag && i + 1 < values.Length && flags.Remove(flag))
            {
                yield return ToWord(CallItem.Of(values[++i]) with { Flag = flag });
            }
            else if (values[i] is not null)
            {
                yield return Of(values[i]);
            }
        }
    }

    /// <summary>A value as a word. Text stays text; anything else also stays alive for an embedded command.</summary>
    public static Word Of(object? value)
    {
        var live = LiveValues.Unwrap(value);
        return live switch
        {
            null or string => new Word((string?)live ?? ""),
            IList list => new Word(string.Join(',', list.Cast<object?>().Select(LiveValues.Text)))
            {
                Value = live,
                Items = [.. list.Cast<object?>().Select(Of)],
            },
            PathInfo place => new Word(LiveValues.PathOf(place)!) { Value = live },
            DateTime or DateTimeOffset => new Word(((IFormattable)live).ToString("o", null)) { Value = live },

            // Its text would use up an enumerator that the command is still to get.
            IEnumerable or IEnumerator => new Word(live.GetType().Name) { Value = live },
            _ => new Word(LiveValues.Text(value)) { Value = live },
        };
    }

    private static Word ToWord(CallItem item)
    {
        if (item.Flag is null)
        {
            return ValueOf(item) with { Quoted = item.IsQuoted, Origin = item };
        }

        if (!item.HasValue)
        {
            return new Word("-" + item.Flag[1..]) { Origin = item };
        }

        var value = ValueOf(item);
        return new Word($"-{item.ParameterName}:{value.Text}") { Attached = value, Origin = item };
    }

    private static Word ValueOf(CallItem item)
    {
        // A number that was typed is text, spelled as it was: 007, 1.10.
        if (item.Syntax is ConstantExpressionAst { Value: not string } number)
        {
            return new Word(number.Extent.Text);
        }

        var word = Of(item.Value);
        if (word.Items is not { } items)
        {
            return word;
        }

        return word with
        {
            Items = [.. items.Select(one => one with { Origin = CallItem.Of(one.Value ?? one.Text) })],
        };
    }

    private sealed record Parsed(string Statement, CommandAst? Syntax);
}
