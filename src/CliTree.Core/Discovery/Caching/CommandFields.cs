using CliTree.Completion;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// The plain data of a command, as a cache keeps it. A test goes through every property of <see cref="Command"/>, and
/// fails for one that is neither kept here nor listed there as left out.
/// </summary>
internal static class CommandFields
{
    private static readonly Command Blank = new("");

    /// <summary>
    /// Tells these fields from those of another build. A new field changes the size of the sample; raise the first
    /// number for any other change.
    /// </summary>
    public static string Format
    {
        get
        {
            var option = new Option("--option") { Completer = Completions.Of(["value"]).Always };
            var sample = Blank with { Description = "", Options = [option], Arguments = [Argument.AnyWords()] };
            return $"2-{Archive.Write(archive => Pass(archive, sample, CompleterFields.Silent)).Length}";
        }
    }

    /// <summary>Whether <see cref="Pass"/> would drop nothing but what runs and describes it.</summary>
    public static bool AreEnoughFor(Command command) =>
        !command.HasChildren
        && command.Settings.Count + command.Variables.Count + command.Placeholders.Count + command.Environments.Count
            == 0
        && command is { Config: null, Initialize: null, Before: null, After: null, Action: null };

    /// <param name="archive">Where to write or read.</param>
    /// <param name="command">What to write; null when reading.</param>
    /// <param name="completers">Keeps the completers.</param>
    public static Command Pass(Archive archive, Command? command, CompleterFields completers)
    {
        command ??= Blank;
        var passed = new Command(archive.Text(command.Name), archive.OptionalText(command.Summary))
        {
            Text = CommandText.Pass(archive, command.Text),
            Aliases = archive.Texts(command.Aliases),
            Hidden = archive.Flag(command.Hidden),
            Tags = archive.Texts(command.Tags),
            Question = archive.OptionalText(command.Question),
            ReadOnly = archive.Flag(command.ReadOnly),
            AllowUnknown = archive.Flag(command.AllowUnknown),
            UsesConfig = archive.Texts(command.UsesConfig),
            Output = archive.Optional(command.Output, Output),
            JsonInput = archive.Flag(command.JsonInput),
            Completer = completers.Pass(archive, command.Completer),
            Source = archive.OptionalText(command.Source),
            Kind = (CommandKind)archive.Number((int)command.Kind),
            ParsesItself = archive.Flag(command.ParsesItself),
            IgnoresWords = archive.Flag(command.IgnoresWords),
            GivesWay = archive.Flag(command.GivesWay),
            OwnHelp = archive.OptionalText(command.OwnHelp),
            Caveats = archive.Texts(command.Caveats),
            Fault = archive.Optional(command.Fault, Fault),
        };
        var hasParameters = archive.Flag(command.HasParameters);
        return hasParameters ? ParameterFields.Pass(archive, command, passed, completers) : passed;
    }

    private static OutputRule Output(Archive archive, OutputRule? rule)
    {
        rule ??= new OutputRule(OutputFormat.Text);
        return new OutputRule((OutputFormat)archive.Number((int)rule.Format))
        {
            Select = archive.OptionalText(rule.Select),
            Columns = archive.Texts(rule.Columns),
            Pattern = archive.OptionalText(rule.Pattern),
            Header = archive.Texts(rule.Header),
        };
    }

    private static Problem Fault(Archive archive, Problem? fault)
    {
        fault ??= new Problem(Severity.Error, "", "", "");
        var severity = (Severity)archive.Number((int)fault.Severity);
        return new Problem(severity, archive.Text(fault.Id), archive.Text(fault.Source), archive.Text(fault.Message))
        {
            ExitCode = archive.Number(fault.ExitCode),
        };
    }
}
