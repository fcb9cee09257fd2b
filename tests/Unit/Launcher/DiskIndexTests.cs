using CliTree.Discovery;
using CliTree.Storage;

namespace CliTree.Tests.Launcher;

/// <summary>Each call makes a new tree, as a launcher's does, and must answer as one with no index.</summary>
public sealed class DiskIndexTests : IDisposable
{
    private static readonly string[] Words = ["task1", "t", "ship", "db", "db-", "go", "x", "TASK2", "zz", ""];

    private readonly Sandbox sandbox = new();
    private readonly CountingContract counter = new();

    public DiskIndexTests()
    {
        for (var i = 0; i < 30; i++)
        {
            sandbox.Script($"tools/task{i}", i % 2 == 0 ? $"# SUMMARY: Task {i}" : $"# Do what is number {i}.");
        }
    }

    private string IndexFolder => sandbox.PathOf("index");

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    public void Answers_stay_those_of_the_files_through_any_change(string separator)
    {
        var random = new Random(separator.Length);
        for (var step = 0; step < 40; step++)
        {
            Change(random, step);

            // Most changes are old enough to be kept, and the others are too new.
            Thread.Sleep(step % 4 == 0 ? 0 : 30);
            foreach (var word in Words.OrderBy(_ => random.Next()).Take(4))
            {
                Assert.Equal(Look(word, separator, indexed: false), Look(word, separator, indexed: true));
            }
        }
    }

    [Fact]
    public void A_menu_and_Tab_read_only_the_files_that_changed()
    {
        Settle();
        Assert.Equal(30, FilesRead(tree => tree.Say("", sandbox.Surroundings())));
        Assert.Equal(0, FilesRead(tree => tree.Say("", sandbox.Surroundings())));

        sandbox.Script("tools/task7", "# ALIASES: ship");
        Settle();
        Assert.Equal(1, FilesRead(tree => Assert.Equal("ship", tree.Tab("sh", sandbox.Surroundings()))));
        Assert.Equal(0, FilesRead(tree => Assert.Equal("ship", tree.Tab("sh", sandbox.Surroundings()))));
    }

    [Fact]
    public void A_script_s_flags_are_kept_until_it_changes()
    {
        const string Code = """
            case $1 in
                up) case $2 in --fast) ;; esac ;; # Start it
                -e|--env) case $2 in dev|prod) ;; esac; shift 2 ;; # Where
            esac
            """;
        var path = sandbox.Script("tools/go", Code);
        Settle();
        string[] Answers(bool indexed)
        {
            var tree = Tree(indexed ? Index() : null, "");
            return [tree.Say("help go", sandbox.Surroundings()), tree.Tab("go --e", sandbox.Surroundings())];
        }

        Assert.Equal("--env", Answers(indexed: true)[1]);
        Assert.NotNull(Index().SynopsisOf(path, FileStamp.Of(path)!.Value).Read());
        Assert.Equal(Answers(indexed: false), Answers(indexed: true));

        sandbox.Script("tools/go", Code.Replace("--env", "--end", StringComparison.Ordinal));
        Settle();
        Assert.Equal("--end", Answers(indexed: true)[1]);
    }

    [Fact]
    public void Finding_a_command_by_name_is_shown_none_of_its_siblings()
    {
        Settle();
        var folder = sandbox.PathOf("tools");
        var cache = Index().CacheOf(new CachedFolder(folder, "", new TreeOptions(), () => ""));
        cache.AdmitNames("TASK29");

        Assert.Equal([Path.Join(folder, "task29")], cache.Files(FileStamp.Of(folder)));
    }

    [Fact]
    public void Of_two_files_with_one_name_the_one_that_can_run_is_listed()
    {
        sandbox.Write("tools/twice.a", "#!/no/such/program\n# SUMMARY: By nothing");
        sandbox.Script("tools/twice.sh", "# SUMMARY: By sh");
        Settle();

        FilesRead(tree => Assert.Contains("By sh", tree.Say("", sandbox.Surroundings())));
        FilesRead(tree => Assert.Contains("By sh", tree.Say("", sandbox.Surroundings())));
    }

