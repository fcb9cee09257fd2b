namespace CliTree.Parsing;

/// <summary>
/// Walks a line down the tree, through shortcuts, defaults and the flags that stand between the names.
/// </summary>
internal sealed class RouteFinder(CommandNode root, List<Word> words, bool unfinished)
{
    private readonly Route route = new(root);

    // Flags that no group so far knows; a command further down may.
    private readonly List<Word> early = [];
    private CommandNode node = root;
    private int next;
    private int expansions;

    public Route Find()
    {
        string? unknown = null;
        while (unknown is null && node.Command.HasChildren)
        {
            if (next < words.Count && Step())
            {
                continue;
            }

            var word = next < words.Count ? words[next] : null;
            if (
                node.Command.IsRunnable
                || (word is null && (unfinished || node.Command.MenuWhenBare))
                || word?.Text is "--help" or "-h"
            )
            {
                break;
            }

            if (EnterDefault(word))
            {
                continue;
            }

            // Windows users ask for help this way. It counts only where nothing else would take the word.
            if (word?.Text == "/?")
            {
                words[next] = new Word("--help");
            }
            else if (word is { IsDashed: false })
            {
                unknown = word.Text;
            }

            break;
        }

        return route with
        {
            Node = node,
            Words = [.. early, .. words.Skip(next)],
            Early = early.Count,
            Unknown = unknown,
        };
    }

    // Takes one word, or a flag with its value; false when the group has no use for it.
    private bool Step()
    {
        var word = words[next];
        if (word.Items is { } items)
        {
            // A list may hold command names. Otherwise it stays whole, for a parameter that takes a list.
            return (!node.Command.IsRunnable || (items.Count > 0 && node.Find(items[0].Text) is not null))
                && Replace(1, items);
        }

        if (word.IsDashed)
        {
            return word.Text != "--" && StepOverFlag(word);
        }

        var leading = route.NextLeading(node);
        if (
            (leading is not { Required: true } || node.Find(word.Text)?.Outline.Kind == CommandKind.BuiltIn)
            && Enter(word.Text)
        )
        {
            return true;
        }

        if (leading is not null)
        {
            route.Leading.Add((leading, words[next++]));
        }

        return leading is not null;
    }

    private bool StepOverFlag(Word word)
    {
        var command = node.Command;
        if (command.IsRunnable && !command.IsParsed)
        {
            return false;
        }

        if (new FlagScope(node).Read(word) is { } uses)
        {
            var width = uses[^1].NeedsValue ? 2 : 1;
            if (next + width > words.Count || (width == 2 && words[next + 1].Text == "--"))
            {
                return false;
            }

            // A flag that no subcommand inherits is judged again by whichever command the line ends at.
            if (command.Program is not null || uses.Exists(use => use.Option.Local))
            {
                early.AddRange(words.GetRange(next, width));
            }
            else
            {
                route.Flags.AddRange(uses.Select(use => use.NeedsValue ? use with { Value = words[next + 1] } : use));
            }

            next += width;
            return true;
        }

        if (word.Text is "--help" or "-h")
        {
            return false;
        }

        if (Enter(word.Text))
        {
            return true;
        }

        var length = LeadsToCommand();
        early.AddRange(words.GetRange(next, length));
        next += length;
        return length > 0;
    }

    // How many words, unknown flags and their values, stand before the next subcommand; 0 when none follows.
    private int LeadsToCommand()
    {
        for (var i = next + 1; i < words.Count && words[i].Text != "--"; i++)
        {
            if (words[i].IsDashed)
            {
                continue;
            }

            var child = node.Find(words[i].Text);
            if (child is not null && !TakesAsValue(child, i))
            {
                return i - next;
            }

            if (!words[i - 1].IsDashed)
            {
                break;
            }
        }

        return 0;
    }

    // In `--env test deploy`, test is a value even when there is a command of that name, if deploy declares --env.
    private bool TakesAsValue(CommandNode child, int at) =>
        words[at - 1].IsDashed
        && at + 1 < words.Count
        && new FlagScope(child).Read(words[at - 1]) is not [.., { NeedsValue: false }]
        && node.Find(words[at + 1].Text) is { } later
        && new FlagScope(later).Read(words[at - 1]) is [.., { NeedsValue: true }];

    private bool Enter(string word)
    {
        if (node.Find(word) is { } child)
        {
            return Descend(child, 1);
        }

        var parts = word.Split(':', StringSplitOptions.RemoveEmptyEntries);
        return word.Contains(':')
            && parts.Length > 0
            && node.Find(parts[0])?.Command is { HasChildren: true }
            && Replace(1, [.. parts.Select(part => new Word(part))]);
    }

    private bool EnterDefault(Word? word)
    {
        var isNumber = word is { Text.Length: > 0 } && word.Text.All(char.IsAsciiDigit);
        var name = node.Command.Default ?? (isNumber ? node.Command.DefaultForNumbers : null);
        if (name is null || (word?.Text == "--version" && node.Command.Version is not null))
        {
            return false;
        }

        var child = node.Find(name)
            ?? throw new DeclarationException($"'{node.CommandLine}' has no subcommand '{name}' to be its default.");

        // A word that the default could not take is more likely a mistyped command.
        var command = child.Command;
        var takesWord =
            word is null
            || word.IsDashed
            || !command.IsParsed
            || command.AllowUnknown
            || command.HasChildren
            || command.Expansion is not null
            || command.Arguments.Count > 0
            || command.Options.Any(option => option.Position is not null);
        return takesWord && Descend(child, 0);
    }

    private bool Descend(CommandNode child, int width)
    {
        if (child.Outline.Expansion is not { } expansion)
        {
            node = child;
            next += width;
            return true;
        }

        var limit = node.TreeOptions.Limits.Depth;
        if (++expansions > limit)
        {
            throw new CliTreeException(
                "LimitExceeded",
                $"The shortcut '{child.CommandLine}' expands more often than the limit of {limit} (Depth), "
                    + $"in '{node.Command.Source ?? node.CommandLine}'."
            );
        }

        return Replace(width, [.. expansion.Select(word => new Word(word))]);
    }

    private bool Replace(int width, IReadOnlyList<Word> replacement)
    {
        words.RemoveRange(next, width);
        words.InsertRange(next, replacement);
        return true;
    }
}
