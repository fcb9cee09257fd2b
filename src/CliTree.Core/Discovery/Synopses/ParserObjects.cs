using System.Runtime.CompilerServices;

namespace CliTree.Discovery;

/// <summary>
/// Reads a library's declarations, and tells for each whether its parser is the script's own or a subcommand's.
/// </summary>
/// <param name="values">The script.</param>
/// <param name="root">Where the flags go.</param>
/// <param name="reached">For each call that a run gets to, the commands in whose branch it stands.</param>
internal sealed class ParserObjects(ScriptValues values, Synopsis root, ILookup<Call, Synopsis> reached)
{
    private readonly Script script = values.Script;
    private readonly Dictionary<Part, List<Synopsis>> known = [];
    private readonly Dictionary<Part, bool> isOwn = [];

    private bool IsCommander { get; } = ParserLibrary.UsedBy(values.Script).Any(library => library.Sign == "commander");

    /// <summary>For a parser that only lends its flags to others: the calls that make those.</summary>
    private ILookup<Part, Call> Heirs =>
        field ??= script
            .Calls.SelectMany(
                call => values.Items(call.Named("parents")).SelectMany(values.Sources),
                (call, parent) => (call, parent)
            )
            .ToLookup(pair => pair.parent, pair => pair.call);

    public void Read(ParserLibrary library)
    {
        var calls = script
            .Calls.Where(call => !library.NeedsOwnObject || IsOnOwnObject(call, library.Sign))
            .OrderBy(call => call.End)
            .ToList();
        var declares = calls.Where(Opens).Sum(call => Opened(call).Count) > 0;
        var names = library.Calls.Split(' ');
        foreach (var call in calls.Where(call => names.Contains(Called(call))))
        {
            foreach (var entry in library.Read(call, values))
            {
                var owners = Opens(call) ? Opened(call) : OwnersOf(call);
                owners.ForEach(owner => owner.Add(entry with { IsInherited = library.Inherits }));
                declares |= owners.Count > 0;
            }
        }

        foreach (
            var step in calls.Where(call =>
                IsCommander && call is { Name: "description" or "summary" or "alias", Arguments: [Literal] }
            )
        )
        {
            OwnersOf(step)
                .FindAll(command => command != root)
                .ForEach(command => SubcommandCall.Describe(command, step, values));
        }

        if (declares && !calls.Exists(call => LacksHelp(call) && !Heirs.Contains(call) && !IsUnusedParent(call)))
        {
            root.AddHelp(library.HelpFlags);
        }
    }

    private static bool LacksHelp(Call maker) => ScriptValues.IsFalse(maker.Named("add_help", "add_help_option"));

    private static bool IsMaker(Call call) =>
        call.Name is "ArgumentParser" or "OptionParser" or "GetOptions" or "describe_options"
        || call.FullName is "OptionParser.new" or "Optimist.options";

    private bool Opens(Call call) =>
        script.Language == ScriptLanguage.JavaScript
            ? call.Name is "command" or "addCommand"
            : call.Name == "add_parser";

    // After "add = parser.add_argument", add(…) is that method.
    private Name? MethodBehind(Call call) =>
        call.Receiver is null
        && script.AssignmentsTo(call.Name).LastOrDefault(found => found.Start < call.Start) is { Value: Name method }
        && method.Text.Contains('.')
            ? method
            : null;

    private string Called(Call call) => MethodBehind(call)?.Text.Split('.')[^1] ?? call.Name;

    private List<Synopsis> OwnersOf(Call call)
    {
        if (MethodBehind(call) is { } method)
        {
            return Of(new Name(method.Text[..method.Text.LastIndexOf('.')]) { In = method.In, Start = method.Start });
        }

        var holder = call.Receiver ?? (script.Language == ScriptLanguage.Ruby ? CallAround(call.In) : null);
        return holder is null ? Around(call) : Of(holder);
    }

