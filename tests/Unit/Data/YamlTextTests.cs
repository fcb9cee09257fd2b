using System.Numerics;
using CliTree.Data;

namespace CliTree.Tests.Data;

public class YamlTextTests
{
    [Theory]
    [InlineData("no", "no")]
    [InlineData("on", "on")]
    [InlineData("2026-01-31", "2026-01-31")]
    [InlineData("1_000", "1_000")]
    [InlineData("12:30", "12:30")]
    [InlineData("1e999", "1e999")]
    [InlineData("'12'", "12")]
    [InlineData("!!str 12", "12")]
    [InlineData("!!int '12'", 12L)]
    [InlineData("010", 10L)]
    [InlineData("0o10", 8L)]
    [InlineData("0xfF", 255L)]
    [InlineData("3.10", 3.1)]
    [InlineData("-.inf", double.NegativeInfinity)]
    [InlineData("True", true)]
    [InlineData("~", null)]
    [InlineData("", null)]
    public void Plain_scalars_follow_the_core_schema(string written, object? expected) =>
        Assert.Equal(expected, ((DataRecord)Parse("a: " + written).ToValue()!)["a"]);

    [Fact]
    public void Long_numbers_keep_their_digits() =>
        Assert.Equal(
            new object[] { BigInteger.Pow(10, 20) + 1, 0.12345678901234567891m },
            Parse("[100000000000000000001, 0.12345678901234567891]").ToValue()
        );

    [Fact]
    public void A_map_s_own_keys_beat_merged_ones_and_earlier_merges_beat_later_ones() =>
        Assert.Equal(
            """{"y":1,"z":2,"x":3}""",
            ((DataRecord)Parse("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  <<: [*a, *b]\n  x: 3").ToValue()!)[
                "c"
            ]!.ToString()
        );

    [Fact]
    public void Each_document_is_a_node_and_comments_alone_are_none()
    {
        Assert.Equal([1, 3], YamlText.Parse("a\n---\nb", "f", new()).Select(document => document.Line));
        Assert.Empty(YamlText.Parse("# nothing\n", "f", new()));
    }

    [Theory]
    [InlineData("a: 1\nb: 2\na: 3", "f:3: the key 'a' is a duplicate of the one on line 1")]
    [InlineData("a:\n\tb: 1", "f:2: the line is indented with a tab")]
    [InlineData("a:\n  b: 1\n\tc: 2", "f:3: the line is indented with a tab")]
    [InlineData("a:\u00A01\nb: 2", "f:1: the line has a no-break space")]
    [InlineData("a: 1\nb: *c", "f:2: the alias has no")]
    [InlineData("a: &a [*a]", "f:1: the alias has no")]
    [InlineData("a: 1\nb: [1,\nc: 2", "f:")]
    [InlineData("a: 1\nb: c: d", "f:2: ")]
    [InlineData("a: 1\n\0b: 2", "f:2: there is a zero byte")]
    [InlineData("[a]: 1", "f:1: a key must be text")]
    [InlineData("<<: 1", "f:1: the merge key")]
    public void Faults_name_the_line_and_the_cause(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<CliTreeException>(() => Parse(text)).Message);

    [Fact]
    public void An_alias_bomb_is_refused_without_being_expanded()
    {
        var bomb =
            "a0: &a0 x\n"
            + string.Concat(
                Enumerable
                    .Range(1, 40)
                    .Select(i => $"a{i}: &a{i} [{string.Join(',', Enumerable.Repeat($"*a{i - 1}", 9))}]\n")
            );
        Assert.Contains(
            "f:8: there are more values, once aliases are expanded, than the limit Nodes",
            Assert.Throws<CliTreeException>(() => Parse(bomb)).Message
        );
    }

    [Theory]
    [InlineData("[[[1]]]", "[[[[1]]]]", "Nesting (3)")]
    [InlineData("[&a [[]], *a]", "[&a [[]], [*a]]", "Nesting (3)")]
    [InlineData("{a: 1, b: 2, c: 3, d: 4, e: 5}", "[1, 2, 3, 4, 5, 6]", "Nodes (6)")]
    public void Limits_hold_from_both_sides(string within, string past, string limit)
    {
        var limits = new Limits { Nesting = 3, Nodes = 6 };
        Assert.Single(YamlText.Parse(within, "f", limits));
        Assert.Contains(limit, Assert.Throws<CliTreeException>(() => YamlText.Parse(past, "f", limits)).Message);
    }

    private static DataNode Parse(string text) => YamlText.Parse(text, "f", new Limits())[0];
}
