using CliTree.Data;
using CliTree.Parsing;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>
/// A declared key of the configuration, with the types, bounds and checks of an option.
/// Its key starts at the command that declares it, so a branch works wherever it is mounted.
/// </summary>
public sealed class Setting : Parameter
{
    /// <summary>What is displayed in place of a secret.</summary>
    public const string Mask = "********";

    /// <summary>Declares a key, such as <c>db.host</c>, or <c>servers[].port</c> for every item of a list.</summary>
    /// <exception cref="CliTreeException">The key is no path.</exception>
    public Setting(string key, string? summary = null)
        : base(new Declaration(key) { Summary = summary }, valueType: null)
    {
        Key = KeyPath.Parse(key);
        if (Key.Steps is not [{ Name: not null }, ..] || Array.Exists(Key.Steps, step => step.Index is not null))
        {
            throw new DeclarationException(
                $"The setting '{key}' must start with a name, and can have [] but no index."
            );
        }

        Flag = Key.HasEach ? null : string.Join('-', Key.Steps.Select(step => Spelling.Kebab(step.Name!)));
    }

    /// <summary>Whether it, and all below it, is masked wherever it is displayed.</summary>
    public bool Secret { get; init; }

    /// <summary>
    /// Whether only the user's own file and a flag can set it, and all below it. For a value that decides what runs,
    /// which a cloned project or the environment must not choose.
    /// </summary>
    public bool UserOnly { get; init; }

    /// <summary>
    /// The flag that sets it for one run, with no dashes in front; null for none. By default <c>db.host</c> has
    /// <c>db-host</c>.
    /// </summary>
    public string? Flag { get; init; }

    /// <summary>Makes the value that <c>config init</c> saves, such as a random password.</summary>
    public Func<string>? Generate { get; init; }

    /// <summary>
    /// Whether it takes any value, maps and lists included, and <see cref="Parameter.Type"/> does not apply.
    /// </summary>
    public bool FreeForm { get; init; }

    internal KeyPath Key { get; }

    /// <summary>A default that text cannot express: a map, or a list whose items hold commas.</summary>
    internal DataNode? DefaultNode { get; init; }

    /// <summary>
    /// Whether it is a number only because its default looks like one. A program then gets its text as written.
    /// </summary>
    internal bool IsGuessedNumber { get; init; }

    /// <summary>The file and line of its declaration.</summary>
    internal string? Place { get; init; }

    /// <summary>
    /// Its flag as the parser takes it. The default is there for help only; the layers supply the value.
    /// </summary>
    internal Option? AsOption => Flag is null || FreeForm ? null : field ??= ToOption(Flag);

    /// <inheritdoc/>
    public override string ToString() => Key.ToString();

    private Option ToOption(string flag)
    {
        var declared = new Declaration(flag)
        {
            Summary = Summary,
            Type = Type,
            Repeated = Repeated,
            Placeholder = Type == DataTypes.Bool && !Repeated ? null : Type.Name,
        };
        return new Option(declared, valueType: null)
        {
            Hidden = Hidden,
            Default = Secret ? null : Default ?? (DefaultNode as DataScalar)?.Text,
            Min = Min,
            Max = Max,
            Pattern = Pattern,
            Completer = Completer,
            FeedsConfig = true,
        };
    }
}
