using System.Collections;
using CliTree.BuiltIns;
using CliTree.Discovery;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;
using CliTree.Text;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>Checks what <c>Register-CliTree</c> is given, and turns it into a tree's options.</summary>
internal static class TreeSettings
{
    private static readonly ICommandContract[] Standard =
    [
        Discovery.Contracts.Default[0],
        new PowerShellContract(),
        .. Discovery.Contracts.Default.Skip(1),
    ];

    /// <summary>The name also names folders and variables, so it keeps to what is safe in all of them.</summary>
    public static void CheckName(string name)
    {
        if (
            !char.IsLetter(name[0]) && name[0] != '_'
            || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.')
        )
        {
            throw new CliTreeException(
                "InvalidName",
                $"'{TerminalText.Line(name)}' cannot be a tree's name. Start with a letter, and use only letters, digits, '-', '_' and '.'."
            );
        }
    }

    /// <summary>Each item is a contract's name, <c>default</c> for all the standard ones, a script block or a contract.</summary>
    public static IReadOnlyList<ICommandContract> Contracts(object[]? given) =>
        given is null
            ? Standard
            :
            [
                .. given.SelectMany(item =>
                    LiveValues.Unwrap(item) switch
                    {
                        ICommandContract contract => [contract],
                        ScriptBlock block => [ScriptCallbacks.Contract(block)],
                        var name => Standard.Where(contract => Is(contract.Name, name) || Is("default", name)).ToList()
                            is { Count: > 0 } named
                            ? named
                            : throw Unknown(
                                "contract",
                                name,
                                Standard.Select(contract => contract.Name).Append("default")
                            ),
                    }
                ),
            ];

    public static string[] BuiltIns(string[] names) =>
        names.FirstOrDefault(name => !BuiltInCommands.Names.Any(known => Is(known, name))) is { } unknown
            ? throw Unknown("built-in command", unknown, BuiltInCommands.Names)
            : names;

    /// <summary>A time is a TimeSpan, a duration such as <c>5s</c>, or a number of seconds.</summary>
    public static Limits Limits(IDictionary? given)
    {
        var limits = new Limits();
        foreach (var key in given?.Keys ?? Array.Empty<object>())
        {
            var known = typeof(Limits).GetProperties();
            var limit = Array.Find(known, property => Is(property.Name, key))
                ?? throw Unknown("limit", key, known.Select(property => property.Name));
            var text = LiveValues.Text(given![key]);
            var type = DataTypes.For(limit.PropertyType)!;
            var isRead = type.TryParse(text, null!, out var value) || type.TryParse(text + "s", null!, out value);
            limit.SetValue(
                limits,
                isRead
                && (
                    value is > 0
                    || (value is TimeSpan time && time > TimeSpan.Zero && time.TotalMilliseconds < int.MaxValue)
                )
                    ? value
                    : throw new DeclarationException(
                        $"The limit {limit.Name} must be above zero and {type.Expected}, not '{text}'."
                    )
            );
        }

        return limits;
    }

    private static bool Is(string name, object? given) =>
        name.Equals(given as string, StringComparison.OrdinalIgnoreCase);

    private static DeclarationException Unknown(string kind, object? given, IEnumerable<string> known) =>
        new(
            $"There is no {kind} '{given}'.{Spelling.Hint(LiveValues.Text(given), known)} The choices are: {string.Join(", ", known)}."
        );
}
