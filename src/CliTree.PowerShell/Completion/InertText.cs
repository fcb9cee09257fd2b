using System.Collections;
using System.Management.Automation.Language;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// PowerShell's Tab evaluates the casts, operators and properties among a command's arguments, so that
/// <c>([IO.StreamWriter] 'x')</c> empties a file. This hides them from it, and leaves constants and variables.
/// </summary>
internal static class InertText
{
    /// <summary>
    /// The whole line, of the same length, with a call that is never made in place of each such argument.
    /// </summary>
    public static string Of(CommandAst command, SessionState session)
    {
        var script = command.Root();
        var text = script.Extent.StartScriptPosition.GetFullScript().ToCharArray();
        var arguments = script
            .FindAll(node => node is CommandAst, searchNestedScriptBlocks: true)
            .SelectMany(found => ((CommandAst)found).CommandElements.Skip(1))
            .Select(element => (element as CommandParameterAst)?.Argument ?? element);

        // The innermost go first, so that an argument around them covers them whole.
        foreach (var argument in arguments.Reverse())
        {
            var runsCode = argument.Find(node => RunsCode(node, session), searchNestedScriptBlocks: false) is not null;
            if (runsCode && argument is not ScriptBlockExpressionAst && !Holds(argument, command))
            {
                Hide(text.AsSpan(argument.Extent.StartOffset..argument.Extent.EndOffset));
            }
        }

        return new string(text);
    }

    private static void Hide(Span<char> argument)
    {
        argument.Fill('_');
        argument[0] = '(';
        argument[^1] = ')';
    }

    private static bool Holds(Ast outer, Ast inner) =>
        outer.Extent.StartOffset <= inner.Extent.StartOffset && inner.Extent.EndOffset <= outer.Extent.EndOffset;

    private static bool RunsCode(Ast node, SessionState session) =>
        node switch
        {
            ConvertExpressionAst or BinaryExpressionAst or UnaryExpressionAst => true,
            MemberExpressionAst or IndexExpressionAst => StoredValue(node, session) is null,
            _ => false,
        };

    /// <summary>
    /// The value of a variable, or of an entry or a note below it; null for whatever takes code to read.
    /// </summary>
    private static object? StoredValue(Ast node, SessionState session)
    {
        var value = node switch
        {
            VariableExpressionAst variable => session.PSVariable.GetValue(variable.VariablePath.UserPath),
            IndexExpressionAst { Index: ConstantExpressionAst key } index => Entry(
                StoredValue(index.Target, session),
                key.Value
            ),
            MemberExpressionAst { Static: false, Member: StringConstantExpressionAst key } member => Entry(
                StoredValue(member.Expression, session),
                key.Value
            ),
            _ => null,
        };
        return LiveValues.Unwrap(value);
    }

    private static object? Entry(object? owner, object key) =>
        (owner, key) switch
        {
            (IDictionary table, string name) => table[name],
            (IList list, int at) when at >= 0 && at < list.Count => list[at],
            (PSObject custom, string name) => (custom.Properties[name] as PSNoteProperty)?.Value,
            _ => null,
        };
}
