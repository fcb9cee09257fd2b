namespace CliTree;

/// <summary>Adds a column to the table in which PowerShell shows an action's results of this type. Columns stand in the order of the attributes.</summary>
/// <param name="property">The name of a public property. Text is made safe for a terminal, a list is joined, and a time is shown in local time.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class TableColumnAttribute(string property) : Attribute
{
    /// <summary>The property, which is also the heading.</summary>
    public string Property { get; } = property;
}
