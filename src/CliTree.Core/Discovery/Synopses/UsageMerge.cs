namespace CliTree.Discovery;

/// <summary>Joins what a script's own help texts say with what its code was found to take.</summary>
internal sealed class UsageMerge(ScriptSource source, Synopsis synopsis)
{
    /// <summary>For a library's flags: gives a text to those that have none.</summary>
    public void FillGaps() => Tables().ForEach(table => Describe(table.Subject, [table.Rows], rowsWin: false));

    /// <summary>For a script that reads its own words. The rows describe them better than its comments, and may add some.</summary>
    public void Add(bool withFlags)
    {
        var withCommands = synopsis.Subcommands.Count == 0;
        var tables = Tables();
        foreach (var table in tables.Where(table => table.IsOfWholeScript))
        {
            table.Rows.Flags.FindAll(row => withFlags && IsNew(row)).ForEach(synopsis.Add);
            foreach (var row in table.Rows.Subcommands.Where(row => withCommands && IsInCode(row.Names[0])))
            {
                row.Flags.ForEach(synopsis.AddSubcommand(row.Names).Add);
            }
        }

        // The first text has the last word.
        tables.Reverse();
        tables.ForEach(table => Describe(table.Subject, [table.Rows], rowsWin: true));
    }

    /// <param name="command">What is described.</param>
    /// <param name="tables">Its own rows, then those of the commands above it.</param>
    /// <param name="rowsWin">Whether a row's text replaces the one that the code gave.</param>
    private static void Describe(Synopsis command, List<Synopsis> tables, bool rowsWin)
    {
        string? Better(string? own, string? row) => rowsWin ? row ?? own : own ?? row;

        foreach (var spelling in command.Flags.ConvertAll(flag => flag.Spellings[0]))
        {
            var flag = command.Flag(spelling)!;
            var row = tables
                .SelectMany(table => flag.Spellings.Select(table.Flag))
                .OfType<SynopsisEntry>()
                .FirstOrDefault()
                ?? flag;
            var named = flag.Value is null ? flag : flag.FilledFrom(row) with { Place = flag.Place };
            command.Replace(flag, named with { Summary = Better(flag.Summary, row.Summary) });

            // Only the row may tell that getopt's -a and --all are one flag.
            command.Add(
                new SynopsisEntry([spelling, .. row.Spellings.Where(other => command.Flag(other) is not null)])
            );
        }

        foreach (var subcommand in command.Subcommands)
        {
            var row = subcommand.Names.Select(tables[0].Subcommand).OfType<Synopsis>().FirstOrDefault()
                ?? new Synopsis();
            subcommand.Summary = Better(subcommand.Summary, row.Summary);
            Describe(subcommand, [row, .. tables], rowsWin);
        }
    }

    private List<Table> Tables()
    {
        var names = synopsis.WithAllBelow().SelectMany(command => command.Names).ToList();
        var tables = new List<Table>();
        foreach (var (text, holder) in ScriptUsage.In(source.Script, source.Stem))
        {
            // usage_add() is about the subcommand "add".
            var subject = holder
                .Split('_', '-')
                .Where(word => !ScriptUsage.IsHelpName(word))
                .Select(synopsis.Subcommand)
                .OfType<Synopsis>()
                .FirstOrDefault();
            var isHelp = ScriptUsage.IsLabelled(text) || ScriptUsage.IsHelpName(holder);
            tables.Add(
                new Table(UsageText.ReadOwn(text, source.Stem, names), subject ?? synopsis, isHelp && subject is null)
            );
        }

        return tables;
    }

    private bool IsNew(SynopsisEntry row) =>
        (row.Spellings[0].StartsWith('-') || source.IsBatch)
        && !synopsis.WithAllBelow().Any(command => row.Spellings.Any(spelling => command.Flag(spelling) is not null));

    private bool IsInCode(string name)
    {
        var script = source.Script;
        var patterns = script.Blocks.Where(block => block.Kind == BlockKind.Arm).SelectMany(arm => arm.Head);
        return script.Functions.Any(function =>
                function.Name.Replace('_', '-').EndsWith(name.Replace('_', '-'), StringComparison.Ordinal)
            ) || patterns.Concat(script.Strings).Any(text => text.Fixed == name);
    }

    private sealed record Table(Synopsis Rows, Synopsis Subject, bool IsOfWholeScript);
}
