using CliTree.Data;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>Gives merged keys their values, checking each against its declaration.</summary>
internal sealed record ConfigReader(Surroundings Surroundings)
{
    /// <summary>
    /// Whether values are as a file would hold them: <c>1h</c> stays text, where otherwise it is a
    /// <see cref="TimeSpan"/>.
    /// </summary>
    public bool Plain { get; init; }

    public bool Masks { get; init; }

    /// <exception cref="CliTreeException">A value does not fit its declaration.</exception>
    public object? Value(ConfigNode node)
    {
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
            case DataScalar scalar when declared is null:
                return Masks && node.IsSecret ? Setting.Mask : scalar.Value;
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

    public ConfigEntry Entry(ConfigNode leaf, string tree)
    {
        var supply = leaf.Winner ?? leaf.EmptyMap!;
        var plain = this with { Plain = true };
        return new ConfigEntry(tree, leaf.Key.ToString(), Value(leaf), supply.Layer, supply.Origin)
        {
            Summary = leaf.Declaration?.Summary,
            Stored = (plain with { Masks = false }).Value(leaf),
            Display = ConfigEntry.DisplayOf(plain.Value(leaf)),
            Overridden = [.. leaf.Overridden.Select(weaker => Weaker(leaf, weaker, tree))],
        };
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

    private static CliTreeException Fault(ConfigNode node, string cause) =>
        new(
            "InvalidSetting",
            TerminalText.Line(node.Winner!.Origin is { Length: > 0 } origin ? $"{origin}: {cause}" : cause)
        );

    private DataRecord Section(ConfigNode node) =>
        PlainData.Record(node.Children().Where(child => child.Exists).Select(child => (child.Name, Value(child))));

    private ConfigEntry Weaker(ConfigNode leaf, Supply weaker, string tree)
    {
        var value = HiddenValue(leaf.With(weaker), weaker.Node!);
        return new ConfigEntry(tree, leaf.Key.ToString(), value, weaker.Layer, weaker.Origin)
        {
            Display = ConfigEntry.DisplayOf(value),
            Stored = weaker.Node!.ToValue(),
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
        return Masks && mayHoldSecret ? Setting.Mask : written.ToValue();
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

        return value is decimal || value.GetType().IsPrimitive ? PlainData.From(value, 0) : text;
    }

    private object Checked(ConfigNode node, Parameter declared, string text)
    {
        if (ValueReader.TryRead(declared, new Word(text), Surroundings, out var value) is { } expected)
        {
            throw Invalid(node, text, $"expected {expected}");
        }

        try
        {
            // The parser runs an option's own check.
            return declared is Setting { Check: { } check } ? check(value) : value;
        }
        catch (Exception refusal) when (refusal is not OperationCanceledException)
        {
            var cause = refusal.Message;
            if (node.IsSecret && text.Length > 0)
            {
                cause = cause.Replace(text, Setting.Mask, StringComparison.Ordinal);
            }

            throw Invalid(node, text, cause.TrimEnd('.'));
        }
    }

    private static CliTreeException Invalid(ConfigNode node, string text, string cause)
    {
        if (node.IsSecret)
        {
            return Fault(node, $"Invalid value for {node.Key}: {cause}.");
        }

        var hint = Spelling.Hint(text, node.Declaration!.Type.Choices);
        return Fault(node, $"Invalid value '{text}' for {node.Key}: {cause}.{hint}");
    }
}
