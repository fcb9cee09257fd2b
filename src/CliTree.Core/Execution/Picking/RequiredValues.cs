using CliTree.Completion;
using CliTree.Configuration;
using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.Execution;

/// <summary>Finishes a line from a group down to a command, and asks for each value that a run would miss.</summary>
/// <param name="typed">The words that lead to the group.</param>
/// <param name="start">Where those words lead.</param>
/// <param name="chosen">The command.</param>
internal sealed class RequiredValues(IEnumerable<Word> typed, Route start, CommandNode chosen)
{
    private readonly List<Word> line = [.. typed];

    /// <exception cref="OperationCanceledException">The user left.</exception>
    public List<Word> FinishLine()
    {
        var options = chosen
            .OptionsInScope()
            .Where(option => !start.Flags.Exists(given => given.Option == option))
            .ToList();
        foreach (var step in chosen.Lineage.Skip(start.Node.Depth + 1))
        {
            var leading = Route.LeadingArguments(step.Parent!.Command);
            AskFor(leading.Where(argument => !start.Leading.Exists(given => given.Argument == argument)));

            // A program that parses its own words would be handed the flags that follow its name.
            AskFor(step == chosen ? options.Except(chosen.Command.Options) : []);
            line.Add(step.Name);
        }

        AskFor(options.Intersect(chosen.Command.Options));
        AskFor(chosen.Command.Arguments);
        return line;
    }

    private void AskFor(IEnumerable<Parameter> parameters)
    {
        foreach (var parameter in parameters.Where(IsMissing))
        {
            if (parameter is Option option)
            {
                line.Add(option.PowerShellName is { } name ? "-" + name : option.ToString());
            }

            var count = parameter is Option { IsSwitch: true } ? 0 : Math.Max((parameter as Argument)?.Least ?? 1, 1);
            for (var i = 0; i < count; i++)
            {
                line.Add(new Word(ValueOf(parameter)) { Quoted = true });
            }
        }
    }

    private bool IsMissing(Parameter parameter)
    {
        // A secret must reach neither the screen nor the history.
        var isRequired = parameter is { Required: true } or Argument { Least: > 0 };
        if (!isRequired || (parameter is Option option && Secrets.Covers(chosen, option)))
        {
            return false;
        }

        var configured = parameter is Option ? new Invocation(chosen, [], new LineReader(new Route(chosen))) : null;
        return Binder.Fallback(parameter, chosen, configured) is null;
    }

    private string ValueOf(Parameter parameter)
    {
        var choices = parameter.Type.Choices;
        var offered =
            choices.Count > 0
                ? Completions.Of(choices)
                : LineCompleter.Complete(chosen.Inquiry.ForTab().Root(), [.. line, ""]);
        var name = parameter is Option { PowerShellName: { } own } ? "-" + own : parameter.ToString();
        var prompt = new ListPrompt(
            $"{name}:",
            [.. offered.Candidates.Where(offer => offer.Kind == CandidateKind.Value)]
        )
        {
            IsOpen = choices.Count == 0,
            About = _ => [parameter.Summary, $"Usage: {UsageLine.Of(chosen)[0]}"],
            Refuse = text => RefusalOf(text, parameter, name),
        };
        return prompt.Ask().Text;
    }

    private string? RefusalOf(string text, Parameter parameter, string name)
    {
        try
        {
            _ = ValueReader.Read(parameter, [text], name, chosen.Inquiry.Surroundings);
            return null;
        }
        catch (UsageException refusal)
        {
            return refusal.Message;
        }
    }
}
