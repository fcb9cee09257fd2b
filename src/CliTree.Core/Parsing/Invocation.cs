using CliTree.Parsing;

namespace CliTree;

/// <summary>A line that was read and found valid: the command, and its values.</summary>
public sealed class Invocation
{
    private readonly Dictionary<string, object?> options = [];
    private readonly Dictionary<string, object?> namedArguments = [];
    private readonly List<object> arguments = [];
    private readonly LineReader line;
    private Configuration.ConfigLayers? layers;

    internal Invocation(CommandNode command, IReadOnlyList<Word> words, LineReader line)
    {
        Command = command;
        Words = words;
        this.line = line;
    }

    /// <summary>The command that the line names.</summary>
    public CommandNode Command { get; }

    /// <summary>The command's words as they were given, without its name.</summary>
    public IReadOnlyList<Word> Words { get; }

    /// <summary>
    /// The options that have a value, by long name. A switch always has one; a repeated option's is an array.
    /// </summary>
    public IReadOnlyDictionary<string, object?> Options => options;

    /// <summary>The positional values in order; for a command that is never parsed, all its words.</summary>
    public IReadOnlyList<object> Arguments =>
        Command.Command.IsParsed ? arguments : [.. arguments, .. Words.Select(Plain)];

    /// <summary>The declared arguments that have a value, by name.</summary>
    public IReadOnlyDictionary<string, object?> NamedArguments => namedArguments;

    /// <summary>The words after <c>--</c>.</summary>
    public IReadOnlyList<object> Passthrough => [.. line.Passthrough.Select(Plain)];

    /// <summary>The unknown flags and surplus words of a command that lets them through.</summary>
    public IReadOnlyList<object> Unmatched => [.. line.Unmatched.Select(Plain)];

    /// <summary>The value of everything that was given or has a fallback.</summary>
    internal Dictionary<Parameter, object> Values { get; } = [];

    /// <summary>Each declared option and argument that has a value; a switch always has.</summary>
    internal List<(Parameter Parameter, object Value)> Declared { get; } = [];

    internal Configuration.ConfigLayers Layers => layers ??= new(Command, line.Given);

    /// <summary>An option's value, or the type's default when it has none.</summary>
    public T Get<T>(Option<T> option) => Values.TryGetValue(option, out var value) ? One<T>(option, value) : default!;

    /// <summary>An argument's value, or the type's default when it has none.</summary>
    public T Get<T>(Argument<T> argument) =>
        Values.TryGetValue(argument, out var value) ? One<T>(argument, value) : default!;

    /// <summary>A repeated option's values.</summary>
    public IReadOnlyList<T> GetAll<T>(Option<T> option) => All<T>(option);

    /// <summary>A repeated argument's values.</summary>
    public IReadOnlyList<T> GetAll<T>(Argument<T> argument) => All<T>(argument);

    /// <summary>Whether the line itself gave a value, rather than the environment or a default.</summary>
    public bool WasGiven(Parameter parameter) => line.Given.ContainsKey(parameter);

    /// <summary>The words given for an argument, and then those after <c>--</c>.</summary>
    internal List<Word> WordsAndRest(Argument argument) =>
        [.. line.Given.GetValueOrDefault(argument) ?? [], .. line.Passthrough];

    /// <summary>Once every value is in, says what an untrusted project did to them.</summary>
    internal void WarnOfProject() => layers?.Notices.Flush();

    internal void Set(Parameter parameter, object? value)
    {
        if (value is not null)
        {
            Values[parameter] = value;
        }

        if (parameter is Option option && (value ?? WhenNotGiven(option)) is { } shown)
        {
            options[option.Name] = shown;
            Declared.Add((option, shown));
        }
        else if (parameter is Argument argument && value is not null)
        {
            arguments.AddRange(argument.Repeated ? (object[])value : [value]);
            if (!argument.IsImplied)
            {
                namedArguments[argument.Name] = value;
                Declared.Add((argument, value));
            }
        }
    }

    private static object Plain(Word word) => word.Value ?? word.Text;

    private static object? WhenNotGiven(Option option) =>
        option switch
        {
            { Counted: true } => 0,
            { IsSwitch: true } => false,
            _ => null,
        };

    private static T One<T>(Parameter parameter, object value)
    {
        if (parameter.Repeated)
        {
            throw new InvalidOperationException($"{parameter} is repeated: read it with GetAll.");
        }

        return (T)value;
    }

    private T[] All<T>(Parameter parameter)
    {
        if (!Values.TryGetValue(parameter, out var value))
        {
            return [];
        }

        return parameter.Repeated ? [.. ((object[])value).Cast<T>()] : [(T)value];
    }
}
