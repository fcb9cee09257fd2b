using CliTree.Configuration;
using CliTree.Parsing;

namespace CliTree.Help;

/// <summary>
/// Notes on a help page what the configuration and the environment would give a command's options, here and now.
/// </summary>
internal sealed class CurrentValues(CommandNode node)
{
    private ConfigLayers Layers => field ??= Quiet(new ConfigLayers(node));

    public HelpEntry AddTo(HelpEntry entry, Option option) =>
        Preview(option) is { } value
            ? entry with
            {
                Notes = entry.Notes.Append(TerminalText.Line($"now: {value}")).ToArray(),
            }
            : entry;

    private static ConfigLayers Quiet(ConfigLayers layers)
    {
        layers.Notices.Listener = null;
        return layers;
    }

    public string? Preview(Option option)
    {
        try
        {
            return OptionFallback.Preview(option, Layers);
        }
        catch (CliTreeException)
        {
            // Help works whatever is broken, and a run names the fault.
            return null;
        }
    }
}
