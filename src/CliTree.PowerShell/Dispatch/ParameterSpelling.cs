using System.Collections;
using System.Management.Automation.Language;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// Turns the words of a command that PowerShell binds into the elements of a direct call. What was typed as PowerShell
/// passes as it is. <c>--dry-run</c>, and the flags that other shells hand over as text, become parameters.
/// </summary>
internal sealed class ParameterSpelling(Invocation invocation, bool isLauncher)
{
    private readonly FlagScope scope = FlagScope.OfParameters(invocation.Command.Command);
    private readonly FileArguments? file = isLauncher ? new FileArguments(invocation) : null;
    private readonly List<CallItem> items = [];

    // Where each list that was respelled stands, so that its flag can be repeated.
    private readonly Dictionary<Option, int> lists = [];
    private bool isPastSeparator;

    public Option? OptionOf(CallItem item) =>
        scope.Read(new Word("-" + item.ParameterName)) is [var use] ? use.Option : null;

    public List<CallItem> Items()
    {
        var words = invocation.Words;
        for (var i = 0; i < words.Count; i++)
        {
            if (UseIn(words[i]) is not { } use)
            {
                items.Add(Unchanged(words[i]));
                continue;
            }

            var place = (words[i].Origin as CallItem)?.Syntax;
            var value = use.Value is null ? null : CallItem.Of(use.Value.Value ?? use.Value.Text, place);
            if (use.NeedsValue && i + 1 < words.Count && IsValue(words[i + 1]))
            {
                value = words[++i].Origin as CallItem ?? CallItem.Of(words[i].Value ?? words[i].Text);
            }

            Add(use.Option, value, place?.Extent);
        }

        return items;
    }

    /// <summary>
    /// The value as a <c>[bool]</c> takes it. PowerShell refuses the text "false", or takes it for true.
    /// </summary>
    public static object? TruthOf(object? value) =>
        LiveValues.Unwrap(value) is string text && DataTypes.Bool.TryParse(text.TrimStart('$'), null!, out var truth)
            ? truth
            : value;

    private static bool IsValue(Word word) =>
        word.Origin is CallItem item
            ? item.Flag is null && !IsOwnSpelling(word.Text, item.Syntax)
            : !word.IsDashed || FlagScope.ReadsAsValue(word);

    private static bool IsOwnSpelling(string text, ExpressionAst? syntax) =>
        text.StartsWith("--", StringComparison.Ordinal)
        && syntax is null or StringConstantExpressionAst or ExpandableStringExpressionAst
        && !CallItem.IsQuotedText(syntax);

    private static IEnumerable<object?> Elements(object? value) =>
        LiveValues.Unwrap(value) is IList list ? list.Cast<object?>() : [value];

    private FlagUse? UseIn(Word word)
    {
        if (isPastSeparator)
        {
            return null;
        }

        // A word with no origin was never typed, so PowerShell has not told its parameters from its values.
        if (word.Origin is not CallItem item)
        {
            return word.IsDashed ? Only(scope.Read(word)) : null;
        }

        if (item.Flag is not null)
        {
            return null;
        }

        if (item.Syntax is ArrayLiteralAst list)
        {
            return UseInList(word.Items!, list);
        }

        return word.IsDashed && IsOwnSpelling(word.Text, item.Syntax) ? Only(scope.Read(word, true)) : null;
    }

    // PowerShell reads --tag=a,b as a list whose first item holds the flag.
    private FlagUse? UseInList(IReadOnlyList<Word> list, ArrayLiteralAst syntax)
    {
        if (!list[0].IsDashed || !IsOwnSpelling(list[0].Text, syntax.Elements[0]))
        {
            return null;
        }

        if (Only(scope.Read(list[0], wholeNamesOnly: true)) is not { Value: { } first } use)
        {
            return null;
        }

        var values = list.Skip(1).Prepend(first).Select(word => word.Value ?? word.Text).ToArray();
        return use with { Value = CallWords.Of(values) };
    }

    private static FlagUse? Only(List<FlagUse>? uses) => uses is [var use] ? use : null;

    private CallItem Unchanged(Word word)
    {
        if (word.Origin is CallItem typed)
        {
            isPastSeparator |= typed.Flag == "--";
            return typed;
        }

        if (word.Text == "--" && !isPastSeparator)
        {
            isPastSeparator = true;
            return file?.Separator ?? new CallItem { Flag = "--" };
        }

        return (isPastSeparator ? null : file?.ItemOf(word)) ?? CallItem.Of(word.Value ?? word.Text);
    }

    private void Add(Option option, CallItem? value, IScriptExtent? place)
    {
        if (value is null)
        {
            items.Add(new CallItem { Flag = "-" + option.PowerShellName, FlagPlace = place });
            return;
        }

        var given = option.Type == DataTypes.Bool ? TruthOf(value.Value) : value.Value;
        if (option.Repeated && lists.TryGetValue(option, out var at))
        {
            items[at] = items[at] with { Value = Elements(items[at].Value).Concat(Elements(given)).ToArray() };
            return;
        }

        lists[option] = items.Count;
        items.Add(value with { Flag = $"-{option.PowerShellName}:", FlagPlace = place, Value = given });
    }
}
