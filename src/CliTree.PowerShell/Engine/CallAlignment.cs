using System.Collections;
using System.Management.Automation.Language;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// Recovers a call from its syntax tree and <c>$args</c> side by side. <c>$args</c> has lost <c>--</c>, what was quoted
/// and what belonged together; the tree restores those. Values always come from <c>$args</c>, so nothing is evaluated
/// twice.
/// </summary>
internal sealed class CallAlignment(object?[] arguments)
{
    // The hidden note that PowerShell puts on an element of $args that was a parameter.
    private const string ParameterMark = "<CommandParameterName>";

    private static readonly object Null = new();

    private readonly List<CallItem> items = [];
    private int next;

    // PowerShell moves the pairs of splatted dictionaries to the end of $args.
    private int nextPair;

    // The splatted lists that are still to come, and how many elements they have between them.
    private int lists;
    private int listed;

    public static List<CallItem> Items(CommandAst? syntax, object?[] arguments, SessionState caller)
    {
        // The hosting API has no statement, and gives every parameter a value.
        if (syntax is null)
        {
            return [.. Splatted(arguments, takesValue: _ => true)];
        }

        // Where a statement does not fit, only a colon says that a value follows.
        return new CallAlignment(arguments).Align(syntax, caller)
            ?? [.. Splatted(arguments, takesValue: flag => flag.EndsWith(':'))];
    }

    /// <summary>The parameters that a call gives with a colon, or in a splat.</summary>
    public static IEnumerable<string> FlagsWithValues(CommandAst syntax, SessionState caller) =>
        syntax.CommandElements.SelectMany(element =>
            (SplatOf(element, caller) ?? element) switch
            {
                CommandParameterAst { Argument: not null } named => [named.ErrorPosition.Text],
                IDictionary table => table.Keys.Cast<object>().Select(key => $"-{key}:"),
                object?[] list => Splatted(list, takesValue: flag => flag.EndsWith(':'))
                    .Where(item => item.IsFromDictionary)
                    .Select(item => item.Flag!),
                _ => [],
            }
        );

    // A splat is always a plain variable, so its value can be looked at.
    private static object? SplatOf(CommandElementAst element, SessionState caller) =>
        element is VariableExpressionAst { Splatted: true } splat
            ? LiveValues.Unwrap(caller.PSVariable.GetValue(splat.VariablePath.UserPath)) ?? Null
            : null;

    private static int Width(CommandElementAst element) =>
        element switch
        {
            VariableExpressionAst { Splatted: true } or CommandParameterAst { ParameterName: "-" } => 0,
            CommandParameterAst { Argument: not null } => 2,
            _ => 1,
        };

    private static IEnumerable<CallItem> Splatted(object?[] values, Func<string, bool> takesValue)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (
                values[i] is not PSObject { BaseObject: string flag } marked
                || marked.Properties[ParameterMark] is null
            )
            {
                yield return CallItem.Of(values[i]);
            }
            else if (takesValue(flag) && i + 1 < values.Length)
            {
                yield return CallItem.Of(values[++i]) with
                {
                    Flag = flag,
                    IsFromDictionary = true,
                };
            }
            else
            {
                yield return new CallItem { Flag = flag };
            }
        }
    }

    private List<CallItem>? Align(CommandAst syntax, SessionState caller)
    {
        var elements = syntax.CommandElements.Skip(1).ToList();
        var splats = elements.ConvertAll(element => SplatOf(element, caller));
        lists = splats.Count(splat => splat is not (null or IDictionary));
        nextPair = arguments.Length - splats.OfType<IDictionary>().Sum(table => table.Count * 2);
        listed = nextPair - elements.Sum(Width);

        // A null splat is one element. With any other count, its variable is out of sight, as behind a proxy function.
        if (listed < 0 || (lists == 0 && listed > 0) || (lists == 1 && listed != 1 && splats.Contains(Null)))
        {
            return null;
        }

        for (var i = 0; i < elements.Count; i++)
        {
            if (splats[i] is { } splat)
            {
                AddSplat(splat);
            }
            else
            {
                items.Add(Typed(elements[i]));
                next += Width(elements[i]);
            }
        }

        return items;
    }

    private void AddSplat(object splat)
    {
        if (splat is IDictionary table)
        {
            var end = nextPair + (table.Count * 2);
            items.AddRange(Splatted(arguments[nextPair..end], takesValue: _ => true));
            nextPair = end;
            return;
        }

        // The last list's length follows by subtraction, which also serves an enumerator that is now used up.
        lists--;
        var length = lists == 0 ? listed : Math.Min(listed, (splat as IEnumerable)?.Cast<object?>().Count() ?? 1);
        items.AddRange(Splatted(arguments[next..(next + length)], takesValue: _ => false));
        next += length;
        listed -= length;
    }

    private CallItem Typed(CommandElementAst element) =>
        element switch
        {
            CommandParameterAst { Argument: { } argument } named => CallItem.Of(arguments[next + 1], argument) with
            {
                Flag = named.ErrorPosition.Text,
                FlagPlace = named.Extent,
                IsSpaced = named.ErrorPosition.EndOffset != argument.Extent.StartOffset,
            },
            CommandParameterAst => new CallItem { Flag = element.Extent.Text, FlagPlace = element.Extent },
            _ => CallItem.Of(arguments[next], (ExpressionAst)element),
        };
}
