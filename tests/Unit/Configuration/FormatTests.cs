using CliTree.Configuration;
using CliTree.Data;
using CsCheck;

namespace CliTree.Tests.Configuration;

public class FormatTests
{
    [Theory]
    [InlineData(
        "f.toml",
        "a.b = 1\n[t]\nday = 2026-01-31\n'x.y' = [1.5, {z = true}, []]\n[[s]]\nn = 'a'\n[s.sub]\nk = 1\n[[s]]\nn = 'b'",
        """{"a":{"b":1},"t":{"day":"2026-01-31","x.y":[1.5,{"z":true},[]]},"s":[{"n":"a","sub":{"k":1}},{"n":"b"}]}"""
    )]
    [InlineData(
        "f.conf",
        "; c\nPort=:80\nn=7 ; why\nprose line\n=also\nmax users = two \nsemi=a\\;b\npath=C:\\dir\r\nk\\=1=x\\\r\ny",
        """{"Port":":80","n":7,"max users":"two ","semi":"a;b","path":"C:\\dir","k=1":"x\ny"}"""
    )]
    [InlineData(
        "f.conf",
        "s[0].n=a\ns[1].n=b\ndb.host=\n# a=comment",
        """{"s":[{"n":"a"},{"n":"b"}],"db":{"host":""}}"""
    )]
    [InlineData(
        "f.json",
        "// c\n{\"a\": [1, 2,], \"big\": 123456789012345678901}",
        """{"a":[1,2],"big":123456789012345678901}"""
    )]
    [InlineData("f.yaml", "{a: &x 1, b: *x}", """{"a":1,"b":1}""")]
    public void Each_format_is_read(string file, string text, string json) =>
        Assert.Equal(json, Parse(file, text)!.ToValue()!.ToString());

    [Theory]
    [InlineData("f.toml", "a = 1\na = 2", "f.toml:2: ")]
    [InlineData("f.toml", "a = 1\nb = ", "f.toml:2: ")]
    [InlineData("f.json", "{\n\"a\": 1,\n\"a\": 2}", "f.json:3: the key 'a' is a duplicate of the one on line 2")]
    [InlineData("f.json", "{\n\"a\" 1}", "f.json:2: ")]
    [InlineData("f.json", "{}\n{}", "f.json:2: ")]
    [InlineData("f.conf", "a=1\\\n2\na=3", "f.conf:3: the key 'a' is a duplicate of the one on line 1")]
    [InlineData("f.conf", "a=1\na.b=2", "f.conf:2: line 1 gave")]
    [InlineData("f.conf", "[db]\nhost=x", "f.conf:1: this format has no [sections]")]
    [InlineData("f.conf", "a[999999999]=x", "f.conf:1: item [0] must come before")]
    public void A_fault_names_its_line(string file, string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<CliTreeException>(() => Parse(file, text)).Message);

    [Theory]
    [InlineData("f.yaml", "a: ", "[", "", "]")]
    [InlineData("f.json", "", "{\"a\":", "1", "}")]
    [InlineData("f.toml", "a = ", "[", "1", "]")]
    [InlineData("f.toml", "", "a.", "b = 1", "")]
    [InlineData("f.conf", "", "a.", "b=1", "")]
    public void Nesting_is_limited_in_every_format(string file, string start, string open, string middle, string close)
    {
        string Nest(int depth) =>
            start
            + string.Concat(Enumerable.Repeat(open, depth))
            + middle
            + string.Concat(Enumerable.Repeat(close, depth));
        Assert.NotNull(Parse(file, Nest(63)));
        Assert.All([65, 20_000], depth =>
            Assert.Contains("Nesting (64)", Assert.Throws<CliTreeException>(() => Parse(file, Nest(depth))).Message)
        );
    }

    [Theory]
    [InlineData("f.json", "{\"a\": [1, 2]}", "{\"a\": [1, 2, 3]}")]
    [InlineData("f.toml", "a = [1, 2]", "a = [1, 2, 3]")]
    [InlineData("f.toml", "a = ['1,2,3,4,5,6', 2,]", "a = [1, 2, 3, 4, 5, 6]")]
    [InlineData("f.conf", "a.b=1\nc=2", "a.b=1\nc.d=2")]
    public void The_count_of_values_is_limited_in_every_format(string file, string within, string past)
    {
        var limits = new Limits { Nodes = 4 };
        Assert.NotNull(ConfigFormats.Of(file).Parse(within, file, limits));
        Assert.Contains(
            "Nodes (4)",
            Assert.Throws<CliTreeException>(() => ConfigFormats.Of(file).Parse(past, file, limits)).Message
        );
    }

    [Theory]
    [InlineData("f.yaml")]
    [InlineData("f.json")]
    [InlineData("f.toml")]
    [InlineData("f.conf")]
    public void What_is_exported_reads_back(string file)
    {
        // The conf format has no quotes to keep "1" text, and no carriage return.
        var texts = EditorPropertyTests.AnyText.Where(text =>
            file != "f.conf" || (CoreSchema.Read(text) is string && !text.Contains('\r'))
        );
        Seeded.Check(Gen.Select(texts, texts), pair =>
        {
            var inner = PlainData.Record([(pair.Item1, pair.Item2)]);
            var record = PlainData.Record([
                ("map", inner),
                ("tables", new object[] { inner, inner }),
                ("list", new object[] { 1L, 2.0, true, new object[] { inner } }),
                (pair.Item2 + "key", pair.Item1),
            ]);
            var text = ConfigFormats.Of(file).Write(record);
            Assert.True(PlainData.Same(record, Parse(file, text)!.ToValue()), text);
        });
    }

    [Theory]
    [InlineData("f.yaml")]
    [InlineData("f.json")]
    [InlineData("f.toml")]
    [InlineData("f.conf")]
    public void Any_text_is_read_or_refused_with_its_line(string file) =>
        Seeded.Check(EditorPropertyTests.AnyText.Array[1, 4].Select(string.Concat), text =>
        {
            if (Record.Exception(() => Parse(file, text)) is { } failure)
            {
                Assert.Matches($@"^{file}:\d+: ", Assert.IsType<CliTreeException>(failure).Message);
            }
        });

    private static DataMap? Parse(string file, string text) => ConfigFormats.Of(file).Parse(text, file, new Limits());
}
