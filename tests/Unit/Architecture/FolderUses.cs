using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CliTree.Tests.Architecture;

/// <summary>One place where the code of a project's top folder names something that another declares.</summary>
public sealed record FolderUse(string From, string To, string File, string Type);

/// <summary>Asks the compiler what each name in a project means, so that extension methods and inferred types count.</summary>
public static class FolderUses
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Management.Automation;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    public static IEnumerable<FolderUse> In(string project)
    {
        var root = Checkout.PathOf($"src/{project}");
        var sources = Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Parse(root, path))
            .ToList();
        var compilation = CSharpCompilation.Create(
            project,
            [.. sources, CSharpSyntaxTree.ParseText(ImplicitUsings, Syntax)],
            References(project)
        );
        return sources.SelectMany(source => UsesIn(compilation.GetSemanticModel(source))).Distinct();
    }

    private static CSharpParseOptions Syntax => new(LanguageVersion.Preview);

    private static SyntaxTree Parse(string root, string path) =>
        CSharpSyntaxTree.ParseText(File.ReadAllText(path), Syntax, Path.GetRelativePath(root, path).Replace('\\', '/'));

    private static IEnumerable<MetadataReference> References(string project) =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != project)
            .Select(path => MetadataReference.CreateFromFile(path));

    private static IEnumerable<FolderUse> UsesIn(SemanticModel model)
    {
        var file = model.SyntaxTree.FilePath;
        foreach (var name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            var symbol = model.GetSymbolInfo(name).Symbol;
            var type = symbol as INamedTypeSymbol ?? symbol?.ContainingType;
            if (type?.Locations.FirstOrDefault()?.SourceTree is { } home && FolderOf(home.FilePath) != FolderOf(file))
            {
                yield return new FolderUse(FolderOf(file), FolderOf(home.FilePath), file, type.Name);
            }
        }
    }

    private static string FolderOf(string path) => path.Split('/')[0];
}
