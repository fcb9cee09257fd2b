using CliTree.Parsing;

namespace CliTree;

/// <summary>A value that is known by its position.</summary>
public class Argument : Parameter
{
    /// <summary>
    /// Declares an argument, such as <c>&lt;service&gt;  What to start</c> or <c>[&lt;files:path&gt;...]</c>.
    /// </summary>
    /// <exception cref="DeclarationException">The notation is faulty.</exception>
    public Argument(string notation)
        : this(Notation.ReadArgument(notation), null) { }

    internal Argument(Declaration declared, Type? valueType)
        : base(declared, valueType)
    {
        Least = declared.Number("least");
        Most = declared.Number("most");
        Leading = declared.Has("leading");
        OrInput = declared.Has("input");
    }

    /// <summary>The fewest values of a repeated argument.</summary>
    public int? Least { get; init; }

    /// <summary>The most values of a repeated argument.</summary>
    public int? Most { get; init; }

    /// <summary>Whether it comes ahead of a subcommand. In a group that has no action, every argument does.</summary>
    public bool Leading { get; init; }

    /// <summary>Whether piped input supplies the values when the line has none.</summary>
    public bool OrInput { get; init; }

    /// <summary>Whether it only stands for the words of a command that declares no arguments.</summary>
    internal bool IsImplied { get; init; }

    /// <inheritdoc/>
    public override string ToString() => $"<{Name}>";

    internal static Argument AnyWords(
        DataType? type = null,
        int? least = null,
        int? most = null,
        string? pattern = null
    ) =>
        new(new Declaration("args") { Repeated = true, Type = type }, null)
        {
            IsImplied = true,
            Least = least,
            Most = most,
            Pattern = pattern,
        };
}

/// <summary>An argument whose value is read with no cast.</summary>
/// <param name="notation">As for <see cref="Argument(string)"/>.</param>
public sealed class Argument<T>(string notation) : Argument(Notation.ReadArgument(notation), typeof(T));
