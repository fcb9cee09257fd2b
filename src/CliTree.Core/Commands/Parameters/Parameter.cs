using CliTree.Completion;
using CliTree.Parsing;

namespace CliTree;

/// <summary>
/// What options and arguments share: a named, typed value. One instance may serve any number of commands.
/// </summary>
public abstract class Parameter
{
    private protected Parameter(Declaration declared, Type? valueType)
    {
        Name = declared.Name;
        Summary = declared.Summary;
        Required = declared.Required;
        Repeated = declared.Repeated;
        Hidden = declared.Has("hidden");
        Default = declared.Tag("default");
        Min = declared.Tag("min");
        Max = declared.Tag("max");
        Pattern = declared.Tag("pattern");
        Lister = declared.Tag("complete");
        EnvironmentVariables = declared.List("env");
        HandleType = valueType is null ? null : Nullable.GetUnderlyingType(valueType) ?? valueType;
        Type = TypeFor(declared.Type, HandleType) ?? DataTypes.String;
    }

    /// <summary>The long name, with no dashes in front.</summary>
    public string Name { get; }

    /// <summary>One line for help and tooltips.</summary>
    public string? Summary { get; init; }

    /// <summary>How text becomes the value.</summary>
    public DataType Type { get; init; }

    /// <summary>Whether a run without a value is a usage error.</summary>
    public bool Required { get; init; }

    /// <summary>Whether it takes several values.</summary>
    public bool Repeated { get; init; }

    /// <summary>Whether help and Tab leave it out.</summary>
    public bool Hidden { get; init; }

    /// <summary>The value when none is given, as it would be typed; several are separated by commas.</summary>
    public string? Default { get; init; }

    /// <summary>The least value, as it would be typed; for text, the least length.</summary>
    public string? Min { get; init; }

    /// <summary>The greatest value, as it would be typed; for text, the greatest length.</summary>
    public string? Max { get; init; }

    /// <summary>A regular expression that each value's text must match.</summary>
    public string? Pattern { get; init; }

    /// <summary>Variables that supply the value when the line does not. The first one that is set wins.</summary>
    public IReadOnlyList<string> EnvironmentVariables { get; init; }

    /// <summary>Returns the value to use in place of a parsed one, or throws to reject it with that message.</summary>
    public Func<object, object>? Check { get; init; }

    /// <summary>Supplies values for Tab, in place of the type's.</summary>
    public Func<CompletionRequest, Completions>? Completer { get; init; }

    /// <summary>The program, with its words, whose lines Tab offers.</summary>
    internal string? Lister { get; }

    /// <summary>The type that a typed handle promises.</summary>
    internal Type? HandleType { get; }

    /// <summary>How messages name it: <c>--env</c> or <c>&lt;service&gt;</c>.</summary>
    public abstract override string ToString();

    // The type that the notation names stands only if it fits the handle.
    private static DataType? TypeFor(DataType? named, Type? handleType) =>
        handleType is null || named?.ValueType == handleType ? named : DataTypes.For(handleType);
}
