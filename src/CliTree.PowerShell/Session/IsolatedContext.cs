using System.Reflection;
using System.Runtime.Loader;

namespace CliTree.PowerShell.Session;

/// <summary>
/// An assembly with the libraries in its folder, apart from every other module's copies of them. Only Core is shared.
/// </summary>
internal sealed class IsolatedContext(string path) : AssemblyLoadContext(Path.GetFileNameWithoutExtension(path))
{
    public Assembly Main => field ??= LoadFromAssemblyPath(path);

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var core = typeof(Command).Assembly;
        if (assemblyName.Name == core.GetName().Name)
        {
            return core;
        }

        var beside = Path.Join(Path.GetDirectoryName(path), assemblyName.Name + ".dll");
        return File.Exists(beside) ? LoadFromAssemblyPath(beside) : null;
    }
}
