using CliTree.Discovery;
using CliTree.Help;

namespace CliTree.Tests.Discovery;

/// <summary>A folder of real scripts, mounted as <c>acme</c>. Looking at it runs none of them.</summary>
internal sealed class DescribedFolder(string folder = "tools", TreeOptions? options = null) : IDisposable
{
    public Sandbox Sandbox { get; } = new();

    public CommandTree Tree =>
        field ??= new CommandTree(
            "acme",
            (options ?? new TreeOptions()) with
            {
                Paths = [Sandbox.PathOf(folder)],
                Probe = ProbeMode.Never,
                Contracts = [.. Contracts.Default, new AnyText()],
            }
        );

    /// <summary>The page of one script, in a folder of its own.</summary>
    public static HelpPage PageOf(string fileName, string text)
    {
        using var scripts = new DescribedFolder();
        return scripts.Add(fileName, text).Page(Path.GetFileNameWithoutExtension(fileName));
    }

    public DescribedFolder Add(string fileName, string text)
    {
        var path = Sandbox.Write($"{folder}/{fileName}", text + "\n");
        if (text.StartsWith("#!", StringComparison.Ordinal) && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }

        return this;
    }

    public HelpPage Page(string name) => HelpPage.Of(Tree.Root(Sandbox.Surroundings()).Find(name)!);

    public string Say(string line) => Tree.Say(line, Sandbox.Surroundings());

    public string Tab(string line) => Tree.Tab(line, Sandbox.Surroundings());

    public void Dispose() => Sandbox.Dispose();

    /// <summary>Admits a batch file or a .ps1, which no contract of Core does on every system.</summary>
    private sealed class AnyText : ICommandContract
    {
        public string Name => "any";

        public Command? Recognize(FoundFile file)
        {
            var found = new Command(file.Stem)
            {
                Kind = CommandKind.Script,
                Source = file.Path,
                Program = new ExternalProgram(file.Path),
            };
            return CommentHeader.Read(file).Describe(found);
        }
    }
}
