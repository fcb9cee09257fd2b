using CliTree.Parsing;

namespace CliTree;

/// <summary>A flag. Commands below the one that declares it inherit it.</summary>
public class Option : Parameter
{
    /// <summary>
    /// Declares an option, such as <c>-e, --env &lt;dev|prod&gt;  Where to deploy [default: dev]</c>.
    /// </summary>
    /// <exception cref="DeclarationException">The notation is faulty.</exception>
    public Option(string notation)
        : this(Notation.ReadOption(notation), null) { }

    internal Option(Declaration declared, Type? valueType)
        : base(declared, valueType)
    {
        Aliases = declared.Aliases;
        Spellings = declared.Spellings;
        Local = declared.Has("local");
        Excludes = Array.ConvertAll(declared.List("excludes"), name => name.TrimStart('-'));
        Placeholder = declared.Placeholder;
        Counted = Placeholder is null && (declared.Has("count") || (Repeated && HandleType is null));
        IsSwitch = Counted || (Placeholder is null && (HandleType is null || HandleType == typeof(bool)));
        if (IsSwitch)
        {
            Repeated = false;
            Type = Counted ? DataTypes.Int32 : DataTypes.Bool;
        }
    }

    /// <summary>
    /// Add this to a command that changes things; <see cref="CommandContext.ShouldProcess"/> then obeys <c>-WhatIf</c>.
    /// </summary>
    public static Option<bool> WhatIf { get; } =
        new(new Declaration("what-if") { Summary = "Show what would change, and change nothing" })
        {
            Configurable = false,
        };

    /// <summary>
    /// Asks before each change. A command with <see cref="WhatIf"/> has it, unless the name is taken.
    /// </summary>
    public static Option<bool> Confirm { get; } =
        new(new Declaration("confirm") { Summary = "Ask before each change" }) { Configurable = false };

    /// <summary>Its other names, short ones included, with no dashes in front.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>Whether it takes no value from the next word.</summary>
    public bool IsSwitch { get; }

    /// <summary>Whether its value is how often it was given, as in <c>-vvv</c>.</summary>
    public bool Counted { get; }

    /// <summary>Whether subcommands do not inherit it.</summary>
    public bool Local { get; init; }

    /// <summary>The names of options that cannot be given with it. Declaring one side is enough.</summary>
    public IReadOnlyList<string> Excludes { get; init; }

    /// <summary>What help shows between the angle brackets; by default the type's name.</summary>
    public string? Placeholder { get; init; }

    /// <summary>The parameter's own spelling, when the option comes from a <c>param()</c> block.</summary>
    public string? PowerShellName { get; internal init; }

    /// <summary>
    /// Its rank among the words with no flag, for a PowerShell parameter that also binds by position.
    /// </summary>
    public int? Position { get; internal set; }

    /// <summary>Each name with its dashes, short ones first.</summary>
    public IEnumerable<string> Flags => Aliases.Prepend(Name).OrderBy(name => name.Length > 1).SelectMany(Spell);

    /// <summary>
    /// Its flags as their author wrote them, for a program that wants <c>-race</c> or <c>/nologo</c>.
    /// </summary>
    internal IReadOnlyList<string> Spellings { get; }

    /// <summary>The words that it takes after its first value, as in <c>--size WIDTH HEIGHT</c>.</summary>
    internal IReadOnlyList<Argument> FurtherValues { get; init; } = [];

    /// <summary>Whether piped input stands in for it when it is required.</summary>
    internal bool BindsInput { get; init; }

    /// <summary>Whether it is the <c>-Confirm</c> of a PowerShell command whose impact is high.</summary>
    internal bool AsksUnlessOff { get; init; }

    /// <summary>Whether it falls back to the configuration.</summary>
    public bool Configurable { get; init; } = true;

    /// <summary>Whether its value goes to the configuration and not to the command, as a setting's flag does.</summary>
    internal bool FeedsConfig { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Spell(Name).First();

    /// <summary>A copy that does not bind by position.</summary>
    internal Option ByNameOnly()
    {
        var copy = (Option)MemberwiseClone();
        copy.Position = null;
        return copy;
    }

    internal static string Dashed(string name) => (name.Length == 1 ? "-" : "--") + name;

    internal bool Conflicts(Option other) =>
        Excludes.Count + other.Excludes.Count > 0 && (Excludes.Any(other.IsCalled) || other.Excludes.Any(IsCalled));

    internal bool IsCalled(string name) => Name == name || Aliases.Contains(name);

    private IEnumerable<string> Spell(string name) =>
        Spellings.Where(flag => flag.TrimStart('-') == name).DefaultIfEmpty(Dashed(name));
}

/// <summary>
/// An option whose value is read with no cast. Its type follows from <typeparamref name="T"/> unless the notation names
/// one that fits.
/// </summary>
public sealed class Option<T> : Option
{
    /// <inheritdoc cref="Option(string)"/>
    public Option(string notation)
        : this(Notation.ReadOption(notation)) { }

    internal Option(Declaration declared)
        : base(declared, typeof(T)) { }
}
