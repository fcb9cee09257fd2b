namespace CliTree.Discovery;

/// <summary>Reads a call that adds a subcommand to a parser of argparse, commander or yargs.</summary>
internal static class SubcommandCall
{
    /// <summary>The subcommands that it adds to a parent: several in a loop, and the parent itself for a default one.</summary>
    public static IEnumerable<Synopsis> AddTo(Synopsis parent, Call call, ScriptValues values)
    {
        var naming = CommandAddedBy(call, values) ?? call;
        var settings = values.Single(naming.Arguments.FirstOrDefault()) as Group;
        var name = settings?.Named("command") ?? naming.Named("name") ?? naming.Positional.FirstOrDefault();
        var summary = call.Named("help")
            ?? call.Named("description")
            ?? settings?.Named("describe", "desc", "description")
            ?? call.Positional.ElementAtOrDefault(1);

        // yargs also takes a list of a name and its aliases.
        var isList = name is Group { Bracket: '[' };
        var texts = isList ? values.List(name) : values.Strings(name);
        var aliases = values
            .List(call.Named("aliases") ?? settings?.Named("aliases"))
            .Concat(isList ? texts.Skip(1) : []);
        foreach (var word in texts.Take(isList ? 1 : Synopsis.MostAtOnce).Select(text => text.Split(' ')[0]))
        {
            yield return IsDefault(word)
                ? parent
                : parent.AddSubcommand([word, .. aliases.Where(alias => !IsDefault(alias))], values.Sentence(summary));
        }
    }

    /// <summary>For commander's <c>addCommand</c>: the <c>new Command(…)</c> at the start of what it is given.</summary>
    public static Call? CommandAddedBy(Call adder, ScriptValues values)
    {
        var call = adder.Name == "addCommand" ? values.Single(adder.Arguments.FirstOrDefault()) as Call : null;
        while (call is { Name: not "Command", Receiver: Call before })
        {
            call = before;
        }

        return call?.Name == "Command" ? call : null;
    }

    /// <summary>Adds what a later step of commander's chain says of a subcommand.</summary>
    public static void Describe(Synopsis command, Call step, ScriptValues values)
    {
        if (step.Name == "alias")
        {
            command.Names.AddRange(values.Strings(step.Arguments[0]).Where(FlagRow.IsChoice));
        }
        else
        {
            command.Summary ??= values.Sentence(step.Arguments[0]);
        }
    }

    private static bool IsDefault(string name) => name is "" or "*" or "$0";
}
