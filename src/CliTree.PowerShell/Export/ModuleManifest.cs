using System.Text.RegularExpressions;
using CliTree.Export;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.PowerShell.Export;

/// <summary>What lets an exported module be published, and load when its tree is first named.</summary>
internal static partial class ModuleManifest
{
    private const string FirstVersion = "0.1.0";

    /// <summary>The least version of CliTree that an exported module needs.</summary>
    public static string Needed => typeof(ModuleManifest).Assembly.GetName().Version!.ToString(3);

    /// <param name="root">The tree.</param>
    /// <param name="script">The module's .psm1 file.</param>
    /// <param name="functions">The names that it exports.</param>
    /// <param name="requiresCliTree">Whether PowerShell is to find CliTree by its name.</param>
    /// <param name="warn">Hears of a version that a module cannot have.</param>
    public static GeneratedFile For(
        CommandNode root,
        string script,
        IEnumerable<string> functions,
        bool requiresCliTree,
        Action<string> warn
    )
    {
        var name = root.Tree.Name;
        var (version, prerelease) = VersionOf(root, warn);
        var summary = TerminalText.Line(root.Command.Summary ?? "");
        var required = requiresCliTree ? $"@{{ ModuleName = 'CliTree'; ModuleVersion = '{Needed}' }}" : "";
        var text = $$"""
            # {{TreeExport.Mark}}. Change the tree, and export again.
            @{
                RootModule        = {{ScriptText.Quote(Path.GetFileName(script))}}
                ModuleVersion     = '{{version}}'
                GUID              = '{{new Guid(Sha256.Of(name)[..16])}}'
                Author            = {{ScriptText.Quote($"The authors of {name}")}}
                Description       = {{ScriptText.Quote(summary.Length > 0 ? summary : $"The commands of {name}")}}
                PowerShellVersion = '7.4'
                RequiredModules   = @({{required}})
                AliasesToExport   = {{ScriptText.List([name])}}
                FunctionsToExport = {{ScriptText.List(functions)}}
                CmdletsToExport   = @()
                PrivateData       = @{ PSData = @{ Prerelease = '{{prerelease}}' } }
            }

            """;
        return new GeneratedFile(Path.ChangeExtension(script, ".psd1"), text);
    }

    private static (string Numbers, string Prerelease) VersionOf(CommandNode root, Action<string> warn)
    {
        var given = root.Command.Version ?? FirstVersion;
        if (Release().Match(given) is not { Success: true } release)
        {
            warn(TerminalText.Line($"A module cannot have the version '{given}', so it has {FirstVersion}."));
            return (FirstVersion, "");
        }

        // A prerelease needs three numbers, and has only letters and digits.
        var numbers = release.Groups["number"].Captures.Select(number => number.Value).ToList();
        var padded = numbers.Concat(["0", "0"]).Take(Math.Max(3, numbers.Count));
        return (
            string.Join('.', padded),
            string.Concat(release.Groups["label"].Value.Where(char.IsAsciiLetterOrDigit))
        );
    }

    [GeneratedRegex(@"^v?(?<number>[0-9]{1,9})(\.(?<number>[0-9]{1,9})){0,3}(-(?<label>[\w.-]+))?(\+.*)?$")]
    private static partial Regex Release();
}
