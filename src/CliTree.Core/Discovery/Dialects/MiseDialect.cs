using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>
/// A file task of mise: one with <c>#MISE</c> or <c>#USAGE</c> lines, or in one of mise's task folders.
/// </summary>
internal sealed class MiseDialect : IHeaderDialect
{
    public string Name => "mise";

    public bool AffectsRuns(ScriptSource script) =>
        (MiseHeader.MayBeIn(script) && MiseHeader.Of(script) is not null) || IsInTaskFolder(script);

    public Command? Describe(ScriptSource script, Command command)
    {
        var header = MiseHeader.MayBeIn(script) ? MiseHeader.Of(script) : null;
        return header is not null || IsInTaskFolder(script) ? Describe(script, header, command) : null;
    }

    private static bool IsInTaskFolder(ScriptSource script) =>
        script.Path.Contains("mise", StringComparison.Ordinal) && MiseTask.ProjectByFolder(script.Path) is not null;

    private static Command Describe(ScriptSource script, MiseHeader? header, Command command)
    {
        var warnings = new List<string>();
        var settings = header?.Settings(warnings) ?? [];
        var isRaw = settings.Any(entry => entry is { Key.Text: "raw_args", Value: DataScalar { Value: true } });
        var task = new MiseTask(script.Path)
        {
            Spec = isRaw ? null : header?.Spec(warnings),
            Warnings = warnings,
            Own = command.Describe,
        };
        foreach (var (key, value, _) in settings)
        {
            command = Apply(key.Text, value, command, task);
        }

        foreach (var name in task.Spec?.Completers ?? [])
        {
            task.Notes.Add($"Tab does not run the command that completes '{name}'.");
        }

        command = task.Spec?.Describe(command) ?? command;
        return command with { Caveats = [.. command.Caveats, .. warnings], Describe = task.Describe };
    }

    private static Command Apply(string key, DataNode value, Command command, MiseTask task)
    {
        switch (key, value)
        {
            case ("description", DataScalar scalar):
                var lines = scalar.Text.Trim().Split('\n', 2);
                return command with
                {
                    Summary = command.Summary ?? HeaderProse.TextOrNull(lines[0]),
                    Description = command.Description ?? HeaderProse.TextOrNull(lines.ElementAtOrDefault(1) ?? ""),
                };
            case ("alias" or "aliases", _):
                return command with
                {
                    Aliases = [.. command.Aliases.Union(MiseTask.Texts(value)).Except([command.Name])],
                };
            case ("hide", DataScalar { Value: bool hidden }):
                return command with { Hidden = command.Hidden || hidden };
            default:
                task.Apply(key, value);
                return command;
        }
    }
}
