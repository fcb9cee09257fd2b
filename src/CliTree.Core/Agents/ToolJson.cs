using System.Text;
using System.Text.Json;
using CliTree.Data;

namespace CliTree.Agents;

/// <summary>JSON crosses to the protocol's library and to workers as text, as they have their own JSON types.</summary>
internal static class ToolJson
{
    public static object? Parse(string json)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json), new JsonReaderOptions { MaxDepth = 512 });
        return JsonValues.Read(ref reader);
    }
}
