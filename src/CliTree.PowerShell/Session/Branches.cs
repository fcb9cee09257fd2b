using System.Collections.Concurrent;
using System.Reflection;
using CliTree.PowerShell.Engine;
using CliTree.Text;

namespace CliTree.PowerShell.Session;

/// <summary>Loads branches from assemblies, each once for the process.</summary>
internal static class Branches
{
    private const string BundledPrefix = "CliTree.Branches.";

    private static readonly ConcurrentDictionary<string, Lazy<Command[]>> Loaded = [];

    public static IEnumerable<string> BundledNames => BundledFiles().Keys.Order();

    /// <summary>A bundled branch by its name, or an assembly's only branch by its full path.</summary>
    public static Command Find(string nameOrPath) =>
        Path.IsPathRooted(nameOrPath) ? OnlyOneIn(nameOrPath) : Bundled(nameOrPath);

    public static Command[] InAssembly(string path)
    {
        if (!File.Exists(path))
        {
            throw new CliTreeException("PathNotFound", $"The assembly '{path}' does not exist.");
        }

        // A failure is not kept, so that a corrected file can be tried.
        return Loaded
            .GetOrAdd(path, _ => new Lazy<Command[]>(() => Load(path), LazyThreadSafetyMode.PublicationOnly))
            .Value;
    }

    private static Command OnlyOneIn(string path)
    {
        if (InAssembly(path) is [var only])
        {
            return only;
        }

        throw new CliTreeException(
            "BranchNotFound",
            $"'{path}' holds several branches. Choose one with Get-CliTreeBranch."
        );
    }

    private static Command Bundled(string name)
    {
        if (BundledFiles().TryGetValue(name.ToLowerInvariant(), out var path))
        {
            return InAssembly(path)[0];
        }

        throw new CliTreeException(
            "BranchNotFound",
            $"There is no bundled branch '{name}'.{Spelling.Hint(name, BundledNames)} "
                + $"The bundled ones are: {string.Join(", ", BundledNames)}."
        );
    }

    private static Command[] Load(string path)
    {
        try
        {
            Command[] branches =
            [
                .. new IsolatedContext(path)
                    .Main.GetExportedTypes()
                    .Where(type => typeof(ICommandBranch).IsAssignableFrom(type) && !type.IsAbstract)
                    .Select(type => DeclarationRules.Check(((ICommandBranch)Activator.CreateInstance(type)!).Create())),
            ];
            if (branches.Length == 0)
            {
                throw new CliTreeException(
                    "BranchNotFound",
                    $"'{path}' has no public class that implements {nameof(ICommandBranch)}."
                );
            }

            return branches;
        }
        catch (Exception failure)
            when (failure
                    is BadImageFormatException
                        or IOException
                        or TypeLoadException
                        or MissingMemberException
                        or TargetInvocationException
                        or TypeInitializationException
            )
        {
            throw new CliTreeException(
                "BranchUnloadable",
                $"'{path}' could not be loaded as a branch: {failure.GetBaseException().Message}",
                failure
            );
        }
    }

    private static Dictionary<string, string> BundledFiles()
    {
        var folder = Path.Join(ModuleFiles.Folder, "branches");

        // Filtered here, as a search pattern found nothing under Wine.
        return (Directory.Exists(folder) ? Directory.GetFiles(folder) : [])
            .Where(path =>
                Path.GetFileName(path).StartsWith(BundledPrefix, StringComparison.Ordinal)
                && Path.GetExtension(path) == ".dll"
            )
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path)[BundledPrefix.Length..].ToLowerInvariant());
    }
}
