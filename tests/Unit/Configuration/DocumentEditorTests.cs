using System.Text;
using System.Text.Json;
using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Tests.Configuration;

public class DocumentEditorTests
{
    [Theory]
    [InlineData("# top\n\na:   1   # why\n\nb: 'x'\n", "a", "2", "# top\n\na:   2   # why\n\nb: 'x'\n")]
    [InlineData("a: 'x' # c", "a", "\"it's\"", "a: 'it''s' # c")]
    [InlineData("a: \"x\"", "a", "\"y\"", "a: \"y\"")]
    [InlineData("a: x", "a", "\"12\"", "a: \"12\"")]
    [InlineData("a: x", "a", "\"no\"", "a: \"no\"")]
    [InlineData("", "a.\"no *b\"", "1", "a:\n  \"no *b\": 1\n")]
    [InlineData("a:\n- - {\n    }", "a[0][0].b", "1", "a:\n- - {\n      b: 1\n    }")]
    [InlineData("a: 0x10", "a", "16", "a: 0x10")]
    [InlineData("a: # c\nb: 1\n", "a", "1", "a: 1 # c\nb: 1\n")]
    [InlineData("a: # c\nb: 1\n", "a.x.y", "1", "a: # c\n  x:\n    y: 1\nb: 1\n")]
    [InlineData(
        "a:\r\n    b: 1 # c\r\n\r\n# end\r\n",
        "a.c.d",
        "2",
        "a:\r\n    b: 1 # c\r\n    c:\r\n        d: 2\r\n\r\n# end\r\n"
    )]
    [InlineData("", "a.b", "1", "a:\n  b: 1\n")]
    [InlineData(
        "a:\n  b:\n    # c: 1\n\n    # d: 2\n  # e: 3\n",
        "a.f",
        "4",
        "a:\n  b:\n    # c: 1\n\n    # d: 2\n  f: 4\n  # e: 3\n"
    )]
    [InlineData("---\n# only this", "a", "1", "---\n# only this\na: 1\n")]
    [InlineData("# c\nnull\n", "a", "1", "# c\na: 1\n")]
    [InlineData("a: 1\n...\n", "b", "2", "a: 1\nb: 2\n...\n")]
    [InlineData("a: {b: 1, c: 2} # c", "a.d", "\"x,y\"", "a: {b: 1, c: 2, d: \"x,y\"} # c")]
    [InlineData("a: {}", "a.b", "1", "a: {b: 1}")]
    [InlineData("a: [\n  1, # one\n  2, # two\n]", "a[2]", "3", "a: [\n  1, # one\n  2, # two\n  3,\n]")]
    [InlineData("a:\n- n: 1\n- n: 2\n", "a[-1].m", "3", "a:\n- n: 1\n- n: 2\n  m: 3\n")]
    [InlineData("a:\n- 1\nb: 2\n", "a[1].x", "3", "a:\n- 1\n- x: 3\nb: 2\n")]
    [InlineData("a: # c\n- 1\nb: 2\n", "a", "[7,8]", "a: # c\n- 7\n- 8\nb: 2\n")]
    [InlineData("a:\n- 1\nb: 2\n", "a", "5", "a: 5\nb: 2\n")]
    [InlineData("a: | # c\n  old\n\nb: 1\n", "a", "\"x\\ny\\n\"", "a: | # c\n  x\n  y\n\nb: 1\n")]
    [InlineData("a: |+\n  x\n\n", "b", "1", "a: |+\n  x\n\nb: 1\n")]
    [InlineData("a: |\n  x", "b", "1", "b: 1\na: |\n  x")]
    [InlineData("a: &k 1\nb: *k\n", "b", "2", "a: &k 1\nb: 2\n")]
    [InlineData("a: &k 1\n", "a", "2", "a: &k 2\n")]
    [InlineData("a: &k {x: 1}\nb:\n  <<: *k\n", "b.x", "2", "a: &k {x: 1}\nb:\n  <<: *k\n  x: 2\n")]
    [InlineData("🌳: 🌳\na: 1\n", ".\"x.y\"", "1", "🌳: 🌳\na: 1\nx.y: 1\n")]
    [InlineData("{\"a\": 1}", "b", "\"x\"", "{\"a\": 1, \"b\": \"x\"}")]
    public void Set_changes_only_the_entry(string before, string key, string json, string after) =>
        Assert.Equal(after, Editor(before).Set(KeyPath.Parse(key), Value(json)));

