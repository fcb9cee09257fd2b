namespace CliTree.Parsing;

/// <summary>
/// The least and the greatest value allowed, written as the type reads them. For text they bound its length.
/// </summary>
internal static class Bounds
{
    /// <summary>What was expected when the value is out of bounds, such as "at least 1025"; otherwise null.</summary>
    public static string? Violation(DataType type, object value, string? min, string? max, Surroundings surroundings)
    {
        if (min is null && max is null)
        {
            return null;
        }

        var (measure, measured, unit) = value is string text
            ? (DataTypes.Int32, text.Length, " characters")
            : (type, value, "");
        int Compare(string? bound) =>
            bound is not null
            && measure.TryParse(bound, surroundings, out var limit)
            && limit.GetType() == measured.GetType()
            && measured is IComparable comparable
                ? comparable.CompareTo(limit)
                : 0;

        if (Compare(min) >= 0 && Compare(max) <= 0)
        {
            return null;
        }

        return (min, max) switch
        {
            (_, null) => $"at least {min}{unit}",
            (null, _) => $"at most {max}{unit}",
            _ => $"from {min} to {max}{unit}",
        };
    }

    /// <summary>Why these bounds cannot be declared for the type; otherwise null.</summary>
    public static string? Fault(DataType type, string? min, string? max, Surroundings surroundings)
    {
        var measure = type.ValueType == typeof(string) ? DataTypes.Int32 : type;
        IComparable? Read(string? bound) =>
            bound is not null && measure.TryParse(bound, surroundings, out var limit) ? limit as IComparable : null;

        var (least, most) = (Read(min), Read(max));
        if (min is not null && least is null)
        {
            return $"'{min}' is no lower bound for {type.Name}";
        }

        if (max is not null && most is null)
        {
            return $"'{max}' is no upper bound for {type.Name}";
        }

        return most is not null && least?.CompareTo(most) > 0 ? $"its min {min} is above its max {max}" : null;
    }
}