    /// <summary>Whether a chain of calls starts at the library, or at the parameter of a subcommand's builder.</summary>
    private bool IsOnOwnObject(Part part, string sign)
    {
        if (isOwn.TryAdd(part, false) && RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            var isLibrary =
                part is Call { Receiver: null } or Name
                && script.Source(part).Contains(sign, StringComparison.OrdinalIgnoreCase);
            var isBuilder = part is Name name && CallThatPasses(name) is { Name: "command" };
            var before = (part as Call)?.Receiver ?? values.Origins(part)?.FirstOrDefault();
            isOwn[part] = isLibrary || isBuilder || (before is not null && IsOnOwnObject(before, sign));
        }

        return isOwn[part];
    }

    /// <summary>The commands that a parser, a group of it or a chain of calls on it stands for.</summary>
    private List<Synopsis> Of(Part parser)
    {
        if (known.TryAdd(parser, []) && RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            known[parser] = [.. Find(parser).Distinct().Take(Synopsis.MostAtOnce)];
        }

        return known[parser];
    }

    private IEnumerable<Synopsis> Find(Part parser)
    {
        if (parser is Name name && CallThatPasses(name) is { } passer)
        {
            return Opens(passer) ? Opened(passer) : Of(passer);
        }

        if (values.Origins(parser) is { } origins)
        {
            // A helper that makes subcommands returns the one that this call names.
            var all = origins.SelectMany(Of).ToList();
            var named = all.FindAll(command =>
                parser is Call call && call.Arguments.Exists(word => command.Names.Contains(word.Fixed!))
            );
            return named.Count > 0 ? named : all;
        }

        return parser switch
        {
            Call call when Heirs.Contains(call) => Heirs[call].SelectMany(Of),
            Call call when IsUnusedParent(call) => [],
            Call call when Opens(call) && ReturnsSubcommand(call) => Opened(call),
            Call { Name: "Command", Arguments: [_, ..] } call when AdderOf(call) is { } adder => Opened(adder),
            Call { Name: "OptionGroup", Arguments: [var owner, ..] } => Of(owner),
            Call { Key: { } key, FullName: "OptionParser.new" } => [root.AddSubcommand([key])],
            Call { Receiver: { } receiver } call when !IsMaker(call) => Of(receiver),
            Call call => Around(call),
            _ => [root],
        };
    }

    private bool IsUnusedParent(Call call) =>
        LacksHelp(call)
        && call is { Name: "ArgumentParser", Target.Name: var name }
        && values.CallsOf(call.Name).Skip(1).Any()
        && !script.Calls.Exists(use => use.FullName.StartsWith($"{name}.parse_", StringComparison.Ordinal));

    // Beside a parser that a run gets to, one that it is not seen to reach may be any subcommand's.
    private List<Synopsis> Around(Call call)
    {
        if (reached.Contains(call))
        {
            return [.. reached[call].Distinct()];
        }

        var rivals = values.CallsOf(call.Name).Where(other => reached.Contains(other) && !Heirs.Contains(other));
        return IsMaker(call) && rivals.Any(IsMaker) ? [] : [root];
    }

    // commander returns the parent when the description is given at once, and yargs always does.
    private bool ReturnsSubcommand(Call call) =>
        call.Name == "add_parser" || (call.Name == "command" && IsCommander && call.Arguments is not [_, Literal, ..]);

    /// <summary>The call that is given the block whose parameter this is, such as Ruby's <c>OptionParser.new</c>.</summary>
    private Call? CallThatPasses(Name name)
    {
        var block = name.Enclosing()
            .FirstOrDefault(block => block.Parameters.Exists(parameter => parameter.Name == name.Text));
        if (block is null || script.Language == ScriptLanguage.Python)
        {
            return null;
        }

        return block.Kind == BlockKind.Closure || block.Name == "builder"
            ? CallAround(block)
            : values
                .CallsOf("command")
                .FirstOrDefault(call => call.Arguments.Exists(word => (word as Name)?.Text == block.Name));
    }

    private Call? CallAround(Block block) =>
        script
            .Calls.Where(call =>
                call.In == block.In && call.Start <= block.Start && (call.End >= block.End || call.Body == block)
            )
            .MinBy(call => call.End);

    private Call? AdderOf(Call made) =>
        values.CallsOf("addCommand").FirstOrDefault(adder => SubcommandCall.CommandAddedBy(adder, values) == made);

    private List<Synopsis> Opened(Call call) =>
        [.. OwnersOf(call).SelectMany(parent => SubcommandCall.AddTo(parent, call, values))];
}
