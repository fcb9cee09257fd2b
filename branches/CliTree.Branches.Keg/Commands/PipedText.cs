using System.Globalization;
using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Branches.Keg;

/// <summary>Text that is piped to a command.</summary>
internal static class PipedText
{
    /// <summary>The piped lines as one text; null when nothing is piped.</summary>
    public static string? Of(CommandContext context) =>
        context.Input is { } input ? string.Join('\n', input.Select(LineOf)) : null;

    /// <summary>Piped text as a whole <c>meta.yaml</c>; null when none is piped.</summary>
    /// <exception cref="CliTreeException">It is no YAML map.</exception>
    public static YamlDocument? AsMeta(CommandContext context)
    {
        var text = string.Join('\n', context.Input?.OfType<string>() ?? []);
        return string.IsNullOrWhiteSpace(text) ? null : Meta(text, context.Command.Tree.Options.Limits);
    }

    /// <summary>Takes YAML between two lines of <c>---</c> from the start of a text, as tapper does.</summary>
    public static (YamlDocument? Meta, string Body) SplitFrontMatter(string text, KegFolder keg)
    {
        var lines = SavedText.LinesOf(text.TrimStart('\uFEFF')).ToList();
        var closing = lines is ["---", ..] ? lines.IndexOf("---", 1) : -1;
        if (closing < 0)
        {
            return (null, text);
        }

        try
        {
            // The blank line stands for the opening one, so that a fault's line is counted as the user sees it.
            var yaml = string.Join('\n', lines[1..closing]);
            if (Meta("\n" + yaml, keg.Limits).Keys.Any())
            {
                var body = lines.Skip(closing + 1).SkipWhile(line => line.Length == 0);
                return (Meta(yaml, keg.Limits), string.Join('\n', body));
            }
        }
        catch (CliTreeException failure)
        {
            // Markdown has rules of three dashes too, so this may be no mistake.
            keg.Warn($"{failure.Message} It is not taken for front matter, and stays in the note.");
        }

        return (null, text);
    }

    private static YamlDocument Meta(string yaml, Limits limits) =>
        new(yaml.ReplaceLineEndings("\n").TrimEnd('\n') + "\n", "The piped text", limits);

    private static string? LineOf(object? item)
    {
        var line = Convert.ToString(item, CultureInfo.InvariantCulture);

        // An object with no text of its own gives the name of its type.
        if (item is Note or DataRecord || (item is not null && line == item.GetType().ToString()))
        {
            throw new UsageException(
                "The text of a note cannot be objects. Pipe text, such as that of cat or of --format includes."
            );
        }

        return line;
    }
}