    [Fact]
    public void Another_build_reads_every_file_again()
    {
        Settle();
        FilesRead(tree => tree.Say("", sandbox.Surroundings()));

        Assert.Equal(30, FilesRead(tree => tree.Say("", sandbox.Surroundings()), build: "newer"));
    }

    [Fact]
    public void A_damaged_index_changes_no_answer()
    {
        Settle();
        var expected = Look("t", "", indexed: true);
        var random = new Random(1);
        for (var round = 0; round < 24; round++)
        {
            var file = Directory.GetFiles(IndexFolder).Order().ElementAt(round % 2);
            var bytes = File.ReadAllBytes(file);
            var at = random.Next(bytes.Length);
            bytes[at] ^= 1;
            byte[][] damaged = [bytes, bytes[..at], new byte[bytes.Length]];
            File.WriteAllBytes(file, damaged[round % 3]);

            Assert.Equal(expected, Look("t", "", indexed: true));
        }
    }

    [Fact]
    public void An_index_that_cannot_be_written_changes_no_answer()
    {
        Settle();
        sandbox.Write("index", "a file in the folder's place");

        Assert.Equal(Look("t", "", indexed: false), Look("t", "", indexed: true));
    }

    private static void Settle() => Thread.Sleep(40);

    private void Change(Random random, int step)
    {
        string[] names = ["task1", "task2.sh", "db-up", "db-down", "go.py", "go.sh", "x.foo", "db/dump"];
        string[] headers = ["ALIASES: ship", "HIDDEN: yes", "TAGS: Ops", "OPTION: --env <a|b>", "DEPRECATED: No"];
        string[] manifests =
        [
            "summary: Tools",
            "commands: { task3: { aliases: [zz], summary: Amended } }",
            "hidden: [task10]",
            "interpreters: { .foo: sh }",
        ];
        var name = "tools/" + names[random.Next(names.Length)];
        var header = $"# SUMMARY: Version {step:00}\n# {headers[random.Next(headers.Length)]}";
        switch (random.Next(6))
        {
            case 0 when File.Exists(sandbox.PathOf(name)):
                File.Delete(sandbox.PathOf(name));
                break;
            case 1:
                sandbox.Write("tools/clitree.yaml", manifests[random.Next(manifests.Length)]);
                break;
            case 2:
                sandbox.Write(name, header);
                break;
            default:
                sandbox.Script(name, header);
                break;
        }
    }

    private string Look(string word, string separator, bool indexed)
    {
        string[][] lines =
        [
            [],
            ["complete", word],
            ["complete", word, "--"],
            ["help", word],
            ["which", word],
        ];
        return string.Join(
            '\n',
            lines.Select(line =>
            {
                var index = Index();
                var host = new MemoryHost(sandbox.Surroundings());
                var code = Tree(indexed ? index : null, separator).Run(line, host);
                index.Save();
                return string.Join('\n', [code, .. host.Results, .. host.Errors.Select(error => error.Message)]);
            })
        );
    }

    private int FilesRead(Action<CommandTree> look, string build = "first")
    {
        var index = Index(build);
        counter.Count = 0;
        look(Tree(index, ""));
        index.Save();
        return counter.Count;
    }

    private DiskIndex Index(string build = "first") => new(IndexFolder, "acme", () => build, sandbox.Surroundings());

    private CommandTree Tree(DiskIndex? index, string separator) =>
        new(
            "acme",
            new TreeOptions
            {
                Paths = [sandbox.PathOf("tools")],
                Separator = separator,
                Contracts = [counter, .. Contracts.Default],
                FolderCache = index is null ? null : index.CacheOf,
                SynopsisFile = index is null ? null : index.SynopsisOf,
            }
        );

    private sealed class CountingContract : ICommandContract
    {
        public string Name => "counting";

        public int Count { get; set; }

        public Command? Recognize(FoundFile file)
        {
            Count++;
            return null;
        }
    }
}
