using System.Collections;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Scripts;

/// <summary>What the cmdlets accept as options, arguments and commands, turned into Core's declarations.</summary>
internal static class Declarations
{
    private static readonly string[] TableKeys = ["Notation", "Check", "Complete", "Type"];

    /// <summary>
    /// An option from its notation, or from a table with <c>Notation</c> and any of <c>Check</c>, <c>Complete</c> and
    /// <c>Type</c>.
    /// </summary>
    public static Option Option(object given) =>
        LiveValues.Unwrap(given) as Option
        ?? Read(given, Notation.ReadOption, (declared, table) =>
            new Option(declared, null)
            {
                Check = ScriptCallbacks.Check(Block(table, "Check")),
                Completer = ScriptCompleter.Of(Block(table, "Complete")),
            }
        );

    public static Argument Argument(object given) =>
        LiveValues.Unwrap(given) as Argument
        ?? Read(given, Notation.ReadArgument, (declared, table) =>
            new Argument(declared, null)
            {
                Check = ScriptCallbacks.Check(Block(table, "Check")),
                Completer = ScriptCompleter.Of(Block(table, "Complete")),
            }
        );

    /// <summary>A declared command, or one of another tree as <c>Get-CliTreeCommand</c> gives it.</summary>
    public static Command Command(object given) =>
        LiveValues.Unwrap(given) switch
        {
            Command command => command,
            CommandEntry entry => Subtree.Of(entry.Node),
            var other => throw new DeclarationException(
                $"'{other}' is no command. Make one with New-CliTreeCommand, Get-CliTreeBranch or Get-CliTreeCommand."
            ),
        };

    /// <summary>Shortcuts by name. One text is split at spaces; a list keeps its words whole.</summary>
    public static Dictionary<string, IReadOnlyList<string>> Shortcuts(IDictionary? table) =>
        (table?.Keys.Cast<object>() ?? []).ToDictionary(LiveValues.Text, name =>
            (IReadOnlyList<string>)(
                LiveValues.Unwrap(table![name]) is string line
                    ? line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    : LanguagePrimitives.ConvertTo<string[]>(table[name]) ?? []
            )
        );

    /// <summary>A table's entries in its own order, with the keys as text.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> Pairs(IDictionary? table) =>
        (table?.Keys.Cast<object>() ?? []).Select(key =>
            KeyValuePair.Create(LiveValues.Text(key), LiveValues.Unwrap(table![key]))
        );

    private static T Read<T>(object given, Func<string, Declaration> read, Func<Declaration, IDictionary?, T> declare)
    {
        var table = LiveValues.Unwrap(given) as IDictionary;
        var keys = Pairs(table).Select(pair => pair.Key);
        if (keys.Except(TableKeys, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new DeclarationException(
                $"A declaration has no key '{unknown}'; its keys are {string.Join(", ", TableKeys)}."
            );
        }

        var declared = read(LiveValues.Text(table is null ? given : table["Notation"]));
        return declare(
            declared with
            {
                Type = TypeOf(LiveValues.Unwrap(table?["Type"]), declared) ?? declared.Type,
            },
            table
        );
    }

    private static DataType? TypeOf(object? type, Declaration declared) =>
        type switch
        {
            null or DataType => (DataType?)type,
            Type known when DataTypes.For(known) is { } builtIn => builtIn,
            Type other => new DataType<object>(declared.Placeholder ?? other.Name, $"a {other.Name}", (text, _) =>
                Converted(text, other)
            ),
            _ => throw new DeclarationException(
                $"The Type of '{declared.Name}' must be a .NET type, such as [version]."
            ),
        };

    private static object Converted(string text, Type type)
    {
        if (
            !LanguagePrimitives.TryConvertTo(
                text,
                type,
                System.Globalization.CultureInfo.InvariantCulture,
                out var value
            )
        )
        {
            throw new FormatException();
        }

        return value;
    }

    private static ScriptBlock? Block(IDictionary? table, string key) =>
        LiveValues.Unwrap(table?[key]) switch
        {
            null => null,
            ScriptBlock block => block,
            _ => throw new DeclarationException($"The {key} of a declaration must be a script block."),
        };
}
