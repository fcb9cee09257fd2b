using System.Text.RegularExpressions;
using CliTree.Completion;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>Finds the notes of options and arguments that do not do what their author meant.</summary>
internal static partial class NoteCheck
{
    // Other tools have these notes; here the type says them.
    private static readonly string[] ForChoices = ["choices", "values", "enum", "possible values"];

    public static IEnumerable<Problem> Of(CommandNode node)
    {
        var command = node.Command;
        var source = command.Source ?? node.CommandLine;
        foreach (var parameter in command.IsParsed ? command.Options.Concat<Parameter>(command.Arguments) : [])
        {
            foreach (
                var note in TrailingNotes()
                    .Match(parameter.Summary ?? "")
                    .Groups["name"]
                    .Captures.Select(name => name.Value)
            )
            {
                if (Advice(note.ToLowerInvariant(), parameter) is { } advice)
                {
                    var message =
                        $"[{note}] of {parameter} in '{node.CommandLine}' is read as part of its description.{advice}";
                    yield return new Problem(Severity.Warning, "UnknownNote", source, message);
                }
            }

            if (
                ListedValues.ProgramOf(parameter, command) is { } lister
                && ProgramCheck.WhyUnstartable(lister, node.Inquiry.Surroundings) is { } failure
            )
            {
                var message = $"Tab has no values for {parameter} of '{node.CommandLine}': {failure.Message}";
                yield return new Problem(Severity.Warning, failure.Id, source, message);
            }
        }
    }

    private static string? Advice(string note, Parameter parameter)
    {
        var (own, others) =
            parameter is Option
                ? (Notation.OptionTags, Notation.ArgumentTags)
                : (Notation.ArgumentTags, Notation.OptionTags);
        if (own.Contains(note))
        {
            return note == "complete" ? null : " Notes count only at the end, after any text in brackets.";
        }

        if (others.Contains(note))
        {
            return $" That note is for {(parameter is Option ? "arguments" : "options")}.";
        }

        // A short word is within two letters of too many others.
        return Spelling
            .Near(note, [.. own, .. ForChoices])
            .FirstOrDefault(near => note.Length > 3 && near[0] == note[0]) switch
        {
            null => null,
            var near when ForChoices.Contains(near) => " Write the choices as its type, as in <dev|prod>.",
            var near => $" Did you mean [{near}]?",
        };
    }

    [GeneratedRegex(@"(\s*\[(?<name>[A-Za-z][A-Za-z ]*)([:=][^\]]*)?\])+$")]
    private static partial Regex TrailingNotes();
}
