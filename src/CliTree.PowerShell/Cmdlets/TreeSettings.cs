using System.Collections;
using System.ComponentModel;
using CliTree.Completion;
using CliTree.Discovery;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>Turns the PowerShell values that <c>Register-CliTree</c> is given into a tree's options.</summary>
internal static class TreeSettings
{
    private static readonly ICommandContract[] Standard =
    [
        Discovery.Contracts.Default[0],
        new PowerShellContract(),
        .. Discovery.Contracts.Default.Skip(1),
    ];

    /// <summary>Each item is a contract, its name, a script block, or <c>default</c> for the standard ones.</summary>
    public static IReadOnlyList<ICommandContract> Contracts(object[]? given) =>
        given is null ? Standard : [.. given.SelectMany(ContractsFor)];

    public static (string Name, string Text)[] Limits(IDictionary? given) =>
        given is null ? [] : [.. Declarations.Pairs(given).Select(pair => (pair.Key, LiveValues.Text(pair.Value)))];

    private static IEnumerable<ICommandContract> ContractsFor(object given) =>
        LiveValues.Unwrap(given) switch
        {
            ICommandContract contract => [contract],
            ScriptBlock block => [ScriptCallbacks.Contract(block)],
            var name => TreeRules.ContractsNamed(LiveValues.Text(name), Standard),
        };
}

/// <summary>The names of the standard contracts. It is public only so that PowerShell can create it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ContractNameCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        TreeSettings.Contracts(null).Select(contract => new Candidate(contract.Name)).Prepend(new Candidate("default"));
}
