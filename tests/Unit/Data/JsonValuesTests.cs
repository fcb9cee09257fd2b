using CliTree.Data;
using CliTree.Tests.Configuration;

namespace CliTree.Tests.Data;

public class JsonValuesTests
{
    [Fact]
    public void Values_pass_through_unchanged()
    {
        const string Json =
            """{"id":9007199254740993,"big":123456789012345678901234567890,"real":1.0,"""
            + "\"exact\":0.12345678901234567891,\"when\":\"2026-01-31T10:00:00+02:00\",\"é\":[null,true]}";
        Assert.Equal(Json, DocumentEditorTests.Value(Json)!.ToString());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void A_repeated_key_keeps_its_first_place_and_its_last_value(int count)
    {
        var record = (DataRecord)
            DocumentEditorTests.Value(
                $"{{{string.Concat(Enumerable.Range(0, count).Select(i => $"\"k{i}\":{i},"))}\"k1\":-1}}"
            )!;
        Assert.Equal((count, "k1", -1L), (record.Count, record.Keys.ElementAt(1), record["k1"]));
    }
}
