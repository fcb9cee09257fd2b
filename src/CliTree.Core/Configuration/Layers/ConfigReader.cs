using CliTree.Data;
using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.Configuration;

/// <summary>Gives merged keys their values, checking each against its declaration.</summary>
internal sealed record ConfigReader(Surroundings Surroundings)
{
    /// <summary>The id of the failure for a value with a YAML tag.</summary>
    public const string UnknownTag = "UnknownTag";

    /// <summary>
    /// Whether values are as a file would hold them: <c>1h</c> stays text, where otherwise it is a
    /// <see cref="TimeSpan"/>.
    /// </summary>
    public bool Plain { get; init; }

    public bool Masks { get; init; }

    /// <summary>Whether an undeclared number is a long or a double even where that drops a zero.</summary>
    public bool DropsZeros { get; init; }

    /// <summary>
    /// If it is given, a section is read without its keys that have an unknown tag, and this is told of each.
    /// </summary>
    public Action<string>? Warn { get; init; }

    /// <exception cref="CliTreeException">A value does not fit its declaration.</exception>
    public object? Value(ConfigNode node)
    {
        if (TagFault(node) is { } fault)
        {
            throw fault;
        }

        if (node.Displaced is { } displaced)
        {
            var kind = displaced.Key.Steps[node.Key.Steps.Length].IsEach ? "list" : "map";
            throw Fault(node, $"{node.Key} must be a {kind}, because {displaced.Key} is a setting.");
        }

        var declared = node.Declaration is Setting { FreeForm: true } ? null : node.Declaration;
        var isList = declared is { Repeated: true } && !node.IsItem;
        switch (node.Winner?.Node)
        {
            case null:
                return node.IsSection ? Section(node) : null;
            case DataScalar { Value: null } when !node.IsItem:
                return null;
            case DataScalar when declared is null && Masks && node.IsSecret:
                return Setting.Mask;
            case DataScalar scalar when declared is null:
                return DropsZeros ? scalar.Value : scalar.ToWrittenValue();
            case DataScalar scalar:
                var value = Declared(node, declared, scalar);
                return isList ? new[] { value } : value;
            case DataList when declared is null || isList:
                return node.Items().Select(Value).ToArray();
            case var other:
                var found = other is DataList ? "list" : "map";
                throw Fault(node, $"Invalid value for {node.Key}: expected {declared!.Type.Expected}, not a {found}.");
        }
    }

    /// <summary>
    /// The key above this one, if any, that holds a scalar where settings need a map. Reading it throws.
    /// </summary>
    public static ConfigNode? Obstacle(ConfigNode node) =>
        node.Winner is null ? node.Ancestors().FirstOrDefault(above => above.Displaced is not null) : null;

    /// <summary>The keys of a section that can be read beside each other.</summary>
    public IEnumerable<ConfigNode> Readable(IEnumerable<ConfigNode> nodes)
    {
        foreach (var node in nodes)
        {
            if (Warn is not null && TagFault(node) is { } fault)
            {
                Warn($"{fault.Message} It is left out.");
                continue;
            }

            yield return node;
        }
    }

    public ConfigEntry Entry(ConfigNode leaf, string tree)
    {
        var supply = leaf.Winner ?? leaf.EmptyMap!;
        var plain = this with { Plain = true, DropsZeros = false };
        return new ConfigEntry(tree, leaf.Key.ToString(), Value(leaf), supply.Layer, supply.Origin)
        {
            Summary = leaf.Declaration?.Summary,
            Stored = (plain with { Masks = false }).Value(leaf),
            Display = Display(leaf),
            Overridden = [.. leaf.Overridden.Select(weaker => Weaker(leaf, weaker, tree))],
        };
    }

    /// <summary>A value on one line; a single one as it is written.</summary>
    public string Display(ConfigNode leaf)
    {
        var value = (this with { Plain = true, DropsZeros = false }).Value(leaf);
        var isNumberAsWritten = leaf.KeepsText && value is not (null or string or object?[]);
        return isNumberAsWritten && leaf.Winner?.Node is DataScalar scalar ? scalar.Text : ConfigEntry.DisplayOf(value);
    }

