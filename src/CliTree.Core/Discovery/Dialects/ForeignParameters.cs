using CliTree.Parsing;

namespace CliTree.Discovery;

/// <summary>An option or argument as another tool's header declares it.</summary>
/// <param name="Name">Its long name, with no dashes in front.</param>
internal sealed record ForeignParameter(string Name)
{
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>What an option's value is called; null for a switch.</summary>
    public string? Placeholder { get; init; }

    public string? Summary { get; init; }

    public string? Default { get; init; }

    public IReadOnlyList<string> Variables { get; init; } = [];

    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool Required { get; init; }

    public bool Repeated { get; init; }

    public bool Hidden { get; init; }
}

/// <summary>
/// Collects another tool's options and arguments for help and Tab. CliTree never checks a line against them, so one
/// that does not fit its rules is bent or left out, and stops nothing.
/// </summary>
internal sealed class ForeignParameters
{
    private const int LongestName = 24;

    private readonly List<Option> options = [];
    private readonly List<Argument> arguments = [];

    /// <summary>What the header asks for and does not get.</summary>
    public List<string> Caveats { get; } = [];

    /// <summary>A name made of a short label, such as <c>from-city</c>; null when the label gives none.</summary>
    public static string? NameFrom(string label)
    {
        var words = label.Split('(', ':', ',')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var name = string.Join('-', words).ToLowerInvariant();
        var isName =
            name.Length is > 0 and <= LongestName && name.All(letter => char.IsLetterOrDigit(letter) || letter == '-');
        return isName ? name : null;
    }

    /// <summary>A subcommand that the script itself tells from its words.</summary>
    public static Command Subcommand(Command parent, string name, IEnumerable<string> aliases) =>
        new(name)
        {
            Kind = parent.Kind,
            Source = parent.Source,
            Aliases = [.. aliases.Distinct().Where(alias => alias != name)],
            Program = parent.Program is { } program ? program with { Arguments = [.. program.Arguments, name] } : null,
        };

    /// <summary>
    /// The command with those subcommands whose names are free. Only a program can be given their names.
    /// </summary>
    public static Command WithSubcommands(Command parent, IEnumerable<Command> subcommands)
    {
        var taken = new HashSet<string>();
        bool IsFree(string name) => name.Length > 0 && !name.Any(char.IsControl) && taken.Add(name);
        var free = subcommands.Where(command => command.Aliases.Prepend(command.Name).All(IsFree));
        return parent.Program is null ? parent : parent with { Commands = [.. free] };
    }

    public void AddOption(ForeignParameter option)
    {
        var names = option.Aliases.Prepend(option.Name).ToList();
        if (names.Distinct().Count() == names.Count && !options.Exists(known => names.Exists(known.IsCalled)))
        {
            var placeholder = option.Choices.Count > 0 ? string.Join('|', option.Choices) : option.Placeholder;
            options.Add(
                Fitted(option, declared => new Option(declared with { Placeholder = placeholder }, null)
                {
                    Configurable = false,
                })
            );
        }
    }

    public void AddArgument(ForeignParameter argument)
    {
        if (arguments is [.., { Repeated: true }])
        {
            return;
        }

        var isTaken = arguments.Exists(known => known.Name == argument.Name);
        argument = argument with
        {
            Name = isTaken ? $"{argument.Name}-{arguments.Count + 1}" : argument.Name,
            Required = argument.Required && arguments is not [.., { Required: false }],
        };
        arguments.Add(Fitted(argument, declared => new Argument(declared, null)));
    }

    public Command Describe(Command command)
    {
        command = command with { Caveats = [.. command.Caveats, .. Caveats] };
        if (options.Count + arguments.Count == 0 || command.Options.Count + command.Arguments.Count > 0)
        {
            return command;
        }

        return command with
        {
            Options = options,
            Arguments = arguments.Count > 0 ? arguments : [Argument.AnyWords()],
            ParsesItself = true,
            AllowUnknown = true,
        };
    }

    // A default that is no value of its type is not shown.
    private static T Fitted<T>(ForeignParameter parameter, Func<Declaration, T> create)
        where T : Parameter
    {
        try
        {
            var fitted = create(Declared(parameter));
            DeclarationRules.CheckValue(fitted);
            return fitted;
        }
        catch (DeclarationException)
        {
            return create(Declared(parameter with { Default = null, Required = false }));
        }
    }

    private static Declaration Declared(ForeignParameter parameter)
    {
        var tags = new Dictionary<string, string> { ["env"] = string.Join(',', parameter.Variables) };
        if (parameter.Default is { Length: > 0 } value)
        {
            tags["default"] = value;
        }

        if (parameter.Hidden)
        {
            tags["hidden"] = "";
        }

        return new Declaration(parameter.Name)
        {
            Aliases = parameter.Aliases,
            Summary = parameter.Summary,
            Required = parameter.Required && parameter.Default is null,
            Repeated = parameter.Repeated,
            Type = parameter.Choices.Count > 0 ? DataTypes.Choice(parameter.Choices) : PathType(parameter),
            Tags = tags,
        };
    }

    // mise and argc both complete paths by what the value is called.
    private static DataType<string>? PathType(ForeignParameter parameter)
    {
        var word = (parameter.Placeholder ?? parameter.Name).Split('_', '-')[^1].ToLowerInvariant();
        return word switch
        {
            "file" or "files" or "path" or "paths" => DataTypes.Path,
            "dir" or "dirs" or "directory" or "folder" => DataTypes.Folder,
            _ => null,
        };
    }
}
