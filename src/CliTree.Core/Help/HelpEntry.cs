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
        var notes = NotesOf(label, parameter).Select(TerminalText.Line).ToArray();
        return new HelpEntry(TerminalText.Line(label), placeholders.Line(parameter.Summary) ?? "", notes);
    }

    private static IEnumerable<string> NotesOf(string label, Parameter parameter)
    {
        if (parameter is Argument && parameter.Type.Choices.Count > 0 && !label.Contains('|'))
        {
            yield return parameter.Type.Expected;
        }

        if (parameter is { Required: true } and not Argument)
        {
            yield return "required";
        }

        if (DefaultOf(parameter) is { } value)
        {
            yield return $"default: {value}";
        }

        if (parameter.Min is { } min)
        {
            yield return $"min: {min}";
        }

        if (parameter.Max is { } max)
        {
            yield return $"max: {max}";
        }

        if (parameter.EnvironmentVariables.Count > 0)
        {
            yield return $"env: {string.Join(", ", parameter.EnvironmentVariables)}";
        }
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
