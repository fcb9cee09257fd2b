using System.Diagnostics.CodeAnalysis;
using System.Text;
using CliTree.Storage;

namespace CliTree.Help;

/// <summary>
/// Fills <c>{{name}}</c> in one command's help. An unknown name stays as it is, since help often shows other tools'
/// templates.
/// </summary>
/// <param name="node">The command. The nearest one that declares a name supplies its value.</param>
/// <param name="isForOthers">
/// Whether the text is for a manual, where folders are spelled from <c>~</c> and not as on this machine.
/// </param>
internal sealed class Placeholders(CommandNode node, bool isForOthers = false)
{
    private Surroundings Surroundings =>
        isForOthers
            ? new Surroundings("", new Dictionary<string, string> { ["HOME"] = "~" })
            : node.Inquiry.Surroundings;

    [return: NotNullIfNotNull(nameof(text))]
    public string? Line(string? text) => text is null ? null : TerminalText.Line(Fill(text));

    [return: NotNullIfNotNull(nameof(text))]
    public string? Block(string? text) => text is null ? null : Fill(TerminalText.Block(text));

    public string Fill(string text)
    {
        var open = text.IndexOf("{{", StringComparison.Ordinal);

        // In a task's text the braces are its runner's.
        if (open < 0 || node.Outline.Kind == CommandKind.Task)
        {
            return text;
        }

        var filled = new StringBuilder();
        var done = 0;
        while (open >= 0)
        {
            var close = text.IndexOfAny(['{', '}'], open + 2);
            var isClosed = close > 0 && text.AsSpan(close).StartsWith("}}");
            if (isClosed && ValueAt(text, open, close) is { } value)
            {
                filled.Append(text, done, open - done).Append(TerminalText.Line(value));
                done = close + 2;
            }

            open = text.IndexOf("{{", Math.Max(open + 1, done), StringComparison.Ordinal);
        }

        return filled.Append(text, done, text.Length - done).ToString();
    }

    private string? ValueAt(string text, int open, int close)
    {
        var name = text[(open + 2)..close].Trim();
        return Declared(name)
            ?? Standard(name)
            ?? new BonzaiTemplate(node, Surroundings, isForOthers).ValueOf(name, before: text[..open]);
    }

    private string? Declared(string name)
    {
        for (var owner = node; owner is not null; owner = owner.Parent)
        {
            foreach (var (key, value) in owner.Command.Placeholders)
            {
                if (key.Equals(name, StringComparison.OrdinalIgnoreCase))
                {
                    return value(node);
                }
            }
        }

        return null;
    }

    private string? Standard(string name) =>
        name.ToLowerInvariant() switch
        {
            "tree" => node.TreeName,
            "command" => node.CommandLine,
            "version" => node.Lineage.Select(step => step.Command.Version).OfType<string>().LastOrDefault(),
            "config-folder" => OwnFolderIn(StandardFolders.Config(Surroundings)),
            "state-folder" => OwnFolderIn(StandardFolders.State(Surroundings)),
            "cache-folder" => OwnFolderIn(StandardFolders.Cache(Surroundings)),
            "home" => Surroundings.Home,
            _ => null,
        };

    private string? OwnFolderIn(string? folder) => folder is null ? null : Path.Join(folder, node.TreeName);
}
