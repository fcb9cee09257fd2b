using System.Text.RegularExpressions;
using CliTree.Storage;

namespace CliTree.Help;

/// <summary>
/// The part of Go's templates that help written for Bonzai uses: <c>{{.Name}}</c>, and calls such as
/// <c>{{cmd "edit"}}</c> or <c>{{execonfdir "config.yaml"}}</c>.
/// </summary>
internal sealed partial class BonzaiTemplate(CommandNode node, Surroundings surroundings, bool isForOthers)
{
    /// <summary>The value of what stands between the braces; null when it is not Bonzai's.</summary>
    /// <param name="action">The text between the braces.</param>
    /// <param name="before">The text ahead of them.</param>
    public string? ValueOf(string action, string before)
    {
        if (action == ".Name")
        {
            var line = before[(before.LastIndexOf('\n') + 1)..];
            return OtherToolsTemplate().IsMatch(line) ? null : node.Name;
        }

        var call = Call().Match(action);
        if (!call.Success)
        {
            return null;
        }

        var arguments = call.Groups["argument"].Captures.Select(word => Argument(word.Value)).ToArray();
        return Evaluate(call.Groups["function"].Value.ToLowerInvariant(), arguments);
    }

    private static string? Below(string? folder, params string[] names) =>
        folder is null ? null : Path.Join([folder, .. names]);

    [GeneratedRegex("""^(?<function>[A-Za-z]+)(\s+(?<argument>"[^"]*"|`[^`]*`|\.Name|[0-9]{1,2}))*$""")]
    private static partial Regex Call();

    // docker and kubectl take {{.Name}} too: after a flag that asks for a template, or inside quotes.
    [GeneratedRegex("""(^|\s)(-f|--format|--template)[\s=]|template=|(^|[\s=])('[^']*|"[^"]*)$""")]
    private static partial Regex OtherToolsTemplate();

    private string Argument(string word) =>
        word switch
        {
            ".Name" => node.Name,
            ['"' or '`', .. var quoted, _] => quoted,
            _ => word,
        };

    private string? Evaluate(string function, string[] arguments) =>
        (function, arguments) switch
        {
            ("cmd" or "aka", []) => node.Name,
            ("cmd" or "exe" or "pkg" or "pre", [var text]) => text,
            ("exename", []) => node.TreeName,
            ("exepath", []) => TreePath(),
            ("pathsep", []) => Path.DirectorySeparatorChar.ToString(),
            ("pathjoin", [_, ..]) => Path.Join(arguments),
            ("confdir", []) => StandardFolders.Config(surroundings),
            ("cachedir", []) => StandardFolders.Cache(surroundings),
            ("statedir", []) => StandardFolders.State(surroundings),
            ("indent", [var width, var text]) when byte.TryParse(width, out var spaces) => new string(' ', spaces)
                + text,
            ("homedir", _) => Below(surroundings.Home, arguments),
            ("execonfdir" or "execonfigdir", _) => Own(StandardFolders.Config(surroundings), arguments),
            ("execachedir", _) => Own(StandardFolders.Cache(surroundings), arguments),
            ("exestatedir", _) => Own(StandardFolders.State(surroundings), arguments),
            _ => null,
        };

    private string? Own(string? folder, string[] names) => Below(folder, [node.TreeName, .. names]);

    // A tree of files has no executable of its own, so its folder stands for one. A manual names no path of ours.
    private string? TreePath()
    {
        if (isForOthers)
        {
            return node.TreeName;
        }

        return node.TreeOptions.Paths is [var folder, ..] ? folder : Environment.ProcessPath;
    }
}
