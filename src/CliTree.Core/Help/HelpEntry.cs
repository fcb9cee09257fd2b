using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Help;

/// <summary>One option, argument, setting or variable on a help page.</summary>
/// <param name="Label">How it is written.</param>
/// <param name="Summary">What it is for.</param>
/// <param name="Notes">Its default, bounds and variables, such as <c>default: dev</c>.</param>
public sealed record HelpEntry(string Label, string Summary, IReadOnlyList<string> Notes)
{
    /// <summary>The summary, then each note in brackets.</summary>
    public string Text => string.Join(' ', Notes.Select(note => $"[{note}]").Prepend(Summary)).Trim();

    internal static HelpEntry Of(string label, Parameter parameter, Placeholders placeholders)
    {
        string?[] notes =
        [
            parameter is Argument && parameter.Type.Choices.Count > 0 && !label.Contains('|')
                ? parameter.Type.Expected
                : null,
            parameter is { Required: true } and not Argument ? "required" : null,
            DefaultOf(parameter) is { } value ? $"default: {value}" : null,
            parameter.Min is { } min ? $"min: {min}" : null,
            parameter.Max is { } max ? $"max: {max}" : null,
            parameter.EnvironmentVariables.Count > 0
                ? $"env: {string.Join(", ", parameter.EnvironmentVariables)}"
                : null,
        ];
        return new HelpEntry(
            TerminalText.Line(label),
            placeholders.Line(parameter.Summary) ?? "",
            notes.OfType<string>().Select(TerminalText.Line).ToArray()
        );
    }

    private static string? DefaultOf(Parameter parameter) =>
        parameter switch
        {
            Setting { Secret: true } => null,
            Setting { DefaultNode: DataScalar scalar } => scalar.Text,
            Setting { DefaultNode: { } nested } => JsonValues.ToText(nested.ToValue(), indented: false),
            _ => parameter.Default,
        };
}
