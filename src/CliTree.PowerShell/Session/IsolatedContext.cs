using System.Reflection;
using System.Runtime.Loader;

namespace CliTree.PowerShell.Session;

/// <summary>An assembly with the libraries in its folder, apart from other modules' copies. Only Core is shared.</summary>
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
        return File.Exists(beside) && !IsInRuntime(assemblyName) ? LoadFromAssemblyPath(beside) : null;
    }

    // A library brings newer parts of .NET for older runtimes. A runtime that has them has them compiled already.
    private static bool IsInRuntime(AssemblyName name)
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        return name.Name!.StartsWith("System.", StringComparison.Ordinal)
            && name.Version?.Major <= Environment.Version.Major
            && File.Exists(Path.Join(runtime, name.Name + ".dll"));
    }
}
