using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Follows a script's names to the values that it writes out. Nothing is computed but joined text.</summary>
internal sealed partial class ScriptValues(Script script)
{
    private const int MostSteps = 64;

    private ILookup<string, Call> CallsByName => field ??= script.Calls.ToLookup(call => call.Name);

    public Script Script => script;

    public IEnumerable<Call> CallsOf(string name) => CallsByName[name];

    public static bool IsTrue(Part? part) => part is Name { Text: "True" or "true" };

    public static bool IsFalse(Part? part) => part is Name { Text: "False" or "false" };

    /// <summary>What a part may stand for, through variables, parameters and loops.</summary>
    public List<Part> Sources(Part? part)
    {
        var sources = new List<Part>();
        var open = new Queue<Part>(part is null ? [] : [part]);
        for (var steps = 0; steps < MostSteps && open.TryDequeue(out var next); steps++)
        {
            if (Origins(next) is { } origins)
            {
                origins.ForEach(open.Enqueue);
            }
            else
            {
                sources.Add(next);
            }
        }

        return sources;
    }

    /// <summary>One step back from a name, or from a call of the script's own function. Null for anything else.</summary>
    public List<Part>? Origins(Part part) =>
        part switch
        {
            Name name => OriginsOf(name),
            Call { Receiver: null or Name { Text: "self" or "this" or "cls" } } call
                when script.Function(call.Name) is { } function =>
            [
                .. script
                    .Within(script.Calls, function)
                    .Where(inner => inner.Name == "return" && inner.Function == function)
                    .SelectMany(inner => inner.Arguments),
            ],
            Group { Bracket: '\0', Items: [Symbol { Text: "*" or "**" or "..." }, var spread] } => [spread],
            _ => null,
        };

    /// <summary>The one thing that a part stands for, if there is only one.</summary>
    public Part? Single(Part? part) => Sources(part) is [var only] ? only : null;

    /// <summary>Each exact text that a part may be, as <c>f"--{name}"</c> is in a loop over names.</summary>
    public List<string> Strings(Part? part) => [.. Sources(part).SelectMany(source => Spelled(source, 0))];

    /// <summary>The texts in a list, the keys of a map or the values of an enumeration. Empty unless all are known.</summary>
    public List<string> List(Part? part)
    {
        var items = Items(part).Select(item => item.Key ?? TextOrNumber(Single(item))).ToList();
        return items.Contains(null) ? [] : [.. items.OfType<string>()];
    }

    /// <summary>The items of a list or a map. A lone string is a list of one.</summary>
    public List<Part> Items(Part? part, int depth = 0) =>
        (depth > 4 ? null : Single(part)) switch
        {
            Group { Bracket: not '\0' } group => group.Items,
            Literal literal =>
            [
                new Literal(literal.Text)
                {
                    IsFixed = literal.IsFixed,
                    Line = literal.Line,
                    End = literal.End,
                },
            ],
            Call { Name: "keys" or "freeze" or "items", Arguments: [] } call => Items(call.Receiver, depth + 1),
            Call { Name: "list" or "tuple" or "sorted" or "set" or "keys" or "Choice", Arguments: [var all, ..] } =>
                Items(all, depth + 1),
            Call { Name: "dict" } call => call.Arguments,
            Name name
                when script.Blocks.Find(block => block.Kind == BlockKind.Class && block.Name == name.Text) is { } type
                    && type.Head.Exists(parent => script.Source(parent).Contains("Enum", StringComparison.Ordinal)) =>
            [
                .. type.Statements.OfType<Assignment>().Select(member => member.Value),
            ],
            _ => [],
        };

    /// <summary>The first sentence of a text for people. What would be filled in at a run stays as it is written.</summary>
    public string? Sentence(Part? part) => FlagRow.Sentence(Prose(part));

    public string? Prose(Part? part, int depth = 0) =>
        (depth > 4 ? null : Single(part)) switch
        {
            Literal literal => literal.Text,
            Name { Text: "__doc__" } => script.Docstring?.Text,
            Group { Items: [Literal first, ..] } => first.Text,
            Call { Name: "format" or "strip" or "trim" or "join", Receiver: { } text } => Prose(text, depth + 1),
            Call { Name: "_" or "dedent" or "gettext", Arguments: [var text] } => Prose(text, depth + 1),
            _ => null,
        };

