using System.Text;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

/// <summary>Tab on a prefix leaves most files unread, and must answer as if it had read them all.</summary>
public sealed class AliasScanTests : IDisposable
{
    private static readonly string[] Headers =
    [
        "#!/bin/sh\n",
        "#!/bin/sh\n# ALIASES: zed\n",
        "#!/bin/sh\n# aliases: ab\n",
        "#!/bin/sh\n#MISE alias=\"bz\"\n",
        "#!/bin/sh\nalias ll='ls -l'\n",
        "plain text\n",
        "",
    ];

    private readonly ScriptFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_prefix_finds_what_reading_every_file_finds()
    {
        var name = Gen.Select(Gen.OneOfConst("a", "ab", "Ab", "b", "zeta"), Gen.OneOfConst("", ".sh", ".py", ".md"));
        var file = Gen.Select(name, Gen.OneOfConst(Headers), Gen.OneOfConst(Encoding.UTF8, Encoding.Unicode));
        Seeded.Check(file.Array[1, 8], 40, files =>
        {
            using var own = new ScriptFolder();
            foreach (var ((stem, extension), header, encoding) in files)
            {
                own.Executable(stem + extension, "");
                File.WriteAllBytes(Path.Join(own.Root, stem + extension), encoding.GetBytes(header));
            }

            Settle();
            var read = own.Tree(new TreeOptions { Dialects = [.. HeaderDialects.Default] });
            var scanned = own.Tree();
            foreach (var prefix in "z a ab. B bz".Split(' '))
            {
                Assert.Equal(read.Tab(prefix, own.Surroundings), scanned.Tab(prefix, own.Surroundings));
            }
        });
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    public void An_alias_that_is_added_to_an_unread_file_shows_at_once(int others)
    {
        folder.Scripts([.. Enumerable.Range(0, others).Select(number => $"task{number}")]);
        Settle();
        var tree = folder.Tree();
        Assert.Equal("", tree.Tab("q"));

        File.AppendAllText(Path.Join(folder.Root, "task1"), "# ALIASES: quick\n");
        Assert.Equal("quick", tree.Tab("q"));

        folder.Plain("clitree.yaml", "commands:\n  task2: { aliases: [quiet] }");
        Assert.Equal("quick quiet", tree.Tab("q"));
    }

    [Fact]
    public void Another_dialect_may_give_an_alias_by_any_word()
    {
        folder.Executable("deploy", "#!/bin/sh\n#~ ship");
        Settle();
        var tree = folder.Tree(new TreeOptions { Dialects = [new NicknameDialect(), .. HeaderDialects.Default] });

        Assert.Equal("ship", tree.Tab("sh"));
    }

    // A file that was written a moment ago is always read.
    private static void Settle() => Thread.Sleep(40);

    private sealed class NicknameDialect : IHeaderDialect
    {
        public string Name => "nickname";

        public bool AffectsRuns(ScriptSource script) => true;

        public Command? Describe(ScriptSource script, Command command) =>
            command with
            {
                Aliases = [script.Lines().Last()[3..]],
            };
    }
}