    /// <summary>Every value at or below a key that does not fit its declaration.</summary>
    public IEnumerable<CliTreeException> Faults(ConfigNode root) =>
        root.Leaves().Select(FaultOf).OfType<CliTreeException>();

    public CliTreeException? FaultOf(ConfigNode node)
    {
        try
        {
            Value(node);
            return null;
        }
        catch (CliTreeException fault)
        {
            return fault;
        }
    }

    private static CliTreeException Fault(ConfigNode node, string cause, string id = "InvalidSetting") =>
        new(id, TerminalText.Line(node.Winner!.Origin is { Length: > 0 } origin ? $"{origin}: {cause}" : cause));

    // A list is one value, so a tag anywhere in it spoils it.
    private static CliTreeException? TagFault(ConfigNode node)
    {
        if (node.Winner is not { } winner || (winner.Tag is null && winner.Node is DataScalar))
        {
            return null;
        }

        if (winner.Tag is null && !winner.Node!.Descendants().Any(below => below.Tag is not null))
        {
            return null;
        }

        if (node.Everything().FirstOrDefault(below => below.Winner?.Tag is not null) is not { } tagged)
        {
            return null;
        }

        // The tag of a secret is most likely the secret itself.
        var tag = tagged.Winner!.Tag!;
        var kind = tag[0] == '&' ? "anchor" : "tag";
        var shown = tagged.IsSecret ? tag[0] + Setting.Mask : tag;
        return Fault(
            tagged,
            $"{tagged.Key} has the YAML {kind} {shown}, which means nothing here. "
                + "If it is part of the value, put the value in quotes.",
            UnknownTag
        );
    }

    private DataRecord Section(ConfigNode node) =>
        PlainData.Record(
            Readable(node.Children().Where(child => child.Exists)).Select(child => (child.Name, Value(child)))
        );

    private ConfigEntry Weaker(ConfigNode leaf, Supply weaker, string tree)
    {
        var value = HiddenValue(leaf.With(weaker), weaker.Node!);
        return new ConfigEntry(tree, leaf.Key.ToString(), value, weaker.Layer, weaker.Origin)
        {
            Display = ConfigEntry.DisplayOf(value),
            Stored = weaker.Node!.ToWrittenValue(),
        };
    }

    // A hidden value harms nothing by being invalid, so it is shown as it is written.
    private object? HiddenValue(ConfigNode alone, DataNode written)
    {
        if (FaultOf(alone) is null)
        {
            return (this with { Plain = true }).Value(alone);
        }

        var mayHoldSecret = alone.IsSecret || written is not DataScalar;
        return Masks && mayHoldSecret ? Setting.Mask : written.ToWrittenValue();
    }

    private object? Declared(ConfigNode node, Parameter declared, DataScalar scalar)
    {
        var text =
            scalar.Value is long whole && declared.Type.ValueType.IsPrimitive ? CoreSchema.Write(whole) : scalar.Text;
        var value = Checked(node, declared, text);
        if (Masks && node.IsSecret)
        {
            return Setting.Mask;
        }

        if (!Plain)
        {
            return value;
        }

        if (node.KeepsText)
        {
            return CoreSchema.AsWritten(scalar.Text, CoreSchema.Read(scalar.Text));
        }

        // A drive of PowerShell's means nothing to the next reader.
        if (declared.Type.Paths != PathKind.None && Surroundings.DrivePath(text) is { } path)
        {
            return path;
        }

        return value is decimal || value.GetType().IsPrimitive ? PlainData.From(value, 0) : text;
    }

    private object Checked(ConfigNode node, Parameter declared, string text)
    {
        // The parser runs an option's own check.
        var check = declared is Setting ? declared.Check : null;
        if (ValueReader.Refusal(declared, new Word(text), Surroundings, check, out var value) is { } cause)
        {
            throw Fault(node, ValueReader.Invalid(declared, text, node.Key.ToString(), cause, node.IsSecret));
        }

        return value;
    }
}
