using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>A flag or an argument of a usage spec.</summary>
/// <param name="Node">Its declaration.</param>
/// <param name="Shown">The same in the terms of help.</param>
internal sealed record UsageParameter(KdlNode Node, ForeignParameter Shown)
{
    /// <summary>A flag's spellings, with their dashes.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>Whether one mention of the flag takes all the plain words after it.</summary>
    public bool TakesMany { get; init; }

    /// <summary>Whether it is an argument that takes only the words after <c>--</c>.</summary>
    public bool FollowsSeparator { get; init; }

    public bool IsSwitch => Flags.Count > 0 && Shown.Placeholder is null;

    public string Variable => "usage_" + Spelling.VariableName(Spelling.Kebab(Shown.Name)).ToLowerInvariant();

    public override string ToString() => Flags.Count > 0 ? Option.Dashed(Shown.Name) : $"<{Shown.Name}>";
}

/// <summary>What the <c>#USAGE</c> lines of a mise task declare for it, or for one of its subcommands.</summary>
internal sealed class UsageSpec
{
    // The others, such as "validate" and "requires", would change what a line means.
    private static readonly Phrases Honoured = new(
        """
        help|long_help|help_long|help_md|help_heading|display_order|effect|default|env|choices|required|var|var_min
        var_max|count|negate|global|hide|alias|arg|allow_hyphen_values|allow_negative_numbers|hide_default_value|strict
        """
    );

    private static readonly Phrases Descriptive = new(
        """
        name|bin|about|long_about|help|long_help|before_help|after_help|example|version|author|license|usage|alias|hide
        min_usage_version
        """
    );

    private readonly KdlNode node;

    /// <param name="node">A <c>cmd</c>, or a node with the whole spec as its children.</param>
    /// <param name="caveats">Gets what is declared and has no effect.</param>
    public UsageSpec(KdlNode node, List<string> caveats)
    {
        this.node = node;
        foreach (var child in node.Children)
        {
            switch (child)
            {
                case { Name: "flag", Values: [var form, ..] } when form.StartsWith('-'):
                    Flags.Add(ReadFlag(child, form));
                    ReportRules(child, form, caveats);
                    break;
                case { Name: "arg", Values: [var form, ..] }:
                    Arguments.Add(ReadArgument(child, form));
                    ReportRules(child, form, caveats);
                    break;
                case { Name: "cmd", Values: [{ Length: > 0 }, ..] }:
                    Commands.Add(new UsageSpec(child, caveats));
                    break;
                case { Name: "complete" }:
                    Completers.Add(child.Values.FirstOrDefault() ?? "");
                    break;
                case var other when !Descriptive.Holds(other.Name):
                    caveats.Add($"CliTree passes over '{other.Name}' in its #USAGE lines.");
                    break;
            }
        }
    }

    /// <summary>A subcommand's name, and then its aliases.</summary>
    public List<string> Names => [.. node.Values.Take(1), .. node.All("alias")];

    public List<UsageParameter> Flags { get; } = [];

    public List<UsageParameter> Arguments { get; } = [];

    public List<UsageSpec> Commands { get; } = [];

    /// <summary>The values that mise completes by running a command.</summary>
    public List<string> Completers { get; } = [];

    public bool IsEmpty => Flags.Count + Arguments.Count + Commands.Count == 0;

    public Command Describe(Command command)
    {
        var declared = new ForeignParameters();
        foreach (var flag in Flags)
        {
            declared.AddOption(flag.Shown);
            if (flag.Node["negate"] is { } negation)
            {
                declared.AddOption(new ForeignParameter(negation.TrimStart('-')) { Summary = $"Turn {flag} off" });
            }
        }

        Arguments.ForEach(argument => declared.AddArgument(argument.Shown));
        return declared.Describe(command) with
        {
            Summary = command.Summary ?? node["about"] ?? node["help"],
            Description = command.Description ?? node["long_about"] ?? node["long_help"],
            Examples = command.Examples.Count > 0 ? command.Examples : node.All("example"),
            Hidden = command.Hidden || node.Is("hide"),
        };
    }

