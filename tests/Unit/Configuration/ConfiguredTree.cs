using CliTree.Configuration;

namespace CliTree.Tests.Configuration;

/// <summary>A tree named acme in a sandbox, with a manifest, a user's file and a project's.</summary>
public abstract class ConfiguredTree : IDisposable
{
    protected const string Settings = """
        settings:
          db.host: { default: localhost, summary: Database host }
          db.port: { type: int, default: 5432, min: 1025, max: 65535 }
          mode: { type: fast|safe, default: safe }
          release: { type: string }
          timeout: { type: duration, default: 30s }
          color: { default: true, flag: colour, env: USE_COLOR }
          tags: { type: "string[]" }
          token: { secret: true, min: 4, generate: password }
          servers[].password: { secret: true }
        """;

    private readonly List<(string, string)> environment = [];

    protected ConfiguredTree()
    {
        Sandbox.Write("tools/clitree.yaml", Settings);
        Directory.CreateDirectory(Sandbox.PathOf("project/src"));
        Tree = new CommandTree("acme", new TreeOptions { Paths = [Sandbox.PathOf("tools")] });
    }

    protected Sandbox Sandbox { get; } = new();

    protected CommandTree Tree { get; set; }

    protected string UserFile => Sandbox.PathOf(".config/acme/config.yaml");

    protected string ProjectFile => Sandbox.PathOf("project/.acme/config.yaml");

    protected Surroundings Surroundings =>
        Sandbox.Surroundings([.. environment]) with
        {
            CurrentDirectory = Sandbox.PathOf("project/src"),
        };

    protected Config Config => new(Tree.Root(Surroundings));

    public void Dispose()
    {
        Tree.Forget();
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static CliTreeException Refusal(Action action) => Assert.ThrowsAny<CliTreeException>(action);

    protected void User(string text) => Sandbox.Write(UserFile, text);

    protected void Project(string text) => Sandbox.Write(ProjectFile, text);

    protected void Export(string name, string value) => environment.Add((name, value));

    protected MemoryHost Attempt(params string[] words)
    {
        var host = new MemoryHost(Surroundings);
        Tree.Run(words, host);
        return host;
    }

    /// <summary>The results of a line that must succeed, as text.</summary>
    protected string[] Run(params string[] words)
    {
        var host = Attempt(words);
        Assert.Empty(host.Errors);
        return [.. host.Results.Select(CliTree.PlainData.TextOf)];
    }

    protected string Failure(params string[] words) => Assert.Single(Attempt(words).Errors).Message;

    protected string[] Tab(params string[] words) =>
        [
            .. Tree.Complete([.. words.Select(word => new Word(word))], Surroundings)
                .Candidates.Select(candidate => candidate.Text),
        ];
}
