using System.Text.Json;

namespace CliTree.Discovery;

/// <summary>
/// A Raycast script command: <c># @raycast.title</c>, <c>.description</c> and <c>.argument1</c> to 3.
/// </summary>
internal sealed class RaycastDialect : IHeaderDialect
{
    private const string Mark = "@raycast.";

    public string Name => "raycast";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        if (!script.Has(Mark))
        {
            return null;
        }

        var values = Values(script);
        var title = values.GetValueOrDefault("title");
        var description = values.GetValueOrDefault("description");
        if ((title ?? description) is null)
        {
            return null;
        }

        var declared = new ForeignParameters();
        for (var place = 1; values.TryGetValue($"argument{place}", out var json); place++)
        {
            AddArgument(declared, json, $"argument{place}");
        }

        if (values.GetValueOrDefault("needsConfirmation") == "true")
        {
            declared.Caveats.Add("Raycast asks before it runs this (needsConfirmation), and CliTree does not.");
        }

        if (values.TryGetValue("currentDirectoryPath", out var folder))
        {
            declared.Caveats.Add($"Raycast runs this in {folder} (currentDirectoryPath), and CliTree where you are.");
        }

        // A title of one word is only what the user types.
        var comment = description is null && !title!.Contains(' ') ? OpeningSearch.Plain(script.Prose) : null;
        return declared.Describe(command) with { Summary = description ?? comment?.Sentence.Text ?? title };
    }

    private static Dictionary<string, string> Values(ScriptSource script)
    {
        var values = new Dictionary<string, string>();
        foreach (var line in script.Script.Comments.SelectMany(comment => comment.Text.Split('\n')))
        {
            var comment = line.AsSpan().TrimStart(" \t#/-*;");
            if (comment.StartsWith(Mark, StringComparison.Ordinal))
            {
                var words = comment[Mark.Length..].ToString().Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
                if (words is [var key, { Length: > 0 } value])
                {
                    values.TryAdd(key, value);
                }
            }
        }

        return values;
    }

    private static void AddArgument(ForeignParameters declared, string json, string key)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new JsonDocumentOptions { AllowTrailingCommas = true });
            var fields = document.RootElement;
            var placeholder = fields.TryGetProperty("placeholder", out var text) ? text.GetString() : null;
            var name = ForeignParameters.NameFrom(placeholder ?? "") ?? key;
            declared.AddArgument(
                new ForeignParameter(name)
                {
                    Summary = placeholder,
                    Required = !IsTrue(fields, "optional"),
                    Choices = fields.TryGetProperty("data", out var data) ? Choices(data) : [],
                }
            );
            if (IsTrue(fields, "percentEncoded"))
            {
                declared.Caveats.Add($"Raycast percent-encodes <{name}> (percentEncoded), and CliTree does not.");
            }
        }
        catch (Exception mistake) when (mistake is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            declared.Caveats.Add($"Its {Mark}{key} is not the JSON of an argument, so help and Tab leave it out.");
        }
    }

    private static string[] Choices(JsonElement data) =>
        [.. data.EnumerateArray().Select(item => item.GetProperty("value").ToString())];

    private static bool IsTrue(JsonElement fields, string name) =>
        fields.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.True;
}
