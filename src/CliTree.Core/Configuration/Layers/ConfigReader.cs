using CliTree.Data;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>Gives merged keys their values, checking each against its declaration.</summary>
internal sealed record ConfigReader(Surroundings Surroundings)
{
    /// <summary>Whether values are as a file would hold them: <c>1h</c> stays text, where otherwise it is a <see cref="TimeSpan"/>.</summary>
    public bool Plain { get; init; }

    public bool Masks { get; init; }

    /// <exception cref="CliTreeException">A value does not fit its declaration.</exception>
    public object? Value(ConfigNode node)
    {
        if (node.Displaced is { } displaced)
        {
            throw Fault(
                node,
                $"{node.Key} must be a {(displaced.Key.Steps[node.Key.Steps.Length].IsEach ? "list" : "map")}, because {displaced.Key} is a setting."
            );
        }

        var declared = node.Declaration is Setting { FreeForm: true } ? null : node.Declaration;
        var isList = declared is { Repeated: true } && !node.IsItem;
        return node.Winner?.Node switch
        {
            null => node.IsSection
                ? PlainData.Record(
                    node.Children()
                        .Where(child => child.Exists)
                        .Select(child => (child.Key.Steps[^1].Name!, Value(child)))
                )
                : null,
            DataScalar { Value: null } when !node.IsItem => null,
            DataScalar scalar when declared is null => Masks && node.IsSecret ? Setting.Mask : scalar.Value,
            DataScalar scalar => isList ? new[] { Declared(node, declared, scalar) } : Declared(node, declared, scalar),
            DataList when declared is null || isList => node.Items().Select(Value).ToArray(),
            var other => throw Fault(
                node,
                $"Invalid value for {node.Key}: expected {declared!.Type.Expected}, not a {(other is DataList ? "list" : "map")}."
            ),
        };
    }

    /// <summary>The key above this one, if any, that holds a scalar where settings need a map. Reading it throws.</summary>
    public static ConfigNode? Obstacle(ConfigNode node) =>
        node.Winner is null ? node.Ancestors().FirstOrDefault(above => above.Displaced is not null) : null;

    public ConfigEntry Entry(ConfigNode leaf, string tree)
    {
        var (supply, key) = (leaf.Winner ?? leaf.EmptyMap!, leaf.Key.ToString());
        var plain = this with { Plain = true };
        return new ConfigEntry(tree, key, Value(leaf), supply.Layer, supply.Origin)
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

    // A hidden value harms nothing by being invalid, so it is shown as it is written.
    private ConfigEntry Weaker(ConfigNode leaf, Supply weaker, string tree)
    {
        var alone = leaf.With(weaker);
        var plain = this with { Plain = true };
        var value =
            FaultOf(alone) is null ? plain.Value(alone)
            : Masks && (leaf.IsSecret || weaker.Node is not DataScalar) ? Setting.Mask
            : weaker.Node!.ToValue();
        return new ConfigEntry(tree, leaf.Key.ToString(), value, weaker.Layer, weaker.Origin)
        {
            Display = ConfigEntry.DisplayOf(value),
            Stored = weaker.Node!.ToValue(),
        };
    }

    private object? Declared(ConfigNode node, Parameter declared, DataScalar scalar)
    {
        var text =
            scalar.Value is long whole && declared.Type.ValueType.IsPrimitive ? CoreSchema.Write(whole) : scalar.Text;
        var problem = ValueReader.TryRead(declared, new Word(text), Surroundings, out var value) is { } expected
            ? $"expected {expected}."
            : null;
        try
        {
            // The parser runs an option's own check.
            value = problem is null && declared is Setting { Check: { } check } ? check(value) : value;
        }
        catch (Exception refusal) when (refusal is not OperationCanceledException)
        {
            problem =
                refusal
                    .Message.Replace(
                        node.IsSecret && text.Length > 0 ? text : Setting.Mask,
                        Setting.Mask,
                        StringComparison.Ordinal
                    )
                    .TrimEnd('.') + ".";
        }

        if (problem is not null)
        {
            throw Fault(
                node,
                node.IsSecret
                    ? $"Invalid value for {node.Key}: {problem}"
                    : $"Invalid value '{text}' for {node.Key}: {problem}{Spelling.Hint(text, declared.Type.Choices)}"
            );
        }

        return Masks && node.IsSecret ? Setting.Mask
            : !Plain ? value
            : value is decimal || value.GetType().IsPrimitive ? PlainData.From(value, 0)
            : text;
    }
}
