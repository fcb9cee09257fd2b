using System.Collections;
using System.Diagnostics.CodeAnalysis;
using CliTree.Data;
using CliTree.Parsing;

namespace CliTree.Configuration;

/// <summary>Turns keys into values of .NET types, reading text as the parser would.</summary>
internal sealed class ConfigBinder(Surroundings surroundings)
{
    private const string Reflects = "Sets properties by reflection.";
    private const string MakesTypes = "Makes lists and dictionaries of the properties' types.";

    private readonly ConfigReader reader = new(surroundings) { DropsZeros = true };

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
        if (node.Winner?.Node is not DataScalar scalar)
        {
            throw Mismatch(node, wanted.Expected);
        }

        var text = value is long whole && type != typeof(string) ? CoreSchema.Write(whole) : scalar.Text;
        if (!wanted.TryParse(text, surroundings, out var parsed))
        {
            throw Mismatch(node, wanted.Expected);
        }

        return parsed;
    }

    [RequiresUnreferencedCode(Reflects)]
    [RequiresDynamicCode(MakesTypes)]
    public object? Bind(ConfigNode node, Type type)
    {
        var isSingle = type == typeof(object) || type == typeof(DataRecord) || DataTypes.For(type) is not null;
        if (isSingle || node.Winner?.Node is DataScalar { Value: null })
        {
            return Scalar(node, type);
        }

        var arguments = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        if (arguments is [var itemType])
        {
            var listType = typeof(List<>).MakeGenericType(itemType);
            if (type.IsArray || type.IsAssignableFrom(listType))
            {
                var array = BindArray(node, itemType);
                return type.IsArray ? array : Activator.CreateInstance(listType, array);
            }
        }

        if (!node.IsSection)
        {
            throw Mismatch(node, "a map");
        }

        var children = node.Children().Where(child => child.Exists).ToList();
        if (arguments is [var keyType, var valueType] && keyType == typeof(string))
        {
            var mapType = typeof(Dictionary<,>).MakeGenericType(arguments);
            if (type.IsAssignableFrom(mapType))
            {
                var map = (IDictionary)Activator.CreateInstance(mapType)!;
                children.ForEach(child => map[child.Name] = Bind(child, valueType));
                return map;
            }
        }

        return BindProperties(children, type);
    }

    [RequiresUnreferencedCode(Reflects)]
    [RequiresDynamicCode(MakesTypes)]
    private Array BindArray(ConfigNode node, Type itemType)
    {
        var items = BindItems(node, itemType);
        var array = Array.CreateInstance(itemType, items.Length);
        for (var place = 0; place < items.Length; place++)
        {
            array.SetValue(items[place], place);
        }

        return array;
    }

    [RequiresUnreferencedCode(Reflects)]
    [RequiresDynamicCode(MakesTypes)]
    private object?[] BindItems(ConfigNode node, Type itemType)
    {
        if (node.Winner?.Node is DataList)
        {
            return [.. node.Items().Select(item => Bind(item, itemType))];
        }

        // One value will do for a list, as it does on a command line.
        if (reader.Value(node) is object?[] { Length: 1 } single && itemType.IsInstanceOfType(single[0]))
        {
            return single;
        }

        return [Bind(node, itemType)];
    }

    [RequiresUnreferencedCode(Reflects)]
    [RequiresDynamicCode(MakesTypes)]
    private object? BindProperties(List<ConfigNode> children, Type type)
    {
        var target = Activator.CreateInstance(type);
        var settable = type.GetProperties()
            .Where(property => property.SetMethod is { IsPublic: true, IsStatic: false });
        foreach (var property in settable)
        {
            var child = children.FindLast(child => Letters(child.Name) == Letters(property.Name));
            if (child is not null && Bind(child, property.PropertyType) is { } value)
            {
                property.SetValue(target, value);
            }
        }

        return target;
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static CliTreeException Mismatch(ConfigNode node, string expected)
    {
        var origin = node.Leaves().FirstOrDefault()?.Winner?.Origin ?? node.EmptyMap?.Origin;
        return new("InvalidSetting", $"{origin}: Invalid value for {node.Key}: expected {expected}.");
    }
}
