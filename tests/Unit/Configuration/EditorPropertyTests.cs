using CliTree.Configuration;
using CliTree.Data;
using CsCheck;

namespace CliTree.Tests.Configuration;

public class EditorPropertyTests
{
    /// <summary>Any Unicode text, with much of what YAML gives a meaning to.</summary>
    internal static readonly Gen<string> AnyText = Gen.OneOf(
            Gen.OneOfConst(
                " ",
                "\n",
                "\r",
                "\t",
                ": ",
                ":",
                " #",
                "#",
                "- ",
                "'",
                "\"",
                "\\",
                "n",
                "r",
                "=",
                ";",
                ",",
                "[",
                "}",
                "*a",
                "&a",
                "!",
                "|",
                ">",
                "? ",
                "<<",
                "---",
                "...",
                "%",
                "~"
            ),
            Gen.OneOfConst(
                "null",
                "true",
                "no",
                "1",
                "0x1",
                ".5",
                "e3",
                "word",
                "🌳",
                "\0",
                "\u0085",
                "\u00A0",
                "\u2028",
                "\uFEFF",
                "\e[0m"
            ),
            Gen.Char.Where(letter => !char.IsSurrogate(letter)).Select(letter => letter.ToString())
        )
        .Array[0, 5]
        .Select(string.Concat);

    private static readonly Gen<(bool IsJson, int Seed, int Pick)> Cases = Gen.Select(
        Gen.Int[0, 3].Select(kind => kind == 0),
        Gen.Int,
        Gen.Int[0, 9999]
    );

    [Fact]
    public void After_set_the_key_has_the_value_and_every_other_value_and_comment_is_unchanged() =>
        Seeded.Check(
            Gen.Select(Cases, AnyText, AnyText, Gen.Int[0, 5]),
            sample =>
            {
                var ((isJson, seed, pick), text, name, shape) = sample;
                var (document, file) = (new GeneratedDocument(seed, isJson), isJson ? "f.json" : "f.yaml");
                KeyPath[] keys =
                [
                    .. document.Leaves.Keys.Select(KeyPath.Parse),
                    .. document.Vacancies,
                    .. document.Vacancies.Select(vacancy => vacancy.Then(new KeyStep(name))),
                ];
                var key = keys[pick % keys.Length];
                object value = shape == 0 ? new object?[] { text, PlainData.Record([(name, 1L)]) } : text;

                var after = new DocumentEditor(document.Text, file, new()).Set(key, value);

                var values = ConfigFormats.Of(file).Parse(after, file, new())!.ToValue();
                Assert.Equal(PlainData.TextOf(new[] { value }), PlainData.TextOf(key.Select(values).ToArray()));
                Assert.Equal(
                    document.Leaves.Where(leaf => leaf.Key != key.ToString()),
                    LeavesOf(values, KeyPath.Root, except: key)
                );
                Assert.All(document.Comments, comment => Assert.Contains(comment, after));
                Assert.Equal(
                    document.Text.Contains('\r') ? after.Count(letter => letter == '\n') : 0,
                    after.Count(letter => letter == '\r')
                );
            },
            sample => $"{sample}\n{new GeneratedDocument(sample.Item1.Seed, sample.Item1.IsJson).Text}"
        );

    [Fact]
    public void Remove_takes_one_value_and_no_comment_but_that_on_its_line() =>
        Seeded.Check(
            Cases,
            sample =>
            {
                var (document, file) = (
                    new GeneratedDocument(sample.Seed, sample.IsJson),
                    sample.IsJson ? "f.json" : "f.yaml"
                );
                var key = KeyPath.Parse(
                    document.Leaves.Keys.Append("absent").ElementAt(sample.Pick % (document.Leaves.Count + 1))
                );

                var after = new DocumentEditor(document.Text, file, new()).Remove(key);

                // Later items move up, so values are compared without their keys. An emptied section is left as a bare
                // key.
                var left = LeavesOf(
                        ConfigFormats.Of(file).Parse(after, file, new())?.ToValue() ?? new DataRecord([]),
                        KeyPath.Root,
                        null
                    )
                    .Where(leaf => leaf.Key != key.Parent.ToString());
                Assert.Equal(
                    document.Leaves.Where(leaf => leaf.Key != key.ToString()).Select(leaf => leaf.Value),
                    left.Select(leaf => leaf.Value)
                );
                Assert.InRange(
                    document.Comments.Count(comment => !after.Contains(comment, StringComparison.Ordinal)),
                    0,
                    1
                );
            },
            sample => $"{sample}\n{new GeneratedDocument(sample.Seed, sample.IsJson).Text}"
        );

    [Fact]
    public void A_damaged_document_is_edited_rightly_or_refused_with_a_plain_error() =>
        Seeded.Check(
            Gen.Select(Cases, AnyText, Gen.Int[0, 3]),
            sample =>
            {
                var ((isJson, seed, pick), damage, cut) = sample;
                var (document, file) = (new GeneratedDocument(seed, isJson), isJson ? "f.json" : "f.yaml");
                var at = pick % document.Text.Length;
                var text = document.Text[..at] + damage + document.Text[Math.Min(at + cut, document.Text.Length)..];
                foreach (
                    var key in document
                        .Leaves.Keys.Select(KeyPath.Parse)
                        .Concat(document.Vacancies)
                        .Where((_, place) => place % 4 == cut)
                )
                {
                    try
                    {
                        var editor = new DocumentEditor(text, file, new());
                        Assert.Equal(
                            ["x"],
                            key.Select(ConfigFormats.Of(file).Parse(editor.Set(key, "x"), file, new())!.ToValue())
                        );
                        editor.Remove(key);
                    }
                    catch (CliTreeException failure)
                    {
                        Assert.Matches(@"^f\.\w+:\d+: |starts at \[0\]", failure.Message);
                    }
                }
            },
            sample => $"{sample}\n{new GeneratedDocument(sample.Item1.Seed, sample.Item1.IsJson).Text}"
        );

    private static IEnumerable<KeyValuePair<string, object?>> LeavesOf(object? value, KeyPath path, KeyPath? except) =>
        value switch
        {
            _ when except is not null && path.StartsWith(except) => [],
            DataRecord record => record.SelectMany(pair =>
                LeavesOf(pair.Value, path.Then(new KeyStep(pair.Key)), except)
            ),
            object?[] items => items.SelectMany(
                (item, place) => LeavesOf(item, path.Then(new KeyStep(null, place)), except)
            ),
            _ => [new(path.ToString(), value)],
        };
}
