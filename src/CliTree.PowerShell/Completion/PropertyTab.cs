using System.Collections;
using System.Management.Automation.Language;
using CliTree.Parsing;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Scripts;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// Tab further down a pipeline that a tree feeds. PowerShell is shown an object like the command's results in place of
/// the call, and offers its properties wherever it would offer any. Nothing is run.
/// </summary>
internal static class PropertyTab
{
    private const string CustomStart = "[pscustomobject]@{";

    /// <summary>Null where no tree feeds the cursor's place, or nothing is known of its results.</summary>
    public static CommandCompletion? For(Ast script, int cursor, Hashtable? options)
    {
        var registry = TreeRegistry.Current!;
        var line = script.Extent.StartScriptPosition.GetFullScript();
        bool IsFeedingTree(Ast node) =>
            node is CommandAst command
            && Feeds(command, cursor, line)
            && registry.Behind(command.GetCommandName()) is not null;
        if (script.FindAll(IsFeedingTree, searchNestedScriptBlocks: true).LastOrDefault() is not CommandAst call)
        {
            return null;
        }

        try
        {
            var surroundings = PowerShellHost.SurroundingsOf(registry.Engine.SessionState);
            var root = new Inquiry(registry.Behind(call.GetCommandName())!, surroundings, Detail.Completion).Root();
            var node = Route.Find(root, TypedWords.At(call, call.Extent.EndOffset + 1)?.Before ?? []).OrThrow().Node;
            var standIn = Samples(node.Command).OfType<string>().ToList() switch
            {
                [] => null,
                [var only] => only,
                var several => $"@({string.Join("; ", several)})",
            };
            var answer = standIn is null
                ? null
                : new RespelledLine(line, call.Parent.Extent.StartOffset, call.Extent.EndOffset, standIn).Complete(
                    node,
                    cursor,
                    options
                );
            return answer is null ? null : Presentable(answer, standIn!);
        }
        catch (Exception failure) when (failure is not PipelineStoppedException)
        {
            // A run will say what is wrong.
            return null;
        }
    }

    // PowerShell adds the members of its own wrapper, and leaves a name such as %CPU unquoted.
    private static CommandCompletion Presentable(CommandCompletion answer, string standIn)
    {
        bool IsOfWrapper(CompletionResult match) =>
            match.ResultType == CompletionResultType.Property
            && standIn.StartsWith(CustomStart, StringComparison.Ordinal)
            && !standIn.Contains(Quoted(match.ListItemText), StringComparison.Ordinal)
            && typeof(PSObject).GetProperty(match.ListItemText) is not null;
        static CompletionResult WithQuotes(CompletionResult match) =>
            match.ResultType == CompletionResultType.Property
            && !match.ListItemText.All(letter => char.IsLetterOrDigit(letter) || letter == '_')
                ? new CompletionResult(Quoted(match.ListItemText), match.ListItemText, match.ResultType, match.ToolTip)
                : match;

        var matches = answer.CompletionMatches.Where(match => !IsOfWrapper(match)).Select(WithQuotes);
        return new CommandCompletion(new([.. matches]), -1, answer.ReplacementIndex, answer.ReplacementLength);
    }

    private static bool Feeds(CommandAst command, int cursor, string line)
    {
        if (
            command.Parent is not PipelineAst pipeline
            || pipeline.PipelineElements.IndexOf(command) is var at && at == pipeline.PipelineElements.Count - 1
        )
        {
            return false;
        }

        var end = pipeline.Extent.EndOffset;
        return cursor > pipeline.PipelineElements[at + 1].Extent.StartOffset
            && (cursor <= end || line.AsSpan(end..cursor).Trim(" \t").IsEmpty);
    }

    private static IEnumerable<string?> Samples(Command command)
    {
        var declared = command.OutputType?.GetProperties().Select(property => property.Name) ?? [];
        List<string> names = [.. declared, .. command.Output?.KnownProperties ?? []];
        if (names.Count > 0)
        {
            return [Custom(names)];
        }

        if (command.HostTarget is SessionCommandTarget { Command: CmdletInfo cmdlet })
        {
            return cmdlet.OutputType.Select(type => Named(type.Name));
        }

        var body = (command.HostTarget as PowerShellTarget)?.Body();
        var attributes = body?.ParamBlock?.Attributes.Where(attribute => ParamBlock.Is(attribute, "OutputType")) ?? [];
        return attributes
            .SelectMany(attribute => attribute.PositionalArguments)
            .Select(type => Sample(type, body!.Root()));
    }

    private static string? Sample(ExpressionAst type, ScriptBlockAst file)
    {
        var written = (type as TypeExpressionAst)?.TypeName.FullName
            ?? (type as StringConstantExpressionAst)?.Value
            ?? "";
        var name = written.TrimEnd('[', ']');

        // The script's own class does not exist until the script has run.
        var own = StandIn.TypesIn(file).Find(defined => defined.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        var properties = own?.Members.OfType<PropertyMemberAst>().Where(member => !member.IsHidden && !member.IsStatic);
        return properties is null ? Named(name) : Custom(properties.Select(member => member.Name));
    }

    private static string? Named(string name) =>
        name.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '_' or '+')
        && LanguagePrimitives.TryConvertTo<Type>(name, out _)
            ? $"[{name}]$null"
            : null;

    private static string? Custom(IEnumerable<string> names)
    {
        var entries = string.Join(
            "; ",
            names.Distinct(StringComparer.OrdinalIgnoreCase).Select(name => $"{Quoted(name)} = ''")
        );
        return entries.Length == 0 ? null : CustomStart + entries + "}";
    }

    private static string Quoted(string text) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
}
