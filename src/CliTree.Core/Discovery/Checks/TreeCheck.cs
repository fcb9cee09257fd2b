namespace CliTree.Discovery;

/// <summary>Visits every command of a tree and collects what is wrong.</summary>
internal static class TreeCheck
{
    public static IReadOnlyList<Problem> Run(Inquiry inquiry)
    {
        var root = inquiry.Root();
        var problems = TreeWalk
            .Below(root, includeHidden: true)
            .Prepend(root)
            .Where(node => !node.IsBuiltIn)
            .SelectMany(Check)
            .ToList();
        problems.AddRange(Configuration.ConfigCheck.Run(root));
        problems.AddRange(inquiry.TakeProblems());
        return Causes.Group(problems.Distinct());
    }

    private static IEnumerable<Problem> Check(CommandNode node)
    {
        var command = node.Command;
        var source = command.Source ?? node.CommandLine;
        if ((command.Fault ?? Unstartable(node)) is { } fault)
        {
            yield return fault;
        }
        else if (command.Summary is null && node.Parent is not null && node.IsListed)
        {
            yield return new Problem(
                Severity.Warning,
                "MissingSummary",
                source,
                $"'{node.CommandLine}' has no summary."
            )
            {
                Cause = "MissingSummary",
            };
        }

        if (Help.HeaderEncoding.Check(node) is { } guess)
        {
            yield return guess;
        }

        foreach (var problem in ScriptCheck.Of(node).Concat(DeliveryCheck.Of(node)).Concat(NoteCheck.Of(node)))
        {
            yield return problem;
        }

        foreach (var caveat in command.Caveats)
        {
            yield return new Problem(Severity.Warning, "NotHonoured", source, $"{source}: {caveat}");
        }

        if (!command.HasChildren)
        {
            yield break;
        }

        if (node.Depth >= node.TreeOptions.Limits.Depth)
        {
            yield return new Problem(
                Severity.Error,
                "LimitExceeded",
                source,
                $"What lies in '{source}' is deeper than the limit of {node.Depth} levels (Depth)."
            );
            yield break;
        }

        var folders = command.AllSources().OfType<FolderSource>().ToList();
        var problems = Shadowed(node)
            .Concat(Dangling(node))
            .Concat(folders.SelectMany(LeftOutFiles.In))
            .Concat(folders.SelectMany(folder => folder.UnusedEntries()))
            .Concat(folders.Select(folder => folder.Outline().Fault).OfType<Problem>());
        foreach (var problem in problems)
        {
            yield return problem;
        }
    }

    private static Problem? Unstartable(CommandNode node)
    {
        if (node.Command.Program is not { } program)
        {
            return null;
        }

        var failure = ProgramCheck.WhyUnstartable(program, node.Inquiry.Surroundings);
        return failure is null ? null : Problem.Of(failure, node.Command.Source ?? node.CommandLine);
    }

    private static IEnumerable<Problem> Shadowed(CommandNode group)
    {
        var commands = group.Gather(source => source.Starting(""));
        foreach (var command in commands.Where(command => command.Kind != CommandKind.BuiltIn))
        {
            foreach (var name in command.Aliases.Prepend(command.Name))
            {
                if (group.Find(name)?.Outline is not { } winner || !Shadows(winner, command))
                {
                    continue;
                }

                if (Namesakes.AreForDifferentSystems(winner, command))
                {
                    // The other system's file may be the one that was meant for this one.
                    if (command.Fault is { } fault)
                    {
                        yield return fault;
                    }

                    continue;
                }

                var message =
                    $"The name '{name}' of {Place(command)} is shadowed by {Place(winner)}, "
                    + $"which '{group.CommandLine} {name}' runs.";
                yield return command.Fault
                    ?? new Problem(Severity.Warning, "ShadowedName", command.Source ?? group.CommandLine, message)
                    {
                        Cause = $"ShadowedName {winner.Kind} {Path.GetDirectoryName(winner.Source)}",
                    };
            }
        }
    }

    private static bool Shadows(Command winner, Command command)
    {
        // With a separator, a command's alias leads to it under a shorter name.
        var isSameFile =
            command.Kind is CommandKind.PowerShell or CommandKind.Script or CommandKind.Executable
            && command.Name.EndsWith(winner.Name, StringComparison.Ordinal);
        var isSame =
            winner.Source == command.Source
            && winner.Kind == command.Kind
            && (winner.Name == command.Name || isSameFile);
        var areMerged = winner.Kind == CommandKind.Group && command.Kind == CommandKind.Group;
        return !isSame && !areMerged;
    }

    private static string Place(Command command) =>
        command.Source is { } source
            ? $"'{source}'"
            : $"the {command.Kind.ToString().ToLowerInvariant()} command '{command.Name}'";

    private static IEnumerable<Problem> Dangling(CommandNode group)
    {
        var uses = group
            .Children()
            .Where(child => child.Outline.Expansion is not null)
            .Select(child => (Role: $"The shortcut '{child.CommandLine}'", Name: child.Outline.Expansion![0]))
            .ToList();
        if (group.Command.Default is { } name)
        {
            uses.Add(($"The default of '{group.CommandLine}'", name));
        }

        return uses.Where(use => !use.Name.StartsWith('-') && Parsing.CommandPath.Step(group, use.Name) is null)
            .Select(use => new Problem(
                Severity.Error,
                "FaultyDeclaration",
                group.Command.Source ?? group.CommandLine,
                $"{use.Role} leads to '{use.Name}', which is no command."
            ));
    }
}
