using System.Diagnostics.CodeAnalysis;
using System.Text;
using CliTree.Storage;

namespace CliTree.Help;

/// <summary>Fills <c>{{name}}</c> in one command's help. An unknown name stays as it is, since help often shows other tools' templates.</summary>
/// <param name="node">The command. The nearest one that declares a name supplies its value.</param>
/// <param name="isForOthers">Whether the text is for a manual, where folders are spelled from <c>~</c> and not as on this machine.</param>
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
        StringBuilder? filled = null;
        var done = 0;
        for (
            var open = text.IndexOf("{{", StringComparison.Ordinal);
            open >= 0;
            open = text.IndexOf("{{", Math.Max(open + 1, done), StringComparison.Ordinal)
        )
        {
            if (
                text.IndexOfAny(['{', '}'], open + 2) is > 0 and var close
                && text.AsSpan(close) is ['}', '}', ..]
                && ValueOf(text[(open + 2)..close].Trim()) is { } value
            )
            {
                (filled ??= new StringBuilder()).Append(text, done, open - done).Append(TerminalText.Line(value));
                done = close + 2;
            }
        }

        return filled?.Append(text, done, text.Length - done).ToString() ?? text;
    }

    private string? ValueOf(string name)
    {
        for (var owner = node; owner is not null; owner = owner.Parent)
        {
            if (
                owner
                    .Command.Placeholders.FirstOrDefault(own =>
                        own.Key.Equals(name, StringComparison.OrdinalIgnoreCase)
                    )
                    .Value is
                { } value
            )
            {
                return value(node);
            }
        }

        // The names that start with "exe", and homedir, are Bonzai's.
        string? Own(string? folder) => folder is null ? null : Path.Join(folder, node.TreeName);
        return name.ToLowerInvariant() switch
        {
            "tree" or "exename" => node.TreeName,
            "command" => node.CommandLine,
            "version" => node
                .Lineage.Select(step => step.Command.Version)
                .LastOrDefault(version => version is not null),
            "config-folder" or "execonfdir" or "execonfigdir" => Own(StandardFolders.Config(Surroundings)),
            "state-folder" or "exestatedir" => Own(StandardFolders.State(Surroundings)),
            "cache-folder" or "execachedir" => Own(StandardFolders.Cache(Surroundings)),
            "home" or "homedir" => Surroundings.Home,
            _ => null,
        };
    }
}