    [Theory]
    [InlineData("", "a.b", "1", "{\n  \"a\": {\n    \"b\": 1\n  }\n}\n")]
    [InlineData(
        "{\n\t\"é\": 1 // why\n}",
        "b.c",
        "\"x\"",
        "{\n\t\"é\": 1, // why\n\t\"b\": {\n\t\t\"c\": \"x\"\n\t}\n}"
    )]
    [InlineData("{ \"a\" : /* c */ 1.0, \"b\":[] }", "a", "null", "{ \"a\" : /* c */ null, \"b\":[] }")]
    public void Set_keeps_json_json(string before, string key, string json, string after) =>
        Assert.Equal(after, Editor(before, "f.json").Set(KeyPath.Parse(key), Value(json)));

    [Theory]
    [InlineData("# a\na: 1 # own\n\n# b\nb: 2\n", "a", "# a\n\n# b\nb: 2\n")]
    [InlineData("a: 1\nb: 2", "b", "a: 1")]
    [InlineData("a: 1\n", "a", "")]
    [InlineData("a: 1\n", "b.c", "a: 1\n")]
    [InlineData("a:\n  b: 1\nc: 2\n", "a.b", "a:\nc: 2\n")]
    [InlineData("a:\n- 1\n- 2\n", "a[0]", "a:\n- 2\n")]
    [InlineData("a:\n  - 1\n", "a[0]", "a: []\n")]
    [InlineData("a:\n- x: 1\n  y: 2\n", "a[0].x", "a:\n- y: 2\n")]
    [InlineData("a: {x: 1, y: 2}", "a.x", "a: {y: 2}")]
    [InlineData("a: { x: 1, y: 2 }", "a.y", "a: { x: 1 }")]
    [InlineData("{\n  \"a\": 1, # c\n  \"b\": 2\n}", "b", "{\n  \"a\": 1 # c\n}")]
    [InlineData("a: &k {x: 1}\nb:\n  <<: *k\n  x: 2\n", "b.x", "a: &k {x: 1}\nb:\n  <<: *k\n")]
    public void Remove_cuts_only_the_entry(string before, string key, string after) =>
        Assert.Equal(after, Editor(before).Remove(KeyPath.Parse(key)));

    [Theory]
    [InlineData("a: &k {x: 1}\nb: *k", "b.x", "f.yaml:2: b.x was not changed: it lies behind the alias *k")]
    [InlineData("a: &k {x: 1}\nb: *k", "a.x", "f.yaml:1: a.x was not changed: other keys repeat the anchor &k")]
    [InlineData("a: &k {x: {y: 1}}\nb: {<<: *k}", "b.x.y", "behind a merge key")]
    [InlineData("a: 1", "a.b", "a is a single value")]
    [InlineData("a: {b: 1}", "a", "it is a section")]
    [InlineData("a: [1]", "a[5]", "next item is [1]")]
    [InlineData("a: 1", "b[2]", "a new one starts at [0]")]
    [InlineData("a: [1]", "a[]", "does not name one key")]
    [InlineData("a: [", "a", "f.yaml:")]
    public void An_unsafe_edit_is_refused_with_the_reason(string text, string key, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<CliTreeException>(() => Editor(text).Set(KeyPath.Parse(key), 9L)).Message
        );

    [Theory]
    [InlineData("a: {x: &k 1}\nb: *k", "a", "repeat the anchor &k")]
    [InlineData("a: &k {x: 1}\nb: {<<: *k}", "b.x", "comes through a merge key")]
    public void An_unsafe_removal_is_refused_with_the_reason(string text, string key, string reason) =>
        Assert.Contains(reason, Assert.Throws<CliTreeException>(() => Editor(text).Remove(KeyPath.Parse(key))).Message);

    internal static object? Value(string json)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json));
        return JsonValues.Read(ref reader);
    }

    private static DocumentEditor Editor(string text, string path = "f.yaml") => new(text, path, new Limits());
}
