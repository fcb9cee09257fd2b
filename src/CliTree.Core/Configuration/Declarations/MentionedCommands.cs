using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Finds the guards of the commands that a file or a variable names, in any spelling. So a guard holds when a key is
/// read from
/// elsewhere in the tree, at a cost that grows with the file and not with the tree.
/// </summary>
internal sealed class MentionedCommands(CommandNode any)
{
    private const int MostWordsInName = 6;
    private const int WorthListing = 64;
    private static readonly string[] Joints = ["-", "_", ""];

    private readonly CommandNode root = DeclaringCommands.Along(any, [])[0];
    private readonly HashSet<string> met = [];

    public List<ProtectedKey> Guards { get; } = [];

    /// <summary>
    /// Adds those that bear on a key: with an alias in the file, a value may come from anywhere in it.
    /// </summary>
    public void AddFile(DataMap? file, KeyPath key)
    {
        if (key.Steps is not [{ Name: { } first }, ..] || file is { HasRepeats: true })
        {
            Visit(root, file);
            return;
        }

        Visit(root, WordsOf(first), file?.Find(first)?.Value);
        Visit(root, WordsOf(key.ToString()), null);
    }

    /// <param name="name">Its name, less that of the tree.</param>
    public void AddVariable(string name) => Visit(root, WordsOf(name), null);

    private static string[] WordsOf(string name) =>
        string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private void Visit(CommandNode group, DataNode? section)
    {
        var entries = (section as DataMap)?.Entries ?? [];

        // For many keys, listing the group once is cheaper than asking it for each name.
        var names =
            entries.Count > WorthListing
                ? group.Children().Select(child => child.Name).ToHashSet(StringComparer.OrdinalIgnoreCase)
                : null;
        foreach (var (key, value, _) in entries)
        {
            Visit(group, WordsOf(key.Text), value, names);
        }
    }

    private void Visit(CommandNode group, string[] words, DataNode? value, HashSet<string>? listed = null)
    {
        for (var count = 1; count <= Math.Min(words.Length, MostWordsInName); count++)
        {
            var names = Joints
                .Select(joint => string.Join(joint, words[..count]))
                .Distinct()
                .Where(name => listed?.Contains(name) != false);
            foreach (var child in names.SelectMany(name => DeclaringCommands.Named(group, name)))
            {
                if (!Add(child).HasChildren)
                {
                    continue;
                }

                if (count < words.Length)
                {
                    Visit(child, words[count..], value);
                }
                else
                {
                    Visit(child, value);
                }
            }
        }
    }

    private Command Add(CommandNode node)
    {
        // A .ps1 gets its settings from a manifest, so it need not be parsed.
        var declared = node.Outline.Kind == CommandKind.PowerShell ? node.Outline : DeclaringCommands.Known(node);
        if (met.Add(node.FullName))
        {
            var section = KeyPath.Of(node.Path);
            var ofSettings = declared.Settings.Select(setting => ProtectedKey.Of(setting, section.Then(setting.Key)));
            Guards.AddRange(ofSettings.Append(ProtectedKey.OfUnread(node, declared)).OfType<ProtectedKey>());
        }

        return declared;
    }
}
