using System.Globalization;
using CliTree.Parsing;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>Options and arguments, as a cache keeps them. They serve help and Tab, and never a run.</summary>
internal static class ParameterFields
{
    private static readonly Option BlankOption = new(new Declaration(""), null);
    private static readonly Argument BlankArgument = new(new Declaration(""), null);

    /// <summary>Gives <paramref name="passed"/> the parameters that are read, or those of the command.</summary>
    public static Command Pass(Archive archive, Command command, Command passed, CompleterFields completers) =>
        passed with
        {
            Options = archive.List(command.Options, (_, option) => Pass(archive, option ?? BlankOption, completers)),
            Arguments = Pass(archive, command.Arguments, completers),
        };

    private static IReadOnlyList<Argument> Pass(
        Archive archive,
        IReadOnlyList<Argument> all,
        CompleterFields completers
    ) => archive.List(all, (_, argument) => Pass(archive, argument ?? BlankArgument, completers));

    private static Option Pass(Archive archive, Option option, CompleterFields completers)
    {
        var declared = Shared(archive, option) with
        {
            Aliases = archive.Texts(option.Aliases),
            Spellings = archive.Texts(option.Spellings),
            Placeholder = archive.Flag(option.IsSwitch) ? null : "",
        };
        if (archive.Flag(option.Counted))
        {
            declared.Tags!["count"] = "";
        }

        return new Option(declared, null)
        {
            EnvironmentVariables = archive.Texts(option.EnvironmentVariables),
            Completer = completers.Pass(archive, option.Completer),
            Local = archive.Flag(option.Local),
            Excludes = archive.Texts(option.Excludes),
            Placeholder = archive.OptionalText(option.Placeholder),
            PowerShellName = archive.OptionalText(option.PowerShellName),
            Position = archive.OptionalNumber(option.Position),
            BindsInput = archive.Flag(option.BindsInput),
            AsksUnlessOff = archive.Flag(option.AsksUnlessOff),
            Configurable = archive.Flag(option.Configurable),
            FeedsConfig = archive.Flag(option.FeedsConfig),
            FurtherValues = Pass(archive, option.FurtherValues, completers),
        };
    }

    private static Argument Pass(Archive archive, Argument argument, CompleterFields completers) =>
        new(Shared(archive, argument), null)
        {
            EnvironmentVariables = archive.Texts(argument.EnvironmentVariables),
            Completer = completers.Pass(archive, argument.Completer),
            Least = archive.OptionalNumber(argument.Least),
            Most = archive.OptionalNumber(argument.Most),
            Leading = archive.Flag(argument.Leading),
            OrInput = archive.Flag(argument.OrInput),
            IsImplied = archive.Flag(argument.IsImplied),
        };

    private static Declaration Shared(Archive archive, Parameter parameter)
    {
        var tags = new Dictionary<string, string>();
        Tag("hidden", parameter.Hidden ? "" : null);
        Tag("default", parameter.Default);
        Tag("min", parameter.Min);
        Tag("max", parameter.Max);
        Tag("pattern", parameter.Pattern);
        Tag("complete", parameter.Lister);
        return new Declaration(archive.Text(parameter.Name))
        {
            Summary = archive.OptionalText(parameter.Summary),
            Type = Type(archive, parameter.Type),
            Required = archive.Flag(parameter.Required),
            Repeated = archive.Flag(parameter.Repeated),
            Tags = tags,
        };

        void Tag(string name, string? value)
        {
            if (archive.OptionalText(value) is { } passed)
            {
                tags[name] = passed;
            }
        }
    }

    private static DataType Type(Archive archive, DataType type)
    {
        var name = archive.Text(type.Name);
        var expected = archive.Text(type.Expected);
        var choices = archive.Texts(type.Choices);
        var paths = (PathKind)archive.Number((int)type.Paths);
        if (DataTypes.Find(name) is { } named && named.Expected == expected && named.Choices.SequenceEqual(choices))
        {
            return named;
        }

        if (choices.Count > 0 && DataTypes.Choice(choices) is { } choice && choice.Expected == expected)
        {
            return choice;
        }

        return new DataType<object>(name, expected, (text, _) => NumberOrText(text))
        {
            Choices = choices,
            Paths = paths,
        };
    }

    // The type is PowerShell's own. Its bounds must still compare as numbers, and its values print as written.
    private static object NumberOrText(string text)
    {
        var isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && number.ToString(CultureInfo.InvariantCulture) == text ? number : text;
    }
}
