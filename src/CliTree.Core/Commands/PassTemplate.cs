using System.Text;

namespace CliTree;

/// <summary>A part of a word in <c>pass</c>: plain text, <c>{name}</c>, or <c>{name?text}</c>.</summary>
/// <param name="Name">The option or argument; null for plain text.</param>
/// <param name="Text">The text; null where the value itself goes.</param>
internal sealed record PassPiece(string? Name, string? Text);

/// <summary>The words that a manifest's <c>pass</c> gives a program in place of the typed ones.</summary>
/// <param name="Groups">Words that come, repeat and are left out together. Most groups are one word.</param>
/// <param name="Place">The manifest's path and line.</param>
internal sealed record PassTemplate(IReadOnlyList<PassPiece[][]> Groups, string Place)
{
    /// <summary>The name of the words after <c>--</c>.</summary>
    public const string Rest = "--";

    public IEnumerable<string> Names => Groups.SelectMany(NamesIn).Distinct();

    public static IEnumerable<string> NamesIn(PassPiece[][] group) =>
        group.SelectMany(word => word).Select(piece => piece.Name).OfType<string>().Distinct();

    /// <exception cref="DeclarationException">A brace is unpaired.</exception>
    public static PassPiece[] ReadWord(string word)
    {
        var pieces = new List<PassPiece>();
        var text = new StringBuilder();
        for (var at = 0; at < word.Length; at++)
        {
            if (word[at] is not ('{' or '}') || word.AsSpan(at) is ['{', '{', ..] or ['}', '}', ..])
            {
                text.Append(word[at]);
                at += word[at] is '{' or '}' ? 1 : 0;
                continue;
            }

            var close = word.IndexOf('}', at);
            if (word[at] == '}' || close <= at + 1)
            {
                throw new DeclarationException(
                    $"'{word}' in 'pass' has a brace that holds no name. For the brace itself, write it twice."
                );
            }

            var parts = word[(at + 1)..close].Split('?', 2);
            pieces.Add(new PassPiece(null, text.ToString()));
            pieces.Add(new PassPiece(parts[0], parts.ElementAtOrDefault(1)));
            text.Clear();
            at = close;
        }

        pieces.Add(new PassPiece(null, text.ToString()));
        return [.. pieces.Where(piece => piece is not { Name: null, Text: "" })];
    }

    /// <summary>What each name stands for at a place in a tree, where the groups above add their own.</summary>
    /// <exception cref="CliTreeException">A name is unknown, or two lists would have to repeat together.</exception>
    public Dictionary<string, Parameter> Resolve(CommandNode node)
    {
        var known = new Dictionary<string, Parameter>(StringComparer.OrdinalIgnoreCase);
        var options = node.OptionsInScope().Where(option => !option.FeedsConfig);
        var arguments = node.Lineage.Reverse().SelectMany(owner => owner.Command.Arguments);
        foreach (var parameter in arguments.Concat<Parameter>(options))
        {
            known.TryAdd(parameter.Name, parameter);
        }

        var used = Names
            .Where(name => name != Rest)
            .ToDictionary(name => name, name => known.GetValueOrDefault(name) ?? throw Unknown(name, node, known.Keys));
        foreach (var group in Groups)
        {
            var lists = NamesIn(group)
                .Where(name => name == Rest || used[name] is { Repeated: true } or Option { Counted: true });
            if (lists.ToList() is [var one, var other, ..])
            {
                throw Fault($"{{{one}}} and {{{other}}} both repeat, so they cannot share a word or a list in 'pass'.");
            }
        }

        return used;
    }

    private CliTreeException Unknown(string name, CommandNode node, IEnumerable<string> known) =>
        Fault(
            $"{{{name}}} in 'pass' is no option or argument of '{node.CommandLine}'."
                + (
                    Text.Spelling.Hint(name, known) is { Length: > 0 } hint
                        ? hint
                        : " For a brace itself, write it twice."
                )
        );

    private CliTreeException Fault(string cause) => new("ManifestFault", $"{Place}: {cause}");
}
