using System.Collections;
using System.ComponentModel;
using System.Management.Automation.Language;
using CliTree.Completion;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// The base of the completers on CliTree's own cmdlets. They are public only so that PowerShell can create them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CmdletCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var word = Quoting.Unquote(wordToComplete);
        Bound = fakeBoundParameters;
        try
        {
            var tree = TreeRegistry.Current?.Find(LiveValues.Text(fakeBoundParameters["Tree"]));
            var found = Offer(word, tree, Earlier(commandAst, tree, wordToComplete));
            return
            [
                .. found
                    .Where(candidate => candidate.Text.StartsWith(word, StringComparison.OrdinalIgnoreCase))
                    .Select(candidate => TabAnswer.Result(Quoting.Quote(candidate.Text, mayBeFlag: false), candidate)),
            ];
        }
        catch (CliTreeException)
        {
            return [];
        }
    }

    // PowerShell does not pass on the remaining arguments that it has seen: they are the constants between the tree's
    // name and the word.
    private static string[] Earlier(CommandAst command, CommandTree? tree, string word) =>
        [
            .. command
                .CommandElements.SelectMany(element =>
                    element is ArrayLiteralAst list ? list.Elements : (IEnumerable<CommandElementAst>)[element]
                )
                .OfType<StringConstantExpressionAst>()
                .SkipWhile(constant => !constant.Value.Equals(tree?.Name, StringComparison.OrdinalIgnoreCase))
                .Skip(1)
                .TakeWhile(constant => word.Length == 0 || constant.Value != Quoting.Unquote(word))
                .Select(constant => constant.Value),
        ];

    /// <summary>What the line gives the cmdlet's other parameters.</summary>
    private protected IDictionary? Bound { get; private set; }

    private protected static Surroundings Surroundings =>
        PowerShellHost.SurroundingsOf(TreeRegistry.Current!.Engine.SessionState);

    /// <summary>
    /// The candidates, given the typed text, the tree that the line names, and the parameter's earlier values.
    /// </summary>
    private protected abstract IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before);
}

/// <summary>The names of the registered trees.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TreeNameCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        TreeRegistry.Current?.Trees.Select(known => new Candidate(known.Name, string.Join(", ", known.Options.Paths)))
        ?? [];
}

/// <summary>A command's path, as several words or as one such as <c>'db migrate'</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CommandPathCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before)
    {
        var cut = word.LastIndexOfAny([' ', ':']) + 1;
        if (tree is null)
        {
            return [];
        }

        var root = tree.Root(new Inquiry(tree, Surroundings, Detail.Completion));
        var group = CommandPath.Find(root, [.. before, word[..cut]]);
        var found = LineCompleter.Commands(group, word[cut..]);
        return found.Candidates.Select(candidate => candidate with { Text = word[..cut] + candidate.Text });
    }
}

/// <summary>The words of a whole line.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LineWordCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        tree?.Complete([.. before.Append(word).Select(text => new Word(text))], Surroundings) is { } found
            ? found.Candidates.Select(candidate => candidate with { Text = found.Prefix + candidate.Text })
            : [];
}

/// <summary>The names of the bundled branches.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BranchNameCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        Branches.BundledNames.Select(name => new Candidate(name));
}

/// <summary>The names of the built-in commands.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BuiltInNameCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        BuiltIns.BuiltInCommands.Names.Select(name => new Candidate(name));
}

/// <summary>The names of the session's functions and cmdlets.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FunctionNameCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        CompletionCompleters
            .CompleteCommand(word + "*", null, CommandTypes.Function | CommandTypes.Filter | CommandTypes.Cmdlet)
            .Select(found => new Candidate(found.ListItemText));
}

/// <summary>The names of the modules that are loaded or installed.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleNameCompleter : CmdletCompleter
{
    private protected override IEnumerable<Candidate> Offer(string word, CommandTree? tree, string[] before) =>
        ScriptBlock
            .Create("(Get-Module $args[0]).Name; (Get-Module $args[0] -ListAvailable).Name")
            .Invoke(WildcardPattern.Escape(word) + "*")
            .OfType<PSObject>()
            .Select(name => new Candidate(name.ToString()))
            .DistinctBy(module => module.Text);
}
