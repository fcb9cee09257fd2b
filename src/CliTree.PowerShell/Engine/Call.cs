using System.Management.Automation.Language;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// Builds a command as a syntax tree whose leaves are live values. No text is parsed, so none can turn into code,
/// and nothing is compiled. The command bears the user's own position, which is where its errors point.
/// </summary>
internal sealed class Call(object target)
{
    private readonly List<Func<CallSite, CommandElementAst>> elements = [];

    /// <summary>
    /// Whether the script runs as under <c>pwsh -File</c>: in the current scope, yet not as dot-sourced.
    /// </summary>
    public bool IsMainScript { get; init; }

    public Call Value(object? value) => Add(CallItem.Of(value));

    /// <summary>
    /// An argument that a program gets exactly: as if quoted, and for <c>--%</c> inside a list, where it is no marker.
    /// </summary>
    public void Literal(string text)
    {
        if (text == "--%")
        {
            Value(new[] { text });
            return;
        }

        elements.Add(site => new StringConstantExpressionAst(site.Of(null, ""), text, StringConstantType.SingleQuoted));
    }

    public Call Parameter(string name, object? value) => Add(CallItem.Of(value) with { Flag = $"-{name}:" });

    public Call Add(CallItem item)
    {
        elements.Add(site => Element(item, site));
        return this;
    }

    public SteppablePipeline ToPipeline(InvocationInfo place, bool dotSource = false)
    {
        var site = new CallSite(place);
        if (IsMainScript)
        {
            var main = Build(site, dotSource: true);
            if (PipelineInternals.TrySetInvocationName(main, (string)target))
            {
                return main;
            }

            main.Dispose();
        }

        return Build(site, dotSource);
    }

    private static CommandElementAst Element(CallItem item, CallSite site)
    {
        var value = item.HasValue ? new ConstantExpressionAst(site.Of(item.Syntax?.Extent, ""), item.Value) : null;
        if (item.Flag is null)
        {
            return value!;
        }

        var place = site.Of(item.FlagPlace, item.Flag);
        return new CommandParameterAst(place, item.ParameterName, value, place);
    }

    private SteppablePipeline Build(CallSite site, bool dotSource)
    {
        var all = new List<CommandElementAst> { Element(CallItem.Of(target), site) };
        foreach (var element in elements)
        {
            all.Add(element(site));
        }

        var command = new CommandAst(site.Whole, all, dotSource ? TokenKind.Dot : TokenKind.Ampersand, null);
        var statements = new StatementBlockAst(site.Whole, [new PipelineAst(site.Whole, command)], null);
        return new ScriptBlockAst(site.Whole, null, statements, isFilter: false)
            .GetScriptBlock()
            .GetSteppablePipeline(CommandOrigin.Internal);
    }
}
