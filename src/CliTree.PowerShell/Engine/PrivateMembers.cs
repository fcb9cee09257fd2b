using System.Reflection;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// Reaches PowerShell's private members, for the classes named <c>…Internals</c> and no others. Each of their methods
/// closes a gap to a direct call or saves start-up time, and each has a fallback, so a release that renames a member
/// costs that detail and nothing else.
/// </summary>
internal static class PrivateMembers
{
    // The switch makes every private member look renamed, so that the fallbacks can be tested.
    private static readonly BindingFlags Private =
        AppContext.TryGetSwitch("CliTree.PublicPowerShellOnly", out var isOn) && isOn
            ? BindingFlags.Default
            : BindingFlags.NonPublic;

    private static readonly BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | Private;

    /// <summary>The value at the end of a chain of properties and <c>_fields</c>; null when one is missing.</summary>
    public static object? Get(object? owner, params ReadOnlySpan<string> chain)
    {
        foreach (var member in chain)
        {
            owner = member[0] == '_' ? Field(owner, member)?.GetValue(owner) : Property(owner, member)?.GetValue(owner);
        }

        return owner;
    }

    public static bool TrySet(object? owner, string name, object? value)
    {
        var setter = Property(owner, name)?.GetSetMethod(nonPublic: Private != BindingFlags.Default);
        setter?.Call(owner, value);
        return setter is not null;
    }

    /// <summary>Calls the overload that the arguments' own types select.</summary>
    public static bool TryCall(object? owner, string name, params object[] arguments)
    {
        var method = Method(owner, name, Type.GetTypeArray(arguments));
        method?.Call(owner, arguments);
        return method is not null;
    }

    public static FieldInfo? Field(object? owner, string name) => owner?.GetType().GetField(name, Any);

    public static PropertyInfo? Property(object? owner, string name) => owner?.GetType().GetProperty(name, Any);

    public static MethodInfo? Method(object? owner, string name, params Type[] parameters) =>
        owner?.GetType().GetMethod(name, Any, parameters);

    public static MethodInfo? StaticMethod(Type owner, string name, params Type[] parameters) =>
        owner.GetMethod(name, BindingFlags.Static | Private, parameters);

    public static Type? EngineType(string name) =>
        typeof(PSObject).Assembly.GetType("System.Management.Automation." + name);

    public static ConstructorInfo? Constructor(Type? type, params Type[] parameters) =>
        type?.GetConstructor(Any, parameters);

    /// <summary>Invokes a method, and lets its exceptions through as they are.</summary>
    public static object? Call(this MethodInfo method, object? owner, params object?[] arguments) =>
        method.Invoke(owner, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
}
