using System.Diagnostics.CodeAnalysis;

namespace CliTree;

/// <summary>
/// Reaches CliTree.Formats by name. Core has no reference to it, so its third-party libraries
/// load on first use, and in whichever load context the host chooses.
/// </summary>
internal static class FormatLibrary
{
    public static T Create<T>(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)]
            string qualifiedTypeName
    ) => (T)Activator.CreateInstance(Type.GetType(qualifiedTypeName, throwOnError: true)!)!;
}
