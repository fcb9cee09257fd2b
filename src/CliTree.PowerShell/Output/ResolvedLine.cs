using System.Collections;
using CliTree.Configuration;

namespace CliTree.PowerShell;

/// <summary>A line that was read and found valid.</summary>
public class ResolvedLine
{
    private readonly Invocation invocation;
    private CommandEntry? command;
    private Hashtable? options;

    internal ResolvedLine(Invocation invocation) => this.invocation = invocation;

    public string Tree => invocation.Command.Tree.Name;

    public CommandEntry Command => command ??= new CommandEntry(invocation.Command);

    /// <summary>By long name, with no dashes in front.</summary>
    public Hashtable Options => options ??= ByName(invocation.Options);

    /// <summary>The positional values, in order.</summary>
    public object[] Arguments => [.. invocation.Arguments];

    /// <summary>The declared arguments, by name.</summary>
    public Hashtable NamedArguments => ByName(invocation.NamedArguments);

    /// <summary>The words after <c>--</c>.</summary>
    public object[] Passthrough => [.. invocation.Passthrough];

    /// <summary>The unknown flags and surplus words of a command that lets them through.</summary>
    public object[] Unmatched => [.. invocation.Unmatched];

    /// <summary>For showing a line, where no command is to get the values.</summary>
    internal static ResolvedLine Masked(Invocation invocation)
    {
        var line = new ResolvedLine(invocation);
        foreach (var option in invocation.Values.Keys.OfType<Option>().Where(option => !invocation.WasGiven(option)))
        {
            if (Secrets.Covers(invocation.Command, option))
            {
                line.Options[option.Name] = Setting.Mask;
            }
        }

        return line;
    }

    // Letter case counts only where two names need it to, as -v and -V do.
    internal static Hashtable ByName<T>(IReadOnlyDictionary<string, T> values)
    {
        var table = new Hashtable(
            values.Keys.Distinct(StringComparer.OrdinalIgnoreCase).Count() == values.Count
                ? StringComparer.OrdinalIgnoreCase
                : StringComparer.Ordinal
        );
        foreach (var (name, value) in values)
        {
            table[name] = value;
        }

        return table;
    }
}
