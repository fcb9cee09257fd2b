using CliTree.Discovery;

namespace CliTree.Tests.Discovery;

/// <summary>Writes a script's model as text: a line for each statement, then one for each comment.</summary>
internal static class ScriptOutline
{
    public static string Of(Script script)
    {
        var comments = script.Comments.Select(comment =>
            $"{comment.Line}: comment {comment.Marker} {Quoted(comment.Text)}"
        );
        return string.Join('\n', script.Top.Statements.Select(part => $"{part.Line}: {Of(part)}").Concat(comments));
    }

    private static string Of(Part part) => part.Key is { } key ? $"{key}: {Bare(part)}" : Bare(part);

    private static string Bare(Part part) =>
        part switch
        {
            Literal { IsFixed: false } literal => $"${Quoted(literal.Text)}{Listed("<", literal.Inner, ">")}",
            Literal literal => (literal.IsPattern ? "/" : "") + Quoted(literal.Text),
            Name name => name.Text,
            Symbol symbol => symbol.Text,
            Group { Bracket: '\0' } row => $"<{string.Join(' ', row.Items.Select(Of))}>",
            Group group => $"[{string.Join(", ", group.Items.Select(Of))}]",
            Assignment assignment => $"{assignment.Name} = {Of(assignment.Value)}",
            Call call => Called(call),
            _ => Opened((Block)part),
        };

    private static string Called(Call call)
    {
        var receiver = call.Receiver is null ? "" : $"{Of(call.Receiver)}.";
        var arguments = string.Join(", ", call.Arguments.Concat(call.Redirections).Select(Of));
        return $"{receiver}{call.Name}({arguments}){(call.Body is null ? "" : $" {Of(call.Body)}")}";
    }

    private static string Opened(Block block)
    {
        var parameters = block.Parameters.Select(each =>
            each.Default is null ? each.Name : $"{each.Name}={Of(each.Default)}"
        );
        string[] words =
        [
            .. block.Decorators.Select(decorator => $"@{Of(decorator)}"),
            block.Kind.ToString().ToUpperInvariant(),
            block.Name,
            block.Parameters.Count > 0 ? $"|{string.Join(", ", parameters)}|" : "",
            .. block.Head.Concat(block.Redirections).Select(Of),
            $"{{ {string.Join("; ", block.Statements.Select(Of))} }}",
        ];
        return string.Join(' ', words.Where(word => word.Length > 0));
    }

    private static string Listed(string opener, IReadOnlyList<Part> parts, string closer) =>
        parts.Count > 0 ? opener + string.Join(", ", parts.Select(Of)) + closer : "";

    private static string Quoted(string text) => $"'{text.Replace("\n", "⏎", StringComparison.Ordinal)}'";
}
