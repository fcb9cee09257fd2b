using CliTree.Configuration;
using CliTree.Data;
using CsCheck;

namespace CliTree.Tests.Configuration;

public class StatementEditingTests
{
    private const string Toml = """
        # kept 1
        title = 'é🌳'   # own
        owner.name = "a"
        day = 2026-01-31
        ports = [
          80, # own
          0x1BB,
        ]
        point = { x = 1, deep.y = [1, { z = 2 }] }

        # kept 2
        [db.pool]
        size = 1_000
        [db]
          "host name" = '''
        two
        lines'''
          tls.on = true

        # kept 3
        [[servers]]
        name = "a"
        [servers.limits]
        cpu = 1.50
        [[servers]]
        name = "b"
        # kept 4
        [empty]
        """;

    private const string Conf = """
        ; kept 1
        title=é🌳 ; own
        db.host = a
        servers[0].name=a
        servers[0].port=1
        kept 2
        db.pool.size=007
        servers[1].name=two\
        lines
        servers[1].port=2
        # kept 3
        tags[0]=
        tags[1] = null
        ; kept 4
        last=x
        """;

    [Theory]
    [InlineData("a = 'x'  # why\n", "a", "\"y\"", "a = 'y'  # why\n")]
    [InlineData("a = 2026-01-31\n", "a", "\"2027-02-01\"", "a = 2027-02-01\n")]
    [InlineData("", "db.host", "\"h\"", "[db]\nhost = \"h\"\n")]
    [InlineData("# on db\n[db]\n  a = 1\n\n[x]\n", "db.b", "2", "# on db\n[db]\n  a = 1\n  b = 2\n\n[x]\n")]
    [InlineData("# top\n\n# on db\n[db]\n", "a", "1", "# top\n\na = 1\n\n# on db\n[db]\n")]
    [InlineData("db.a = 1\r\nz = 1", "db.b", "2", "db.a = 1\r\ndb.b = 2\r\nz = 1")]
    [InlineData("a = { x = 1 }", "a.y", "[1]", "a = { x = 1, y = [1] }")]
    [InlineData("a = [\n  1, # one\n]\n", "a[1]", "2", "a = [\n  1, # one\n  2,\n]\n")]
    [InlineData("[[s]]\nn = 1\n[z]\n", "s[1].n", "2", "[[s]]\nn = 1\n\n[[s]]\nn = 2\n[z]\n")]
    [InlineData("[[s]]\nn = 1\n[[s]]\nn = 2\n", "s[-2]", "{\"m\": 3}", "[[s]]\nm = 3\n[[s]]\nn = 2\n")]
    [InlineData("[a]\nx = 1 # own\n# next\ny = 2\n", "a.x", null, "[a]\n# next\ny = 2\n")]
    [InlineData("[[s]]\nn = 1\n", "s[0]", null, "s = []\n")]
    public void Toml_changes_only_the_entry(string before, string key, string? json, string after) =>
        Assert.Equal(after, Edited("f.toml", before, key, json));

    [Theory]
    [InlineData("a = 1 ; why\n", "a", "\"x;y\"", "a = x\\;y ; why\n")]
    [InlineData("a = 1 ; why\n", "a", "\" x \"", "; why\na= x \n")]
    [InlineData("db.a = 1\r\nz=1", "db.b", "\"x\\ny\"", "db.a = 1\r\ndb.b = x\\\r\ny\r\nz=1")]
    [InlineData("a=1", "t", "[1, {\"b\": 2}]", "a=1\nt[0]=1\nt[1].b=2\n")]
    [InlineData("t[0]=a\nt[1] = b ; why\n", "t[0]", null, "t[0] = b ; why\n")]
    public void Conf_changes_only_the_entry(string before, string key, string? json, string after) =>
        Assert.Equal(after, Edited("f.conf", before, key, json));

    [Theory]
    [InlineData("f.toml", "a = 1", "a", "null", "which TOML cannot")]
    [InlineData("f.toml", "[a]\nb = 1", "a", "1", "it is a section")]
    [InlineData("f.toml", "[[a]]\nb = 1", "a[1]", "1", "takes only maps")]
    [InlineData("f.toml", "a = ", "a", "1", "f.toml:1: ")]
    [InlineData("f.toml", "a =\u00A01", "a", "1", "f.toml:1: the line has a no-break space")]
    [InlineData("f.toml", "a = 1\rb = 2", "a", "1", "a carriage return alone")]
    [InlineData("f.conf", "a=1", "a", "[]", "an empty list")]
    [InlineData("f.conf", "a=1", "a", "\"null\"", "text that spells null")]
    [InlineData("f.conf", "a=1", "a.b", "1", "a is a single value")]
    public void What_would_be_lost_is_refused(string file, string text, string key, string json, string reason) =>
        Assert.Contains(reason, Assert.Throws<CliTreeException>(() => Edited(file, text, key, json)).Message);

