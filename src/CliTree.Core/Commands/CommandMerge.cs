namespace CliTree;

/// <summary>
/// Joins two groups of one name. A test goes through every property of <see cref="Command"/>, and fails for one that
/// is neither merged here nor listed there as the stronger command's own.
/// </summary>
internal static class CommandMerge
{
    /// <summary>The stronger command with its gaps filled from the weaker, whose subcommands follow its own.</summary>
    public static Command MergedWith(this Command stronger, Command weaker)
    {
        var merged = WithHelpOf(stronger, weaker);
        merged = WithBehaviourOf(merged, weaker);
        merged = WithSettingsOf(merged, weaker);
        merged = WithParametersOf(merged, weaker);
        return merged.WithOnly([.. stronger.AllSources(), .. weaker.AllSources()]);
    }

    private static Command WithHelpOf(Command own, Command weaker) =>
        own with
        {
            Summary = own.Summary ?? weaker.Summary,
            Description = own.Description ?? weaker.Description,
            Usage = FirstFilled(own.Usage, weaker.Usage),
            Examples = FirstFilled(own.Examples, weaker.Examples),
            Sections = FirstFilled(own.Sections, weaker.Sections),
            Links = FirstFilled(own.Links, weaker.Links),
            Prolog = own.Prolog ?? weaker.Prolog,
            Epilog = own.Epilog ?? weaker.Epilog,
            Placeholders = Union(own.Placeholders, weaker.Placeholders),
            Tags = FirstFilled(own.Tags, weaker.Tags),
            Deprecated = own.Deprecated ?? weaker.Deprecated,
            Version = own.Version ?? weaker.Version,
            Legal = FirstFilled(own.Legal, weaker.Legal),
            Source = own.Source ?? weaker.Source,
        };

    private static Command WithBehaviourOf(Command own, Command weaker)
    {
        var defaulting = own.Default is null ? weaker : own;

        // A fault of the weaker group must not stop a command that runs by itself.
        var inheritedFault = own.IsRunnable ? null : weaker.Fault;
        return own with
        {
            Aliases = weaker.Aliases.Count == 0 ? own.Aliases : [.. own.Aliases.Union(weaker.Aliases)],
            Question = own.Question ?? weaker.Question,
            Mcp = weaker.Mcp.Count == 0 ? own.Mcp : [.. own.Mcp, .. weaker.Mcp],
            Default = defaulting.Default,
            DefaultForNumbers = own.DefaultForNumbers ?? weaker.DefaultForNumbers,
            MenuWhenBare = defaulting.MenuWhenBare,
            Initialize = own.Initialize + weaker.Initialize,
            Before = own.Before + weaker.Before,
            After = own.After + weaker.After,
            Config = own.Config?.Over(weaker.Config) ?? weaker.Config,
            Fault = own.Fault ?? inheritedFault,
        };
    }

    private static Command WithSettingsOf(Command own, Command weaker)
    {
        if (weaker.Settings.Count + weaker.Variables.Count + weaker.UsesConfig.Count == 0)
        {
            return own;
        }

        return SettingRules.Merge(own, weaker);
    }

    private static Command WithParametersOf(Command own, Command weaker)
    {
        if (weaker.Options.Count + weaker.Arguments.Count == 0)
        {
            return own;
        }

        var taken = own.Options.SelectMany(option => option.Flags).ToHashSet();
        var added = weaker.Options.Where(option => !option.Flags.Any(taken.Contains));
        return own with
        {
            Options = [.. own.Options, .. added],
            Arguments = FirstFilled(own.Arguments, weaker.Arguments),
        };
    }

    private static IReadOnlyList<T> FirstFilled<T>(IReadOnlyList<T> own, IReadOnlyList<T> weaker) =>
        own.Count > 0 ? own : weaker;

    private static IReadOnlyDictionary<string, T> Union<T>(
        IReadOnlyDictionary<string, T> own,
        IReadOnlyDictionary<string, T> weaker
    ) => weaker.Count == 0 ? own : own.UnionBy(weaker, pair => pair.Key).ToDictionary();
}
