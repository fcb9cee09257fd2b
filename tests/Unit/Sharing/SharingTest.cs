namespace CliTree.Tests.Sharing;

/// <summary>A tree in <c>tools/</c>, and a user who stands in some folder of a sandbox.</summary>
public abstract class SharingTest : IDisposable
{
    protected SharingTest()
    {
        Box.Script("tools/hello", "echo \"hello [$CLITREE_PROJECT]\"");
        Here = Box.Surroundings();
        Tree = NewTree(new TreeOptions());
    }

    protected Sandbox Box { get; } = new();

    protected CommandTree Tree { get; set; }

    protected Surroundings Here { get; set; }

    public void Dispose()
    {
        Tree.Forget();
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static void AssertHas(string part, string text) => Assert.Contains(part, text, StringComparison.Ordinal);

    protected static void AssertLacks(string part, string text) =>
        Assert.DoesNotContain(part, text, StringComparison.Ordinal);

    protected CommandTree NewTree(TreeOptions options, Command? root = null) =>
        new("acme", options with { Paths = [Box.PathOf("tools")] }, root);

    protected void GoTo(string folder) =>
        Here = Here with { CurrentDirectory = Directory.CreateDirectory(Box.PathOf(folder)).FullName };

    protected void SetVariable(string name, string value) =>
        Here = Here with { Variables = new Dictionary<string, string>(Here.Variables) { [name] = value } };

    protected MemoryHost Run(string line, int exitCode = 0) => Tree.Run(line, exitCode, Here);

    protected string Say(string line) => Tree.Say(line, Here);

    protected string Messages(string line) => string.Join('\n', Run(line).Messages);

    protected string Refuse(string line, int exitCode = 1) => Tree.Refuse(line, exitCode, Here);

    protected string Tab(string line) => Tree.Tab(line, Here);
}
