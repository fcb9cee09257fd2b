using System.Diagnostics.CodeAnalysis;

namespace CliTree;

/// <summary>
/// Reaches CliTree.Formats by name. Core has no reference to it, so its third-party libraries
/// load on first use, and in whichever load context the host chooses.
/// </summary>
internal static class FormatLibrary
{
    /// <summary>A host that is linked with the library may leave a type's maker in AppContext, under this name.</summary>
    public static T Create<T>(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)]
            string qualifiedTypeName
    ) =>
        AppContext.GetData(qualifiedTypeName) is Func<T> make
            ? make()
            : (T)Activator.CreateInstance(Type.GetType(qualifiedTypeName, throwOnError: true)!)!;
}
