using System.Globalization;
using CliTree.Data;

namespace CliTree.Branches.Keg;

/// <summary>Text that is piped to a command.</summary>
internal static class PipedText
{
    /// <summary>The piped lines as one text; null when nothing is piped.</summary>
    public static string? Of(CommandContext context) =>
        context.Input is { } input ? string.Join('\n', input.Select(LineOf)) : null;

    private static string? LineOf(object? item)
    {
        if (item is Note or DataRecord)
        {
            throw new UsageException(
                "The text of a note cannot be objects. Pipe text, such as that of cat or of --format includes."
            );
        }

        return Convert.ToString(item, CultureInfo.InvariantCulture);
    }
}
