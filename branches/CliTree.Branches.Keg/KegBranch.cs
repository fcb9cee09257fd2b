namespace CliTree.Branches.Keg;

/// <summary>Plain-text notes in numbered folders, as the keg and tapper programs keep them.</summary>
public sealed class KegBranch : ICommandBranch
{
    /// <inheritdoc/>
    public Command Create() =>
        new("keg", "Keep plain-text notes")
        {
            Description =
                "A keg is a folder of numbered notes in Markdown. "
                + "Commands give notes as objects, and take them back from a pipe.",
            DefaultForNumbers = "edit",
            Options = [KegLocator.Option],
            Settings = [.. KegSettings.All, KegRun.AutoPublish],
            Variables = VariableCommands.Declared,
            Shortcuts = new Dictionary<string, IReadOnlyList<string>> { ["sample"] = ["create", "--sample", "--edit"] },
            Commands =
            [
                .. Under("Find", FindingCommands.All),
                .. Under("Read", ReadingCommands.All),
                .. Under("Change", [.. WritingCommands.All, .. LabellingCommands.All, .. ArrangingCommands.All]),
                .. Under("Kegs", KegCommands.All),
                .. Under("Variables", VariableCommands.All),
            ],
        };

    private static IEnumerable<Command> Under(string heading, IEnumerable<Command> commands) =>
        commands.Select(command => command with { Tags = [heading] });
}
