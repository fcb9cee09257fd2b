using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.Branches.Keg;

/// <summary>The commands that concern a keg as a whole.</summary>
internal static class KegCommands
{
    private static readonly Argument<string> Folder = new(
        "[<folder>]  Where; by default here, or for an alias in userRepoPath"
    )
    {
        Type = DataTypes.Folder,
    };
    private static readonly Option<string> Alias = new(
        @"--alias <name>  Save it under this name in the configuration [pattern: ^[\w-]+$]"
    )
    {
        Configurable = false,
    };
    private static readonly Option<KegDialect> Dialect = new(
        "--dialect <dialect>  Whose conventions it follows [default: keg]"
    );
    private static readonly Option<string> Title = new("--title <text>  Its title; by default its name");
    private static readonly Option<string> Url = new("--url <address>  Where others find it");
    private static readonly Option<string> Creator = new("--creator <address>  Where others find you");
    private static readonly Option<bool> FileTimes = new(
        "--file-times  Date each note by its latest file, whatever was recorded"
    )
    {
        Configurable = false,
    };
    private static readonly Option<bool> Edit = new("-e, --edit  Open the keg file in the editor first")
    {
        Configurable = false,
    };
    private static readonly Argument<string> Chosen = new("[<name>]  The alias or path to use from now on")
    {
        Completer = KegCompleters.Kegs,
    };
    private static readonly Option<bool> Unset = new("--unset  Forget that choice") { Configurable = false };
    private static readonly Option<string> Message = new(
        "-m, --message <text>  The commit's message; by default the title that changed last"
    );

    public static IEnumerable<Command> All =>
        [
            new("init", "Make a folder a keg")
            {
                Arguments = [Folder],
                Options = [Alias, Dialect, Title, Url, Creator, Option.WhatIf],
                Action = KegRun.Action(Init),
            },
            new("index", "Write the indexes anew from the notes")
            {
                Aliases = ["dex"],
                Options = [FileTimes, Option.WhatIf],
                Action = KegRun.Action(Index),
                Commands =
                [
                    new("update", "The same, as keg spells it") { Hidden = true, Action = KegRun.Action(Index) },
                ],
            },
            new("info", "Get what the keg file says") { Options = [Edit], Action = KegRun.Action(Info) },
            new("current", "Get or choose the current keg")
            {
                Arguments = [Chosen],
                Options = [Unset, Option.WhatIf],
                Action = KegRun.Action(Current),
            },
            new("kegs", "List the kegs that have aliases") { Action = KegRun.Action(Kegs) },
            new("publish", "Commit the keg, pull and push")
            {
                Options = [Message, Option.WhatIf],
                Action = KegRun.Action(Publish),
            },
        ];

    private static void Init(KegRun run)
    {
        var context = run.Context;
        var alias = context.Get(Alias);
        var path = context.Get(Folder) ?? DefaultFolder(run, alias);
        var keg = new KegFolder(path, context.Command.Tree.Options.Limits, context.Host);
        if (Obstacle(run, keg, alias) is { } fault)
        {
            throw new CliTreeException("KegExists", TerminalText.Line($"{keg.Path} {fault}. Nothing was changed."));
        }

        if (!context.ShouldProcess(keg.Path, "Make a keg"))
        {
            return;
        }

        var title = context.Get(Title) ?? alias ?? KegFolder.NameOf(path);
        var files = new NewKeg(context.Get(Dialect), title, context.Get(Url), context.Get(Creator));
        using (keg.Lock())
        {
            files.Write(keg, context.Surroundings.Clock.GetUtcNow());
        }

        if (alias is not null)
        {
            run.Locator.Config.Set($"kegs.{alias}", keg.Path);
        }

        context.Write(Describe(run.Open(keg.Path)));
    }

    private static string? Obstacle(KegRun run, KegFolder keg, string? alias)
    {
        if (KegFile.PathIn(keg.Path) is not null)
        {
            return "is a keg already";
        }

        if (Directory.Exists(keg.PathOf("keg")))
        {
            return "has a folder named keg, where the keg file belongs";
        }

        if (alias is not null && run.Locator.Aliases.TryGetValue(alias, out var taken) && taken != keg.Path)
        {
            return $"cannot be '{alias}', which is the alias of {taken}";
        }

        return null;
    }

