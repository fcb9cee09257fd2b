using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>Reads <c>pass</c>: the words that follow those of <c>exec</c>.</summary>
internal static class ManifestPass
{
    public static Command Describe(ManifestSection entry, Command command)
    {
        if (entry["pass"] is not { } pass)
        {
            return command;
        }

        if (entry["exec"] is null)
        {
            throw entry.Fault("pass", "'pass' gives the words that follow those of 'exec', which this entry lacks.");
        }

        var items = pass is DataList list ? list.Items : [pass];
        var template = new PassTemplate([.. items.Select(item => ReadGroup(entry, item))], $"{entry.Path}:{pass.Line}");

        // Undeclared words are taken only where they have a place to go.
        var undeclared = Argument.AnyWords();
        var arguments = command.Arguments.Where(argument => !argument.IsImplied).ToList();
        return command with
        {
            Program = command.Program! with { Pass = template },
            Arguments = arguments.Count == 0 && template.Names.Contains(undeclared.Name) ? [undeclared] : arguments,
        };
    }

    private static PassPiece[][] ReadGroup(ManifestSection entry, DataNode item)
    {
        if (item is DataMap || (item is DataList list && list.Items.Any(word => word is not DataScalar)))
        {
            const string Cause =
                "each item of 'pass' must be a word or a list of words; quote one that starts with '{'.";
            throw ManifestSection.Fault(entry.Path, item, Cause);
        }

        return [.. entry.Scalars(item, "pass").Select(word => entry.At(word, () => PassTemplate.ReadWord(word.Text)))];
    }
}
