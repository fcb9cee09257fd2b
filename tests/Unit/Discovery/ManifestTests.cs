using System.Text.Json;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class ManifestTests
{
    [Fact]
    public void The_schema_has_the_keys_that_the_reader_takes()
    {
        using var schema = JsonDocument.Parse(
            File.ReadAllText(Path.Join(AppContext.BaseDirectory, "clitree.schema.json"))
        );
        static IEnumerable<string> Keys(JsonElement part) =>
            part.GetProperty("properties").EnumerateObject().Select(key => key.Name);
        var parts = schema.RootElement.GetProperty("$defs");
        Assert.Equal(Manifest.Keys.Order(), Keys(schema.RootElement).Concat(Keys(parts.GetProperty("group"))).Order());
        Assert.Equal(
            ManifestEntry.Keys.Order(),
            Keys(parts.GetProperty("command")).Concat(Keys(parts.GetProperty("group"))).Order()
        );
    }

    [Fact]
    public void Any_manifest_is_read_or_refused_with_its_line()
    {
        using var sandbox = new Sandbox();
        var key = Gen.OneOfConst([.. ManifestEntry.Keys, "commands", "commands", "exec", "x", "X", "version", "''"]);
        var value = Gen.Recursive<string>(
            (depth, inner) =>
                Gen.Frequency(
                    (
                        2,
                        Gen.OneOfConst(
                            "x",
                            "1",
                            "true",
                            "null",
                            "''",
                            "json",
                            "cobra",
                            "'-a <int>'",
                            "'<b>'",
                            "./y",
                            "'.a['",
                            "[]",
                            "[x, [y]]",
                            "[x, x]"
                        )
                    ),
                    (
                        depth < 3 ? 2 : 0,
                        Gen.Select(key, inner, (name, item) => $"{name}: {item}")
                            .Array[0, 3]
                            .Select(entries => $"{{{string.Join(", ", entries)}}}")
                    )
                )
        );
        Seeded.Check(
            Gen.Select(key, value, (name, item) => $"{name}: {item}\n").Array[1, 2].Select(string.Concat),
            2000,
            yaml =>
            {
                var path = sandbox.Write("clitree.yaml", yaml);
                var failure = Record.Exception(() =>
                    Manifest.Load(path, new TreeOptions()).Describe(new Command("a") { Source = path })
                );
                Assert.True(
                    failure is null
                        || (
                            failure is CliTreeException
                            && failure.Message.StartsWith(path + ":", StringComparison.Ordinal)
                        ),
                    failure?.ToString()
                );
            }
        );
    }

    [Fact]
    public void A_branch_is_loaded_only_when_it_is_entered_and_may_be_missing()
    {
        using var sandbox = new Sandbox();
        sandbox.Write(
            "t/clitree.yaml",
            "commands:\n  notes: { branch: keg, summary: Notes }\n  gone: { branch: other }"
        );
        var asked = new List<string>();
        Command Find(string name)
        {
            asked.Add(name);
            return name == "keg"
                ? new Command("keg") { Commands = [Lines.Leaf("list")] }
                : throw new CliTreeException("BranchNotFound", "There is none.");
        }

        var tree = new CommandTree("a", new TreeOptions { Paths = [sandbox.PathOf("t")], FindBranch = Find });
        Assert.Equal(("notes", 0), (tree.Tab("n", sandbox.Surroundings()), asked.Count));
        Assert.Equal("notes list:", tree.Say("notes list", sandbox.Surroundings()));
        Assert.EndsWith("clitree.yaml:3: There is none.", tree.Refuse("gone x", 1, sandbox.Surroundings()));
    }
}