    [Theory]
    [InlineData("f.toml", Toml)]
    [InlineData("f.conf", Conf)]
    public void Any_run_of_edits_changes_its_keys_and_keeps_the_other_values_and_the_comments(string file, string start)
    {
        var texts = EditorPropertyTests.AnyText.Where(text =>
            file == "f.toml" || (CoreSchema.Read(text) is string && !text.Contains('\r'))
        );
        Seeded.Check(Gen.Select(Gen.Int, texts.Array[5]), 300, each =>
        {
            var random = new Random(each.Item1);
            var text = start.ReplaceLineEndings(random.Next(2) == 0 ? "\n" : "\r\n");
            foreach (var word in each.Item2)
            {
                text = EditOnce(file, text, word, random);
            }

            Assert.All(["kept 1", "kept 2", "kept 3", "kept 4"], comment => Assert.Contains(comment, text));
        });
    }

    private static string EditOnce(string file, string text, string word, Random random)
    {
        var root = Parse(file, text);
        var places = Places(root, KeyPath.Root).ToList();
        var (key, node) = places[random.Next(places.Count)];
        var editor = new DocumentEditor(text, file, new Limits());

        // An item is only there through its values, in the one format, and later items move up in both.
        var removes =
            key.Steps is [.., { Name: not null }] && random.Next(3) == 0 && (file == "f.toml" || key.HasOnlyNames);
        var record = PlainData.Record([("n", 1L), (word, PlainData.Record([("m", word)]))]);
        object[] values = [word, 2.5, true, new object[] { word, 1L }, record, new object[] { record, record }];
        var value = word == "n" ? word : values[random.Next(values.Length)];
        if (!removes && node is DataMap && (key.Steps.Length == 0 || value is not DataRecord || random.Next(2) == 0))
        {
            key = key.Then(
                KeyPath.Parse(
                    random
                        .GetItems<string>(["new", "new.deep", "new[0]", "new.deep[0].x"], 1)[0]
                        .Replace("new", $"k{random.Next()}")
                )
            );
        }
        else if (!removes && node is DataList list && random.Next(2) == 0)
        {
            key = key.Then(new KeyStep(null, list.Items.Count));
            value = list.Items.All(item => item is DataMap) ? PlainData.Record([("x", word)]) : value;
        }

        try
        {
            var edited = removes ? editor.Remove(key) : editor.Set(key, value);
            var after = Parse(file, edited);
            Assert.True(removes ? after.At(key) is null : PlainData.Same(after.At(key)!.ToValue(), value), edited);
            Assert.Equal(Others(root, key), Others(after, key));
            return edited;
        }
        catch (CliTreeException refusal)
        {
            throw new InvalidOperationException(
                $"{text}\n{key} = {(removes ? "unset" : PlainData.TextOf(value))}",
                refusal
            );
        }
    }

    private static IEnumerable<string> Others(DataNode root, KeyPath key) =>
        Places(root, KeyPath.Root)
            .Where(place => place.Node is DataScalar && !place.Key.StartsWith(key))
            .Select(place => $"{place.Key}={((DataScalar)place.Node).Text}")
            .Order(StringComparer.Ordinal);

    private static IEnumerable<(KeyPath Key, DataNode Node)> Places(DataNode node, KeyPath key)
    {
        var below = node switch
        {
            DataMap map => map.Entries.SelectMany(entry => Places(entry.Value, key.Then(new KeyStep(entry.Key.Text)))),
            DataList list => list.Items.SelectMany((item, index) => Places(item, key.Then(new KeyStep(null, index)))),
            _ => [],
        };
        return below.Prepend((key, node));
    }

    private static DataMap Parse(string file, string text) => ConfigFormats.Of(file).Parse(text, file, new Limits())!;

    private static string Edited(string file, string text, string key, string? json)
    {
        var editor = new DocumentEditor(text, file, new Limits());
        return json is null
            ? editor.Remove(KeyPath.Parse(key))
            : editor.Set(KeyPath.Parse(key), DocumentEditorTests.Value(json));
    }
}
