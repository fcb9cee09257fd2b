namespace CliTree;

/// <summary>
/// Joins what two sources say of one command. A test goes through every property of <see cref="Command"/>, and fails for
/// one that is neither merged here nor listed there as the stronger command's own.
/// </summary>
internal static class CommandMerge
{
    /// <summary>The stronger command with its gaps filled from the weaker, whose subcommands follow its own.</summary>
    public static Command MergedWith(this Command stronger, Command weaker)
    {
        var merged = WithPlaceOf(stronger.WithTextOf(weaker), weaker);
        merged = WithBehaviourOf(merged, weaker);
        merged = WithSettingsOf(merged, weaker);
        merged = WithParametersOf(merged, weaker);
        return merged.WithOnly([.. stronger.AllSources(), .. weaker.AllSources()]);
    }

    /// <summary>The command with the gaps in its summary and its page filled from the weaker.</summary>
    public static Command WithTextOf(this Command own, Command weaker) =>
        own with
        {
            Summary = own.Summary ?? weaker.Summary,
            Text = own.Text.Over(weaker.Text),
        };

    /// <summary>
    /// What is known, with its gaps filled from code that PowerShell itself binds. Options in comments or a manifest
    /// take the place of its parameters.
    /// </summary>
    public static Command WithScript(this Command known, Command script)
    {
        var filled = known.WithTextOf(script) with
        {
            Hidden = known.Hidden || script.Hidden,
            AnswersHelp = script.Summary is null ? known.AnswersHelp : () => false,
        };
        if (known.HasParameters)
        {
            return filled;
        }

        // Only an advanced script, which has the common parameters, refuses words that it does not know.
        return filled with
        {
            Options = script.Options,
            IgnoresWords = script.IgnoresWords,
            ParsesItself = true,
            AllowUnknown = !script.Options.Any(option => option is { PowerShellName: "Debug", Hidden: true }),
        };
    }

    /// <summary>The list itself, or the weaker one if it is empty.</summary>
    public static IReadOnlyList<T> Or<T>(this IReadOnlyList<T> own, IReadOnlyList<T> weaker) =>
        own.Count > 0 ? own : weaker;

    private static Command WithPlaceOf(Command own, Command weaker) =>
        own with
        {
            Placeholders = Union(own.Placeholders, weaker.Placeholders),
            Tags = own.Tags.Or(weaker.Tags),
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
            Environments =
                weaker.Environments.Count == 0 ? own.Environments : [.. weaker.Environments, .. own.Environments],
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
        if (!weaker.HasParameters)
        {
            return own;
        }

        var taken = own.Options.SelectMany(option => option.Flags).ToHashSet();
        var added = weaker.Options.Where(option => !option.Flags.Any(taken.Contains));
        return own with { Options = [.. own.Options, .. added], Arguments = own.Arguments.Or(weaker.Arguments) };
    }

    private static IReadOnlyDictionary<string, T> Union<T>(
        IReadOnlyDictionary<string, T> own,
        IReadOnlyDictionary<string, T> weaker
    ) => weaker.Count == 0 ? own : own.UnionBy(weaker, pair => pair.Key).ToDictionary();
}
