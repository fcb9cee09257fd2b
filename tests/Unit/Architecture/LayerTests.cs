namespace CliTree.Tests.Architecture;

/// <summary>A folder may use only those listed ahead of it. docs/architecture.md draws the same order.</summary>
public class LayerTests
{
    private static readonly string[] Core =
    [
        "Text",
        "Basics",
        "Storage",
        "Data",
        "Commands",
        "Processes",
        "Trust",
        "Configuration",
        "Parsing",
        "Help",
        "Completion",
        "Discovery",
        "Sharing",
        "Export",
        "Execution",
        "Agents",
        "BuiltIns",
        "Trees",
    ];

    private static readonly string[] Host =
    [
        "Engine",
        "Session",
        "Output",
        "Hosting",
        "Scripts",
        "Dispatch",
        "Completion",
        "Agents",
        "Launching",
        "Export",
        "Cmdlets",
    ];

    // Each of these types stands in a released signature of the model.
    private static readonly (string Folder, string[] Types)[] UsedByTheModel =
    [
        ("Discovery", ["ICommandContract", "Contracts", "IHeaderDialect", "HeaderDialects"]), // TreeOptions
        ("Help", ["HelpOptions", "MenuOptions"]), // TreeOptions.Help and Menu
        ("Execution", ["CommandContext"]), // Command.Action
        ("Trees", ["CommandTree"]), // CommandNode.Tree
    ];

    [Fact]
    public void Core_uses_higher_layers_only_where_a_released_signature_forces_it()
    {
        var upward = Upward("CliTree.Core", Core);

        AssertNone(upward.Where(use => !IsForced(use)));
        Assert.Equal(
            UsedByTheModel.Select(used => used.Folder).Order(),
            upward.Select(use => use.To).Distinct().Order()
        );
    }

    [Fact]
    public void The_PowerShell_host_never_uses_a_higher_layer() => AssertNone(Upward("CliTree.PowerShell", Host));

    private static bool IsForced(FolderUse use) =>
        use.From == "Commands" && UsedByTheModel.Any(used => used.Folder == use.To && used.Types.Contains(use.Type));

    private static List<FolderUse> Upward(string project, string[] layers)
    {
        var uses = FolderUses.In(project).ToList();
        Assert.Equal(layers.Order(), uses.SelectMany(use => new[] { use.From, use.To }).Distinct().Order());
        return uses.FindAll(use => Array.IndexOf(layers, use.To) > Array.IndexOf(layers, use.From));
    }

    private static void AssertNone(IEnumerable<FolderUse> uses)
    {
        var places = string.Join('\n', uses.Select(use => $"{use.File} uses {use.Type} of {use.To}/"));
        Assert.True(places.Length == 0, places);
    }
}
