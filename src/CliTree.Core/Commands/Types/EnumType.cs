using System.Diagnostics.CodeAnalysis;

namespace CliTree.Parsing;

/// <summary>The members of a .NET enum, by name only: a number is no member.</summary>
internal sealed class EnumType : DataType
{
    public EnumType(Type type)
        : base(string.Join('|', Enum.GetNames(type)), "one of " + string.Join(", ", Enum.GetNames(type)))
    {
        ValueType = type;
        Choices = Enum.GetNames(type);
    }

    public override Type ValueType { get; }

    public override bool TryParse(string text, Surroundings surroundings, [NotNullWhen(true)] out object? value)
    {
        value = Choices.Contains(text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse(ValueType, DataTypes.Pick(Choices, text))
            : null;
        return value is not null;
    }

    public override string Format(object value) => value.ToString()!;
}
