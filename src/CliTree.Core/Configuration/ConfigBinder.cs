using System.Collections;
using System.Diagnostics.CodeAnalysis;
using CliTree.Data;
using CliTree.Parsing;

namespace CliTree.Configuration;

/// <summary>Turns keys into values of .NET types, reading text as the parser would.</summary>
internal sealed class ConfigBinder(Surroundings surroundings)
{
    private readonly ConfigReader reader = new(surroundings);

    public object? Scalar(ConfigNode node, Type type)
    {
        var value = reader.Value(node);
        if (value is null || type.IsInstanceOfType(value))
        {
            return value;
        }

        var wanted = DataTypes.For(type)
            ?? throw new CliTreeException(
                "InvalidSetting",
                $"{node.Key} cannot be read as a {type.Name}. Bind fills objects and lists."
            );
        var text = node.Winner?.Node is DataScalar scalar
            ? value is long whole && type != typeof(string)
                ? CoreSchema.Write(whole)
                : scalar.Text
            : null;
        return text is not null && wanted.TryParse(text, surroundings, out var parsed)
            ? parsed
            : throw Mismatch(node, wanted.Expected);
    }

    [RequiresUnreferencedCode("Sets properties by reflection.")]
    [RequiresDynamicCode("Makes lists and dictionaries of the properties' types.")]
    public object? Bind(ConfigNode node, Type type)
    {
        if (
            type == typeof(object)
            || type == typeof(DataRecord)
            || DataTypes.For(type) is not null
            || node.Winner?.Node is DataScalar { Value: null }
        )
        {
            return Scalar(node, type);
        }

        var arguments = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        if (
            arguments is [var itemType]
            && typeof(List<>).MakeGenericType(itemType) is var listType
            && (type.IsArray || type.IsAssignableFrom(listType))
        )
        {
            // One value will do for a list, as it does on a command line.
            var items =
                node.Winner?.Node is DataList ? node.Items().Select(item => Bind(item, itemType)).ToArray()
                : reader.Value(node) is object?[] { Length: 1 } single && itemType.IsInstanceOfType(single[0]) ? single
                : [Bind(node, itemType)];
            var array = Array.CreateInstance(itemType, items.Length);
            Enumerable.Range(0, items.Length).ToList().ForEach(place => array.SetValue(items[place], place));
            return type.IsArray ? array : Activator.CreateInstance(listType, array);
        }

        var children = node.IsSection
            ? node.Children().Where(child => child.Exists).ToList()
            : throw Mismatch(node, "a map");
        if (
            arguments is [var keyType, var valueType]
            && keyType == typeof(string)
            && typeof(Dictionary<,>).MakeGenericType(arguments) is var mapType
            && type.IsAssignableFrom(mapType)
        )
        {
            var map = (IDictionary)Activator.CreateInstance(mapType)!;
            children.ForEach(child => map[child.Key.Steps[^1].Name!] = Bind(child, valueType));
            return map;
        }

        var target = Activator.CreateInstance(type);
        foreach (
            var property in type.GetProperties()
                .Where(property => property.SetMethod is { IsPublic: true, IsStatic: false })
        )
        {
            if (
                children.FindLast(child => Letters(child.Key.Steps[^1].Name!) == Letters(property.Name)) is { } child
                && Bind(child, property.PropertyType) is { } value
            )
            {
                property.SetValue(target, value);
            }
        }

        return target;
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static CliTreeException Mismatch(ConfigNode node, string expected) =>
        new(
            "InvalidSetting",
            $"{node.Leaves().FirstOrDefault()?.Winner?.Origin ?? node.EmptyMap?.Origin}: Invalid value for {node.Key}: expected {expected}."
        );
}
