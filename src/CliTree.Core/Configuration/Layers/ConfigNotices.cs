using CliTree.Data;
using CliTree.Help;
using CliTree.Trust;

namespace CliTree.Configuration;

/// <summary>
/// Tells the user, once in a run, what the configuration says in vain, and what an untrusted project does.
/// </summary>
internal sealed class ConfigNotices(ConfigLayers layers)
{
    private readonly HashSet<string> said = [];
    private readonly List<string> filled = [];
    private readonly List<string> withheld = [];
    private string? projectFile;

    /// <summary>Who is told; by default the host of the run, if there is one.</summary>
    public Action<Problem>? Listener { get; set; } =
        layers.Command.Inquiry.Host is { } host ? problem => host.Warn(problem.Message) : null;

    public void Give(Problem problem)
    {
        if (Listener is not null && IsNew(problem.Message))
        {
            Listener(problem with { Message = TerminalText.Line(problem.Message) });
        }
    }

    public void Give(string message) =>
        Give(new Problem(Severity.Warning, "IgnoredValue", layers.Command.TreeName, message));

    /// <summary>
    /// Notes what is ignored at and below a key that is being used. What concerns trust waits for <see cref="Flush"/>.
    /// </summary>
    public void OnUse(ConfigNode used)
    {
        if (Listener is null || used.Protections.Keys.Count == 0)
        {
            return;
        }

        foreach (var node in used.Everything())
        {
            foreach (
                var refusal in node.Refused.Where(refusal => refusal.Supply.Node is not DataScalar { IsBlank: true })
            )
            {
                Note(refusal, node);
            }

            foreach (var garbled in node.Garbled)
            {
                Give(
                    $"{garbled.Origin}: a key is left out, because its name seems to hold a secret. "
                        + "Is a space, an = or a pair of quotes missing?"
                );
            }

            if (node.Winner is not null && layers.IsShown)
            {
                NoteUnread(node, "are masked");
            }
        }
    }

    /// <summary>Notes that a project's value fills an option.</summary>
    public void OnFill(string option, string value, Supply supply)
    {
        if (Listener is not null && !layers.Trusts(supply.Source) && IsNew($"fills {option}"))
        {
            projectFile = supply.Source;
            filled.Add($"{option} to '{value}'");
        }
    }

    /// <summary>Gives the one warning about an untrusted project, if it did anything.</summary>
    public void Flush()
    {
        if (projectFile is not { } file)
        {
            return;
        }

        var sets = filled.Count == 0 ? "" : $" It sets {string.Join(", ", filled)}.";
        var cannot =
            withheld.Count == 0 ? "" : $" Ignored, as it would skip a question: {string.Join(", ", withheld)}.";
        var cure = TrustAdvice.LineFor(layers.Command.Lineage[0], ProjectOwnership.FolderOf(file));
        projectFile = null;
        filled.Clear();
        withheld.Clear();
        Give(
            new Problem(
                Severity.Warning,
                "UntrustedProject",
                file,
                $"'{file}' is not trusted.{sets}{cannot} To trust it, run: {cure}"
            )
        );
    }

    private bool IsNew(string notice)
    {
        lock (said)
        {
            return said.Add(notice);
        }
    }

    private void Note(Refusal refusal, ConfigNode node)
    {
        var (supply, guard, key) = refusal;
        if (NoteUnread(node, "come from your own file only"))
        {
            return;
        }

        if (!guard.HasFlag(Guard.UserOnly))
        {
            if (IsNew($"withheld {key}"))
            {
                projectFile = supply.Source;
                withheld.Add(key.ToString());
            }
        }
        else if (supply.Layer == ConfigLayer.Project && IsNew($"refused {supply.Origin} {key}"))
        {
            // A variable is passed over in silence, as it is mostly one that an outer run of this tree set.
            var message = $"{supply.Origin}: {key} is ignored, because a project cannot set it.";
            Give(new Problem(Severity.Warning, "UserOnlySetting", supply.Source, message));
        }
    }

    private bool NoteUnread(ConfigNode node, string effect)
    {
        var section = node.Protections.Keys.FirstOrDefault(key =>
            key.Unread is not null && node.Key.StartsWith(key.Key)
        );
        if (section is null)
        {
            return false;
        }

        var name = section.Key.Steps.Length == 0 ? layers.Command.TreeName : section.Key.ToString();
        Give($"The values of {name} {effect}, because its settings cannot be read. {section.Unread!.Message}");
        return true;
    }
}
