using System.Text.Json.Nodes;
using CliTree.Branches.Keg;

namespace CliTree.Tests.Branches.Keg;

/// <summary>Runs the keg branch as <c>kn</c> in a sandbox, whose folder <c>notes</c> is the current one.</summary>
public abstract class KegTest : IDisposable
{
    protected static readonly DateTime LongAgo = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    protected KegTest() => Here = Directory.CreateDirectory(Box.PathOf("notes")).FullName;

    protected Sandbox Box { get; } = new();

    protected CommandTree Tree { get; set; } = new("kn", new TreeOptions(), new KegBranch().Create());

    protected string Here { get; set; }

    protected List<(string Name, string Value)> Variables { get; } = [];

    protected Surroundings Surroundings => Box.Surroundings([.. Variables]) with { CurrentDirectory = Here };

    public void Dispose()
    {
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Runs a line, whose words stand between broken bars or else between spaces.</summary>
    protected MemoryHost Try(string line, IEnumerable<object?>? input = null, string? answer = null)
    {
        var host = new MemoryHost(Surroundings) { Input = input };
        if (answer is not null)
        {
            host.Answers.Enqueue(answer);
        }

        Tree.Run(line.Split(line.Contains('¦') ? '¦' : ' '), host);
        return host;
    }

    protected MemoryHost Run(string line, IEnumerable<object?>? input = null, string? answer = null)
    {
        var host = Try(line, input, answer);
        Assert.Empty(host.Errors);
        return host;
    }

    protected string Failure(string line, IEnumerable<object?>? input = null) =>
        Assert.Single(Try(line, input).Errors).Message;

    protected Note[] Notes(string line, IEnumerable<object?>? input = null) =>
        [.. Run(line, input).Results.Cast<Note>()];

    protected string Ids(string line, IEnumerable<object?>? input = null) =>
        string.Join(' ', Notes(line, input).Select(note => note.Id));

    protected string TagsOf(long id) => string.Join(' ', Notes("list").Single(note => note.Id == id).Tags);

    protected T One<T>(string line) => Assert.IsType<T>(Assert.Single(Run(line).Results));

    protected string Read(string relative) => File.ReadAllText(Path.Join(Here, relative));

    protected string Write(string relative, string text) => Box.Write(Path.Join(Here, relative), text);

    /// <summary>Every file and folder below the sandbox, with its time and bytes.</summary>
    protected string[] Everything() =>
        [
            .. new DirectoryInfo(Box.Root)
                .EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
                .Select(Fingerprint)
                .Order(),
        ];

    protected void UseEditor(string script) => Variables.Add(("EDITOR", Box.Script("editor", script)));

    /// <summary>
    /// Notes 1, 2, 3 and 6, as one of the two programs leaves them after a clone. 1 and 3 link to 2; 2 and 6 are tagged
    /// go, and 6 cli too.
    /// </summary>
    protected void Given(KegDialect dialect)
    {
        (int Id, string Title, string Body, string Time)[] notes =
        [
            (1, "Docker basics", "Images first. See [layers](../2?L) and [later](../20).", "2022-01-04 10:00:00"),
            (2, "Layers [draft]", "Each docker step adds one.", "2022-01-02 10:00:00"),
            (3, "Go", "* [Layers](../2)\n\n```sh\ncd ../2\n```", "2022-01-03 10:00:00"),
            (6, "Google", "Nothing yet.", "2022-01-01 10:00:00"),
        ];
        foreach (var (id, title, body, time) in notes)
        {
            var text = $"# {title}\n\n{body}\n";
            File.SetLastWriteTimeUtc(Write($"{id}/README.md", text), LongAgo.AddYears(4));
            if (dialect == KegDialect.Tapper)
            {
#pragma warning disable CA5351
                var hash = Convert.ToHexStringLower(
                    System.Security.Cryptography.MD5.HashData(System.Text.Encoding.UTF8.GetBytes(text.Trim()))
                );
#pragma warning restore CA5351
                var stats = new JsonObject
                {
                    ["title"] = title,
                    ["hash"] = hash,
                    ["updated"] = $"{time.Replace(' ', 'T')}Z",
                    ["created"] = "2021-05-05T05:05:05.123456789-05:00",
                    ["access_count"] = 7,
                };
                Write($"{id}/stats.json", stats.ToJsonString());
            }
        }

        if (dialect == KegDialect.Keg)
        {
            Write(
                "keg",
                "updated: 2022-01-04 10:00:00Z\nkegv:    2023-01\n\ntitle:   Notes: mine\n"
                    + "linkfmt: https://example.com/n/{{id}}#top\nsummary:\n  Not YAML:\n  * at: all\n"
            );
            Write(
                "dex/changes.md",
                string.Concat(
                    notes
                        .OrderByDescending(note => note.Time)
                        .Select(note => $"* {note.Time}Z [{note.Title}](../{note.Id})\n")
                )
            );
            Write("dex/nodes.tsv", string.Concat(notes.Select(note => $"{note.Id}\t{note.Time}Z\t{note.Title}\n")));
            Write("dex/tags", "go 6 2\ncli 6\n");
        }
        else
        {
            Write(
                "keg",
                "kegv: 2025-07\nupdated: \"2022-01-04T10:00:00Z\"\ntitle: 'Notes: mine'\n"
                    + "linkfmt: https://example.com/n/{{id}}#top\n"
            );
            Write("2/meta.yaml", "# Mine\nstatus: 'open'\ntags:\n  - Go # the language\n");
            Write("6/meta.yaml", "tags: go, cli\n");
            Write(
                "dex/nodes.tsv",
                string.Concat(notes.Select(note => $"{note.Id}\t{note.Time.Replace(' ', 'T')}Z\t{note.Title}\n"))
            );
            Write("dex/tags", "cli\t6\ngo\t2 6\n");
            Write("dex/links", "1\t2 20\n3\t2\n");
            Write("dex/backlinks", "2\t1 3\n20\t1\n");
        }
    }

    private static string Fingerprint(FileSystemInfo entry)
    {
        if (entry is not FileInfo)
        {
            return entry.FullName;
        }

        var bytes = Convert.ToHexString(File.ReadAllBytes(entry.FullName));
        return $"{entry.FullName} {entry.LastWriteTimeUtc.Ticks} {bytes}";
    }
}

/// <summary>Runs a theory once for each dialect.</summary>
public sealed class BothDialectsAttribute : Xunit.Sdk.DataAttribute
{
    public override IEnumerable<object[]> GetData(System.Reflection.MethodInfo testMethod) =>
        [
            [KegDialect.Keg],
            [KegDialect.Tapper],
        ];
}