    public Command WithSubcommands(Command parent) =>
        ForeignParameters.WithSubcommands(parent, Commands.Select(spec => spec.AsSubcommand(parent)));

    // "-u --user <user>", "--include... <pattern>", "--include <pattern>..."
    private static UsageParameter ReadFlag(KdlNode node, string form)
    {
        var words = form.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var written = words.Where(word => word.StartsWith('-')).ToList();
        var flags = written.Select(flag => flag.TrimEnd('.', '…')).Concat(node.All("alias")).ToList();
        var names = flags.ConvertAll(flag => flag.TrimStart('-'));
        var name = names.Find(candidate => candidate.Length > 1) ?? names[0];
        var valueNode = node.Children.Find(child => child is { Name: "arg", Values.Count: > 0 });
        var valueForm = valueNode?.Values[0] ?? Array.Find(words, word => word[0] is '<' or '[');
        var value = valueForm is null ? null : ReadValue(valueNode ?? new KdlNode("arg"), valueForm);
        var own = ReadValue(node, name);
        var shown = own with
        {
            Aliases = [.. names.Where(alias => alias != name)],
            Placeholder = value?.Name,
            Choices = [.. own.Choices, .. value?.Choices ?? []],
            Default = own.Default ?? value?.Default,
            Required = node.Is("required"),
            Repeated = own.Repeated || node.Is("count") || value?.Repeated == true || written.Exists(IsRepeated),
        };
        return new UsageParameter(node, shown) { Flags = flags, TakesMany = value?.Repeated == true };
    }

    // "[-- rest]..." needs the separator, and "[--] [rest]..." only allows it.
    private static UsageParameter ReadArgument(KdlNode node, string form)
    {
        var plain = form.Replace("[--] ", "", StringComparison.Ordinal);
        var isMarked = plain is [_, '-', '-', ' ', ..];
        return new UsageParameter(node, ReadValue(node, isMarked ? plain.Remove(1, 3) : plain))
        {
            FollowsSeparator = isMarked || node["double_dash"] == "required",
        };
    }

    private static ForeignParameter ReadValue(KdlNode node, string form) =>
        new(form.Trim('<', '>', '[', ']', '.', '…'))
        {
            Summary = (node["help"] ?? node["long_help"])?.Split('\n')[0],
            Default = node.All("default").FirstOrDefault(),
            Variables = node.All("env"),
            Choices = node.All("choices"),
            Required = node["required"] is null ? !form.StartsWith('[') : node.Is("required"),
            Repeated = node.Is("var") || IsRepeated(form.TrimEnd('>', ']')),
            Hidden = node.Is("hide"),
        };

    private static bool IsRepeated(string form) => form.EndsWith("...", StringComparison.Ordinal) || form.EndsWith('…');

    private static void ReportRules(KdlNode node, string form, List<string> caveats)
    {
        var rules = node.Properties.Keys.Concat(node.Children.Select(child => child.Name)).ToList();
        if (node["double_dash"] is "required" or "optional")
        {
            rules.Remove("double_dash");
        }

        if (node.Children.Exists(child => child.Name == "choices" && child["env"] is not null))
        {
            rules.Add("choices env");
        }

        foreach (var rule in rules.Where(rule => !Honoured.Holds(rule)))
        {
            caveats.Add($"CliTree passes over '{rule}' of \"{form}\" in its #USAGE lines.");
        }

        foreach (var value in node.Children.Where(child => child.Name == "arg"))
        {
            ReportRules(value, form, caveats);
        }
    }

    private Command AsSubcommand(Command parent) =>
        WithSubcommands(Describe(ForeignParameters.Subcommand(parent, Names[0], Names)));
}
