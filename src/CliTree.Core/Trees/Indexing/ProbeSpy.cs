using CliTree.Discovery;

namespace CliTree;

/// <summary>
/// Tells whether a command's menu line could depend on a probe. A glance runs nothing, but looks in the cache for every
/// answer that a menu would ask for; so this poses as the cache, and notes whether it is read.
/// </summary>
internal sealed class ProbeSpy : IProbeCache
{
    private readonly Inquiry glance;
    private bool isRead;

    public ProbeSpy(TreeOptions options, Surroundings surroundings)
    {
        var tree = new CommandTree("spy", options with { Cache = this }, new Command("spy") { Action = _ => { } });
        glance = new Inquiry(tree, surroundings, Interest.Glance);
    }

    /// <summary>The command as a menu shows it; null when that could depend on a probe.</summary>
    public Command? Unprobed(Command command)
    {
        isRead = false;
        var described = command.Describe?.Invoke(command, Interest.Glance, glance) ?? command;
        return isRead ? null : described;
    }

    public ProbeAnswer? Read(ProbeKey key)
    {
        isRead = true;
        return null;
    }

    public void Write(ProbeKey key, ProbeAnswer answer) { }

    public IDisposable? Reserve(ProbeKey key, TimeSpan patience) => null;

    public void Clear() { }
}
