using System.Collections;
using System.Management.Automation.Language;
using CliTree.Discovery;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;
using CliTree.Storage;

namespace CliTree.PowerShell.Scripts;

/// <summary>A command of a tree as PowerShell's own Tab can see it, with no more of its code than may be run.</summary>
internal sealed class TabSubject
{
    private const string Nameless = "CliTreeCommand";

    private readonly CommandNode node;
    private readonly string name;
    private readonly ScriptBlock? function;
    private readonly bool isStandIn;

    /// <param name="node">The command.</param>
    /// <param name="name">What a direct call names, which is also how registered completers are found.</param>
    /// <param name="function">The function that has this name while PowerShell is asked, if any.</param>
    /// <param name="isStandIn">Whether that block is one that returns the function.</param>
    private TabSubject(CommandNode node, string name, ScriptBlock? function = null, bool isStandIn = false)
    {
        this.isStandIn = isStandIn;
        this.node = node;
        this.name = function is null || IsPlain(name) ? name : Nameless;
        this.function = function;
    }

    private static EngineIntrinsics Engine => TreeRegistry.Current!.Engine;

    private FunctionInfo? Likeness { get; init; }

    private bool CallsLikeness => Likeness is not null && function is not null;

    /// <summary>The start of a line that calls it.</summary>
    public string Call => $"& '{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";

    /// <summary>Null when PowerShell cannot be asked about the command.</summary>
    public static TabSubject? Of(CommandNode node) =>
        node.Command.HostTarget switch
        {
            ScriptFileTarget file => OfFile(node, file),
            FunctionFileTarget file => OfFunctionFile(node, file),
            SessionCommandTarget mounted => OfSessionCommand(node, mounted.Command),
            ScriptAction action => new TabSubject(node, Nameless, action.Block),
            _ => null,
        };

    /// <summary>
    /// The same command, for Tab on a parameter's name. No completer is looked up or run for that, so a file's likeness
    /// can take the place of the file, which PowerShell would find and read again.
    /// </summary>
    public TabSubject ForParameterName() =>
        Likeness is null ? this : new TabSubject(node, Likeness.Name, Likeness.ScriptBlock) { Likeness = Likeness };

    /// <summary>What PowerShell offers on a line that holds <see cref="Call"/>; null when Tab's time ran out.</summary>
    public CommandCompletion? Complete(string line, int cursor, Hashtable? options = null)
    {
        // The guard below would only double the time.
        if (CallsLikeness && EngineInternals.DefineBriefly(Engine, Likeness!) is { } defined)
        {
            using (defined)
            {
                return CommandCompletion.CompleteInput(line, cursor, options);
            }
        }

        // It has no variables, which would hide those that the line names.
        var body = isStandIn ? ". $args[3]" : "$args[3]";

        // With no scope named, this would replace a function of the user's.
        var definition = function is null ? "" : $"${{function:local:{name}}} = {body}; ";
        var asking = ScriptBlock.Create(
            definition + "[System.Management.Automation.CommandCompletion]::CompleteInput($args[0], $args[1], $args[2])"
        );
        var answers = ScriptCompleter.RunSilently(asking, node, line, cursor, options, function);
        return answers.Select(LiveValues.Unwrap).OfType<CommandCompletion>().LastOrDefault();
    }

    private static TabSubject? OfFile(CommandNode node, ScriptFileTarget file)
    {
        var path = file.Path;
        if (file.Likeness is not null)
        {
            return new TabSubject(node, path) { Likeness = file.Likeness };
        }

        var probe = node.TreeOptions.Probe;
        var text = TextFile.DecodeLeniently(TextFile.ReadBytes(path, node.TreeOptions.Limits.FileBytes));
        var syntax = Parser.ParseInput(text, path, out _, out var errors);
        var mayLoad = probe == ProbeMode.Always || (probe == ProbeMode.Auto && !RunsCodeWhenLoaded(syntax));

        // PowerShell completes no parameter at all of a script whose own types it has not yet defined.
        if (mayLoad && errors.Length == 0 && StandIn.TypesIn(syntax).Count == 0)
        {
            if (!RunsCodeWhenLoaded(syntax))
            {
                file.Likeness = EngineInternals.NewFunction(Engine, Nameless, syntax.GetScriptBlock());
            }

            return new TabSubject(node, path) { Likeness = file.Likeness };
        }

        return StoodInFor(node, Path.GetFileName(path), new StandIn(syntax, probe));
    }

    // The file is never loaded: that would run whatever it does beside defining the function.
    private static TabSubject? OfFunctionFile(CommandNode node, FunctionFileTarget file) =>
        StoodInFor(node, file.Name, new StandIn(file.Definition, node.TreeOptions.Probe));

    private static TabSubject? StoodInFor(CommandNode node, string name, StandIn standIn) =>
        standIn.Create() is { } block ? new TabSubject(node, name, block, isStandIn: true) : null;

    // Whoever mounted it has loaded its code already, so only -Probe Never holds its dynamic parameters back.
    private static TabSubject? OfSessionCommand(CommandNode node, CommandInfo command)
    {
        if (command is not FunctionInfo { ScriptBlock: var block })
        {
            var module = string.IsNullOrEmpty(command.ModuleName) ? "" : command.ModuleName + '\\';
            return new TabSubject(node, module + command.Name);
        }

        var body = (block.Ast as FunctionDefinitionAst)?.Body ?? (ScriptBlockAst)block.Ast;
        if (node.TreeOptions.Probe != ProbeMode.Never || body.DynamicParamBlock is null)
        {
            return new TabSubject(node, command.Name, block);
        }

        return StoodInFor(node, command.Name, new StandIn(block.Ast, ProbeMode.Auto));
    }

    private static bool RunsCodeWhenLoaded(ScriptBlockAst script) =>
        script.DynamicParamBlock is not null
        || script.ScriptRequirements?.RequiredModules.Count > 0
        || script.UsingStatements.Any(statement => statement.UsingStatementKind != UsingStatementKind.Namespace);

    private static bool IsPlain(string name) =>
        name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or ' ');
}
