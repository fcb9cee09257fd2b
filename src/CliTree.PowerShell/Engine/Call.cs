using System.Management.Automation.Language;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// Builds a command as a syntax tree whose leaves are live values. No text is parsed, so none can turn into code,
/// and nothing is compiled. The command bears the user's own position, which is where its errors point.
/// </summary>
internal sealed class Call(object target)
{
    private static readonly IScriptExtent Nowhere = ExtentOf("");

    private readonly List<CommandElementAst> elements = [Constant(target)];

    public Call Value(object? value)
    {
        elements.Add(Constant(value));
        return this;
    }

    /// <summary>An argument that a program gets exactly: as if quoted, and for <c>--%</c> inside a list, where it is no marker.</summary>
    public void Literal(string text) =>
        elements.Add(
            text == "--%"
                ? Constant(new[] { text })
                : new StringConstantExpressionAst(Nowhere, text, StringConstantType.SingleQuoted)
        );

    public Call Parameter(string name, object? value) =>
        Add(
            new CallItem
            {
                Flag = $"-{name}:",
                HasValue = true,
                Value = value,
            }
        );

    public Call Add(CallItem item)
    {
        var value = item.HasValue ? Constant(item.Value) : null;
        var extent = item.Flag is null ? null : ExtentOf(item.Flag);
        elements.Add(extent is null ? value! : new CommandParameterAst(extent, item.ParameterName, value, extent));
        return this;
    }

    public SteppablePipeline ToPipeline(InvocationInfo place, bool dotSource = false)
    {
        var line = place.Line ?? "";
        var end = Math.Max(line.AsSpan().TrimEnd().Length + 1, place.OffsetInLine);
        var extent =
            place.OffsetInLine < 1
                ? Nowhere
                : new ScriptExtent(
                    new ScriptPosition(place.ScriptName, place.ScriptLineNumber, place.OffsetInLine, line),
                    new ScriptPosition(place.ScriptName, place.ScriptLineNumber, end, line)
                );
        var command = new CommandAst(extent, elements, dotSource ? TokenKind.Dot : TokenKind.Ampersand, null);
        return new ScriptBlockAst(
            Nowhere,
            null,
            new StatementBlockAst(Nowhere, [new PipelineAst(Nowhere, command)], null),
            isFilter: false
        )
            .GetScriptBlock()
            .GetSteppablePipeline(CommandOrigin.Internal);
    }

    private static ConstantExpressionAst Constant(object? value) => new(Nowhere, value);

    private static ScriptExtent ExtentOf(string text) =>
        new(new ScriptPosition(null, 1, 1, text), new ScriptPosition(null, 1, text.Length + 1, text));
}
