using System.Management.Automation.Language;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Dispatch;

/// <summary>The call of a script, a function or a script block.</summary>
internal static class ScriptCall
{
    /// <summary>For a target that PowerShell binds: the words as they were typed, with <c>--dry-run</c> respelled as the parameter that it names.</summary>
    public static Call AsTyped(object target, Invocation invocation, bool hasInput)
    {
        var options = invocation.Command.Command.Options.Where(option => option.PowerShellName is not null).ToList();
        var scope = new FlagScope(options);
        var (items, pastSeparator) = (new List<CallItem>(), false);
        foreach (var word in invocation.Words)
        {
            var item =
                word.Origin as CallItem
                ?? (
                    word.Text == "--" && !pastSeparator
                        ? new CallItem { Flag = "--" }
                        : CallItem.Of(word.Value ?? word.Text)
                );
            pastSeparator |= item.Flag == "--";

            // A word with no origin was never typed, so PowerShell has not told its parameters from its values.
            var mayBeFlag =
                item.Flag is null
                && !pastSeparator
                && !item.IsQuoted
                && word.IsDashed
                && (
                    word.Origin is null
                    || (
                        word.Text[1] == '-'
                        && item.Syntax is null or StringConstantExpressionAst or ExpandableStringExpressionAst
                    )
                );
            items.Add(
                mayBeFlag && scope.Read(word, wholeNamesOnly: word.Origin is not null) is [var use]
                    ? Respell(use)
                    : item
            );
        }

        // As in PowerShell, a dictionary's pairs go last, and give way to a parameter that is also typed.
        var typed = items
            .Where(item => item is { Flag: not (null or "--"), IsFromDictionary: false })
            .Select(Named)
            .OfType<Option>()
            .ToList();
        var call = new Call(target);
        ConfiguredParameters.AddTo(
            call,
            invocation,
            [.. items.Where(item => item.Flag is not (null or "--")).Select(Named)],
            hasInput
        );
        items
            .Where(item => !item.IsFromDictionary || !typed.Contains(Named(item)!))
            .OrderBy(item => item.IsFromDictionary)
            .ToList()
            .ForEach(item => call.Add(item));
        return call;

        Option? Named(CallItem item) => scope.Read(new Word("-" + item.ParameterName)) is [var use] ? use.Option : null;
    }

    /// <summary>For an action: each parsed value to the parameter of its name, and the undeclared words to <c>$args</c>.</summary>
    public static Call FromValues(ScriptAction action, Invocation invocation)
    {
        var call = new Call(action.Block);
        foreach (var (declared, value) in invocation.Declared)
        {
            // The action's own default stays its own, so that $PSBoundParameters tells what was given.
            var isOwnDefault =
                declared is Option { PowerShellName: not null }
                && !invocation.WasGiven(declared)
                && (!invocation.Values.ContainsKey(declared) || declared.Type.Format(value) == declared.Default);
            if (!isOwnDefault && action.ParameterFor(declared) is { } name)
            {
                call.Parameter(name, value);
            }
        }

        foreach (
            var rest in invocation
                .Command.Command.Arguments.Where(argument => argument.IsImplied && action.TakesArgs)
                .SelectMany(argument => invocation.Values.GetValueOrDefault(argument) as object[] ?? [])
        )
        {
            call.Value(rest);
        }

        return call;
    }

    private static CallItem Respell(FlagUse use)
    {
        var flag = "-" + use.Option.PowerShellName;
        if (use.Value is not { } given)
        {
            return new CallItem { Flag = flag };
        }

        // PowerShell would refuse the text "false" for a switch, or take it for true.
        var isTruth = use.Option.Type == DataTypes.Bool;
        var value =
            isTruth && DataTypes.Bool.TryParse(given.Text.TrimStart('$'), null!, out var truth)
                ? truth
                : given.Value ?? given.Text;
        return CallItem.Of(value) with { Flag = flag + ":" };
    }
}
