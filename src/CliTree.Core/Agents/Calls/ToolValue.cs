using System.Collections;
using System.Numerics;
using CliTree.Data;
using CliTree.Parsing;

namespace CliTree.Agents;

/// <summary>One value from an agent, spelled so that nothing reads it as a flag or expands it.</summary>
internal sealed class ToolValue(ToolInput input, object value, CommandNode node)
{
    private const int MostRepeats = 16;
    private const double LargestExact = 1L << 53;

    private Parameter Parameter => input.Parameter;

    // A program reads its words again by its own rules, whatever CliTree's parser made of them.
    private bool ReachesProgram => node.Command.Program is not null && input.Owner == node;

    // The words of a command that declares nothing are its whole line, flags included, unless it is said to only read.
    private bool IsFreeLine =>
        input.Owner == node && node.Command.TakesAnyWords && !node.Lineage.Any(step => step.Command.ReadOnly);

    public IEnumerable<Word> AsOption()
    {
        var option = (Option)Parameter;
        if (option.PowerShellName is { } name && !node.Command.IsParsed)
        {
            return [ForPowerShell(name)];
        }

        if (option.IsSwitch)
        {
            return Switch(option);
        }

        return Items().SelectMany(item => Valued(option, TextOf(item)));
    }

    public IEnumerable<Word> AsArgument() => Items().Select(item => Positional(TextOf(item)));

    private static object? Live(object? plain) =>
        plain switch
        {
            long whole when whole is >= int.MinValue and <= int.MaxValue => (int)whole,
            object?[] items => Array.ConvertAll(items, Live),
            DataRecord record => Table(record),
            _ => plain,
        };

    // To JSON Schema, 3.0 and 1e2 are integers.
    private static object? AsWhole(object? number) =>
        number switch
        {
            decimal exact when decimal.IsInteger(exact) => new BigInteger(exact),
            double real when double.IsInteger(real) && Math.Abs(real) < LargestExact => new BigInteger(real),
            _ => number,
        };

    private static Hashtable Table(DataRecord record)
    {
        var table = new Hashtable(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, item) in record)
        {
            if (table.ContainsKey(key))
            {
                throw new UsageException($"The key '{key}' is there twice, in different letter case.");
            }

            table[key] = Live(item);
        }

        return table;
    }

    // Two words are what every hand-written parser reads, but only one word keeps a dash from looking like a flag.
    private Word[] Valued(Option option, string text)
    {
        var flag = option.ToString();
        if (!text.StartsWith('-'))
        {
            return [flag, text];
        }

        // A program may keep the = after a short flag as part of the value.
        if (!ReachesProgram || flag.StartsWith("--", StringComparison.Ordinal))
        {
            return [$"{flag}={text}"];
        }

        if (text != "-" && !IsNegativeNumber(text))
        {
            throw LooksLikeFlag();
        }

        return [flag, text];
    }

    private Word ForPowerShell(string name)
    {
        // PowerShell would take any text for true, and round a fraction to a whole number.
        if (ToolSchema.TypeOf(Parameter.Type) is "boolean" or "integer")
        {
            var typed = Array.ConvertAll(Items(), Parsed);
            return Attached(name, Parameter.Repeated ? typed : typed[0]);
        }

        var takesAnything = ToolSchema.TypeOf(Parameter.Type) is null;
        if (!takesAnything)
        {
            Array.ForEach(Items(), item => RefuseUnlessSingle(item));
        }

        return Attached(name, Live(value)!);
    }

    private Word Attached(string name, object live)
    {
        var text = value as string ?? JsonValues.ToText(value, indented: false);
        return new Word($"-{name}:{text}") { Attached = new Word(text) { Value = live } };
    }

    private IEnumerable<Word> Switch(Option option)
    {
        var flag = option.ToString();
        var parsed = Parsed(value);
        var times = parsed is bool isOn ? Convert.ToInt32(isOn) : (int)parsed;
        if (times is < 0 or > MostRepeats)
        {
            throw Refusal($"must be from 0 to {MostRepeats}");
        }

        if (times > 0)
        {
            return Enumerable.Repeat(new Word(flag), times);
        }

        // A program may know no way to turn a switch off, so it is told only when the switch would be on.
        return MayBeOnUnasked(option) ? [new Word("--no-" + option.Name)] : [];
    }

    private bool MayBeOnUnasked(Option option)
    {
        if (!node.Command.IsParsed && input.Owner == node)
        {
            return false;
        }

        var silentLine = new Invocation(node, [], new LineReader(new Route(node)));
        return Binder.Fallback(option, node, silentLine) is true or > 0;
    }

    private Word Positional(string text)
    {
        if (text is not ['-', _, ..])
        {
            return new Word(text);
        }

        if (ReachesProgram && !IsFreeLine && !IsNegativeNumber(text))
        {
            throw LooksLikeFlag();
        }

        // A word with a live value is never taken for a flag, by CliTree or by PowerShell.
        return new Word(text) { Value = text };
    }

    private bool IsNegativeNumber(string text) =>
        ToolSchema.TypeOf(Parameter.Type) is "integer" or "number"
        && Parameter.Type.TryParse(text, node.Inquiry.Surroundings, out _);

    private object?[] Items()
    {
        if (value is not object?[] items)
        {
            return [value];
        }

        if (!Parameter.Repeated)
        {
            throw Refusal("takes one value, not a list");
        }

        return items;
    }

    private object Parsed(object? item)
    {
        if (!Parameter.Type.TryParse(TextOf(item), node.Inquiry.Surroundings, out var parsed))
        {
            throw Refusal($"must be {Parameter.Type.Expected}");
        }

        return parsed;
    }

    private string TextOf(object? item)
    {
        RefuseUnlessSingle(item);
        var text = PlainData.TextOf(ToolSchema.TypeOf(Parameter.Type) == "integer" ? AsWhole(item) : item);
        if (text.Contains('\0'))
        {
            throw Refusal("cannot hold a zero character");
        }

        // A person's path may name a variable. An agent's would show it the variable's value.
        var surroundings = node.Inquiry.Surroundings;
        if (
            Parameter.Type.Paths != PathKind.None
            && text.Length > 0
            && PathText.Expand(text, surroundings) != surroundings.FullPath(text)
        )
        {
            throw Refusal("cannot name an environment variable");
        }

        return text;
    }

    private void RefuseUnlessSingle(object? item)
    {
        if (item is null or object?[] or DataRecord)
        {
            throw Refusal($"must be {Parameter.Type.Expected}");
        }
    }

    private UsageException LooksLikeFlag() => Refusal("cannot start with '-', as the program would read it as a flag");

    private UsageException Refusal(string cause) => new($"'{input.Key}' {cause}.");
}
