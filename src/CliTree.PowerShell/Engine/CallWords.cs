using System.Collections;
using System.Management.Automation.Language;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// Recovers a call from its syntax tree and <c>$args</c> side by side. <c>$args</c> has lost <c>--</c>, what was quoted and what belonged
/// together; the tree restores those. Values always come from <c>$args</c>, so nothing is evaluated twice.
/// </summary>
internal static class CallWords
{
    // The hidden note that PowerShell puts on an element of $args that was a parameter.
    private const string ParameterMark = "<CommandParameterName>";

    private static readonly object Null = new();

    public static CommandAst? Parse(string? statement) =>
        string.IsNullOrEmpty(statement) ? null
        : Parser.ParseInput(statement, out _, out _).EndBlock?.Statements
            is [PipelineAst { PipelineElements: [CommandAst command] }]
            ? command
        : null;

    /// <summary>The hosting API has no statement, and gives every parameter a value. Where a statement does not fit, only a colon says that one follows.</summary>
    public static List<Word> Read(CommandAst? syntax, object?[] arguments, SessionState caller) =>
        (
            syntax is null
                ? [.. Splatted(arguments, takesValue: _ => true)]
                : Align(syntax, arguments, caller) ?? [.. Splatted(arguments, takesValue: flag => flag.EndsWith(':'))]
        ).ConvertAll(ToWord);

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
            DateTime or DateTimeOffset => new Word(((IFormattable)live).ToString("o", null)) { Value = live },

            // Its text would use up an enumerator that the command is still to get.
            IEnumerable or IEnumerator => new Word(live.GetType().Name) { Value = live },
            _ => new Word(LiveValues.Text(value)) { Value = live },
        };
    }

    private static Word ToWord(CallItem item)
    {
        // A number that was typed is text, spelled as it was: 007, 1.10.
        var value =
            !item.HasValue ? null
            : item.Syntax is ConstantExpressionAst { Value: not string } number ? new Word(number.Extent.Text)
            : Of(item.Value);
        value = value?.Items is { } items
            ? value with
            {
                Items = [.. items.Select(one => one with { Origin = CallItem.Of(one.Value ?? one.Text) })],
            }
            : value;
        return item.Flag is null
            ? value! with
            {
                Quoted = item.IsQuoted,
                Origin = item,
            }
            : new Word(value is null ? "-" + item.Flag[1..] : $"-{item.ParameterName}:{value.Text}")
            {
                Attached = value,
                Origin = item,
            };
    }

    private static List<CallItem>? Align(CommandAst syntax, object?[] arguments, SessionState caller)
    {
        // A splat is always a plain variable, so its value can be looked at. PowerShell moves the pairs of dictionaries to the end of $args.
        var elements = syntax.CommandElements.Skip(1).ToList();
        var sources = elements.ConvertAll(element =>
            element is VariableExpressionAst { Splatted: true } splat
                ? LiveValues.Unwrap(caller.PSVariable.GetValue(splat.VariablePath.UserPath)) ?? Null
                : null
        );
        var lists = sources.Count(source => source is not (null or IDictionary));
        var pairsAt = arguments.Length - sources.OfType<IDictionary>().Sum(table => table.Count * 2);
        var listed =
            pairsAt
            - elements.Sum(element =>
                element switch
                {
                    VariableExpressionAst { Splatted: true } or CommandParameterAst { ParameterName: "-" } => 0,
                    CommandParameterAst { Argument: not null } => 2,
                    _ => 1,
                }
            );
        var (items, at) = (new List<CallItem>(), 0);

        // A null splat is one element. With any other count, its variable is out of sight, as behind a proxy function.
        if (listed < 0 || (lists == 0 && listed > 0) || (lists == 1 && listed != 1 && sources.Contains(Null)))
        {
            return null;
        }

        foreach (var (element, source) in elements.Zip(sources))
        {
            if (source is IDictionary table)
            {
                items.AddRange(Splatted(arguments[pairsAt..(pairsAt += table.Count * 2)], takesValue: _ => true));
            }
            else if (source is not null)
            {
                // The last list's length follows by subtraction, which also serves an enumerator that is now used up.
                var length =
                    --lists == 0
                        ? listed
                        : Math.Min(listed, source is IEnumerable list ? list.Cast<object?>().Count() : 1);
                items.AddRange(Splatted(arguments[at..(at += length)], takesValue: _ => false));
                listed -= length;
            }
            else if (element is CommandParameterAst { Argument: { } argument } named)
            {
                items.Add(
                    CallItem.Of(arguments[at + 1], argument) with
                    {
                        Flag = named.ErrorPosition.Text,
                        IsSpaced = named.ErrorPosition.EndOffset != argument.Extent.StartOffset,
                    }
                );
                at += 2;
            }
            else if (element is CommandParameterAst parameter)
            {
                items.Add(new CallItem { Flag = parameter.Extent.Text });
                at += parameter.ParameterName == "-" ? 0 : 1;
            }
            else
            {
                items.Add(CallItem.Of(arguments[at++], (ExpressionAst)element));
            }
        }

        return items;
    }

    private static IEnumerable<CallItem> Splatted(object?[] values, Func<string, bool> takesValue)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var flag =
                values[i] is PSObject { BaseObject: string text } marked && marked.Properties[ParameterMark] is not null
                    ? text
                    : null;
            yield return flag is null ? CallItem.Of(values[i])
            : takesValue(flag) && i + 1 < values.Length
                ? CallItem.Of(values[++i]) with
                {
                    Flag = flag,
                    IsFromDictionary = true,
                }
            : new CallItem { Flag = flag };
        }
    }
}
