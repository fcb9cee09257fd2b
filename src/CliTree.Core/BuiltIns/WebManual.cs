using System.Text;
using CliTree.Execution;
using CliTree.Export;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.BuiltIns;

/// <summary>Writes a tree's HTML manual to the cache, and opens it at a command.</summary>
internal static class WebManual
{
    public static void Open(CommandNode node, CommandContext context)
    {
        var surroundings = context.Surroundings;
        var cache = StandardFolders.Cache(surroundings)
            ?? throw new CliTreeException(
                "NoHome",
                "There is no cache folder for the manual. Set HOME or XDG_CACHE_HOME."
            );
        var path = Path.Join(cache, "clitree", "manuals", node.TreeName + ".html");
        AtomicFile.Replace(path, Encoding.UTF8.GetBytes(TreeExport.Write(node.Lineage[0], ExportFormat.Html)));
        node.Inquiry.ReportProblems(context.Host.Warn);
        context.Write(path);

        var browser = Browser(Address(path, node), surroundings);
        if (ProgramSearch.Find(browser.Path, surroundings) is null || context.RunInTerminal(browser) != 0)
        {
            context.Host.Warn("No browser opened the manual. Open the file yourself, or set BROWSER.");
        }
    }

    private static string Address(string path, CommandNode node)
    {
        var file = new UriBuilder(Uri.UriSchemeFile, "") { Path = path.Replace("%", "%25", StringComparison.Ordinal) };
        var anchor = node.Depth == 0 ? "" : "#" + HtmlManual.Anchor(node.CommandLine);
        return file.Uri.AbsoluteUri + anchor;
    }

    private static ExternalProgram Browser(string address, Surroundings surroundings)
    {
        if (surroundings.Variable("BROWSER") is { } chosen)
        {
            return UserCommand.Of(chosen, address);
        }

        if (OperatingSystem.IsWindows())
        {
            return new ExternalProgram("rundll32.exe", "url.dll,FileProtocolHandler", address);
        }

        return new ExternalProgram(OperatingSystem.IsMacOS() ? "open" : "xdg-open", address);
    }
}