    private static string? TextOrNumber(Part? part) =>
        part is Name { Text: [>= '0' and <= '9', ..] } number ? number.Text : part?.Fixed;

    private List<Part>? OriginsOf(Name name)
    {
        var assignments = script.AssignmentsTo(name.Text);
        var function = name.Function;
        var near = assignments.LastOrDefault(found => found.End <= name.Start && found.Function == function);
        foreach (var block in name.Enclosing().TakeWhile(block => !(near?.Start > block.Start)))
        {
            if (block.Kind == BlockKind.Loop && block.Name == name.Text)
            {
                return LoopValues(block);
            }

            if (block.Parameters.FindIndex(parameter => parameter.Name == name.Text) is >= 0 and var at)
            {
                return block.Kind == BlockKind.Function ? Passed(block, at) : null;
            }
        }

        near ??= assignments.LastOrDefault(found => function is not null && found.Function is null)
            ?? assignments.LastOrDefault(found => found.Function != function);
        return near is null ? null : [near.Value];
    }

    // In "for name, text in pairs", the name is the first of each pair.
    private List<Part>? LoopValues(Block loop)
    {
        var list = loop.Head is [Group { Bracket: '\0', Items: [.., Symbol { Text: "in" }, var last] }]
            ? last
            : loop.Head.LastOrDefault();
        while (list is Call { Name: "items" or "keys", Receiver: { } map })
        {
            list = map;
        }

        var written = list is Name name ? script.AssignmentsTo(name.Text).LastOrDefault()?.Value : list;
        return (written as Group)
            ?.Items.Select(item =>
                item.Key is { } key ? new Literal(key)
                : item is Group { Items: [var first, ..] } ? first
                : item
            )
            .ToList();
    }

    // A method that nothing here calls may be called by its base class; a plain function is just unused.
    private List<Part>? Passed(Block function, int at)
    {
        var parameter = function.Parameters[at];
        var position = function.Parameters[0].Name is "self" or "cls" ? at - 1 : at;
        var callers = CallsOf(function.Name).Where(call => call.Decorates is null).ToList();
        if (callers.Count == 0)
        {
            var isNamed = script.Names.Exists(name => name.Text == function.Name);
            return isNamed || function.In.Kind != BlockKind.Script || function.Decorators.Count > 0 ? null : [];
        }

        return
        [
            .. callers
                .Select(call =>
                    call.Named(parameter.Name) ?? call.Positional.ElementAtOrDefault(position) ?? parameter.Default
                )
                .OfType<Part>(),
        ];
    }

    private IEnumerable<string> Spelled(Part part, int depth)
    {
        IEnumerable<string> Each(Part inner) =>
            depth > 2 ? [] : Sources(inner).SelectMany(source => Spelled(source, depth + 1));
        IEnumerable<string> Filled(string text, Part inner) =>
            Hole().Count(text) == 1 ? Each(inner).Select(value => Hole().Replace(text, _ => value)) : [];

        return part switch
        {
            Literal { IsFixed: true } literal => [literal.Text],
            Literal literal when Hole().Match(literal.Text).Groups["name"] is { Length: > 0 } name => Filled(
                literal.Text,
                new Name(name.Value) { In = literal.In, Start = literal.Start }
            ),
            Group { Items: [{ Fixed: { } text }, Symbol { Text: "+" }, var rest] } => Each(rest)
                .Select(value => text + value),
            Group { Items: [{ Fixed: { } text }, Symbol { Text: "%" }, var value] } => Filled(text, value),
            Call { Name: "format", Receiver.Fixed: { } text, Arguments: [var value] } => Filled(text, value),
            _ => [],
        };
    }

    [GeneratedRegex(@"[$#]?\{(?<name>\w*)\}|\$(?<name>\w+)|%s")]
    private static partial Regex Hole();
}