    private static string DefaultFolder(KegRun run, string? alias)
    {
        var surroundings = run.Context.Surroundings;
        if (run.Context.Get(KegLocator.Option) is { } named)
        {
            return run.Locator.Aliases.GetValueOrDefault(named) is { } target && Path.IsPathRooted(target)
                ? target
                : surroundings.FullPath(named);
        }

        return alias is not null && run.Locator.UserRepo is { } repo
            ? Path.Join(repo, alias)
            : surroundings.CurrentDirectory;
    }

    private static void Index(KegRun run)
    {
        if (run.Context.ShouldProcess(run.Current.Keg.Path, "Write the indexes"))
        {
            run.Change(run.Current.Keg, _ => { }, run.Context.Get(FileTimes) ? note => note.TakeFileTime() : null);
        }
    }

    private static void Info(KegRun run)
    {
        var snapshot = run.Current;
        var isEdited = run.Context.Get(Edit) && run.Context.EditChecked(snapshot.File.Path, (_, _) => { });
        run.Context.Write(Describe(isEdited ? run.Change(snapshot.Keg, _ => { }) : snapshot));
    }

    private static KegInfo Describe(KegSnapshot snapshot)
    {
        string? Entry(string key) => snapshot.File[key] is { } text ? TerminalText.Block(text) : null;
        return new KegInfo(
            Entry("title"),
            Entry("url"),
            Entry("creator"),
            Entry("state"),
            Timestamps.Parse(Entry("updated"))?.LocalDateTime,
            Entry("kegv"),
            snapshot.Dialect,
            snapshot.Keg.Ids().Count,
            snapshot.Keg.Path,
            Entry("summary")
        );
    }

    private static void Current(KegRun run)
    {
        var context = run.Context;
        var locator = run.Locator;
        var chosen = locator.Named(context.Get(Chosen), "The line");
        if (chosen is not null && context.Get(Unset))
        {
            throw new UsageException("Name a keg or give --unset, not both.");
        }

        if (context.Get(Unset))
        {
            if (context.ShouldProcess(KegLocator.CurrentVariable, "Remove the variable"))
            {
                locator.Variables.Remove(KegLocator.CurrentVariable);
            }

            return;
        }

        if (chosen is not null && context.ShouldProcess(chosen.Path, "Make current"))
        {
            locator.Variables.Set(
                KegLocator.CurrentVariable,
                locator.Aliases.ContainsKey(context.Get(Chosen)) ? chosen.Name : chosen.Path
            );
            var winner = locator.Current();
            if (winner.Path != chosen.Path)
            {
                context.Host.Warn(TerminalText.Line($"The choice is saved, but {winner.ChosenBy} outranks it."));
            }
        }

        context.Write(locator.Current());
    }

    private static void Kegs(KegRun run)
    {
        string? current = null;
        try
        {
            current = run.Locator.Find()?.Path;
        }
        catch (CliTreeException failure) when (failure.Id is "KegNotFound" or "RemoteKeg")
        {
            // This list is how the user finds a better choice.
            run.Context.Host.Warn(failure.Message);
        }

        run.Context.WriteAll(
            run.Locator.Aliases.Select(alias => new KnownKeg(
                alias.Key,
                alias.Value,
                current is not null && (KegFolder.Within(alias.Value) ?? alias.Value) == current
            ))
        );
    }

    private static void Publish(KegRun run)
    {
        var keg = run.Current.Keg;
        if (run.Context.ShouldProcess(keg.Path, "Commit, pull and push"))
        {
            string outcome;
            using (keg.Lock())
            {
                run.RefuseUnfinishedMove(keg);
                outcome = new Publisher(keg, run.Context).Publish(run.Context.Get(Message));
            }

            run.Context.Write(outcome);
        }
    }
}
