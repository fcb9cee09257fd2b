using System.Buffers;
using System.Text;
using System.Text.Unicode;
using CliTree.Data;

namespace CliTree.Agents;

/// <summary>What one call has said, within the limit: the start of its output, and the end of its errors.</summary>
internal sealed class ToolOutput(int limit, Action<string, int> progress) : IToolOutput
{
    private readonly object gate = new();
    private readonly ArrayBufferWriter<byte> text = new();
    private readonly List<string> items = [];
    private readonly List<byte> errors = [];
    private readonly int limit = limit;
    private int room = limit;
    private long outputLeftOut;
    private long errorsLeftOut;

    private int ErrorLimit => Math.Max(limit / 4, 1);

    public void Text(ReadOnlySpan<byte> bytes)
    {
        lock (gate)
        {
            var kept = Math.Min(bytes.Length, room);
            text.Write(bytes[..kept]);
            room -= kept;
            outputLeftOut += bytes.Length - kept;
        }
    }

    public void Item(ReadOnlySpan<byte> json)
    {
        lock (gate)
        {
            if (json.Length > room && items.Count == 0)
            {
                // Its start is no JSON, but it is more than nothing.
                Text(json);
                return;
            }

            if (json.Length > room)
            {
                // Nothing later is kept either, so that what is shown has no gap.
                room = 0;
                outputLeftOut += json.Length;
                return;
            }

            items.Add(Encoding.UTF8.GetString(json));
            room -= json.Length;
        }
    }

    public void Errors(ReadOnlySpan<byte> bytes)
    {
        lock (gate)
        {
            errors.AddRange(bytes);
            var surplus = Math.Max(errors.Count - ErrorLimit, 0);
            errors.RemoveRange(0, surplus);
            errorsLeftOut += surplus;
        }
    }

    public void Progress(string message, int percent) => progress(message, percent);

    /// <param name="exitCode">Null when the command was ended.</param>
    /// <param name="failure">The line that says how it failed; null after a success.</param>
    public ToolResult ToResult(int? exitCode, string? failure)
    {
        lock (gate)
        {
            var facts = new Dictionary<string, object?> { ["exitCode"] = exitCode };
            List<string> blocks = failure is null ? [] : [failure];
            AddItems(facts, blocks);
            AddText(facts, blocks);
            AddErrors(facts, blocks);
            AddCuts(facts, blocks);

            // Some clients show only the structured content, so where there is some it holds everything.
            var isPlainText = failure is null && items.Count == 0 && !facts.ContainsKey("outputBase64");
            var structured = isPlainText ? null : JsonValues.ToText(facts, indented: false);
            return new ToolResult(
                blocks.Count > 0 ? blocks : ["The command succeeded, with no output."],
                structured,
                failure is not null
            );
        }
    }

    private void AddItems(Dictionary<string, object?> facts, List<string> blocks)
    {
        if (items.Count > 0)
        {
            facts["results"] = items.ConvertAll(ToolJson.Parse);
            blocks.Add(string.Join('\n', items));
        }
    }

    private void AddText(Dictionary<string, object?> facts, List<string> blocks)
    {
        if (text.WrittenCount == 0)
        {
            return;
        }

        // The limit may have cut a character in two.
        var letters = new char[text.WrittenCount];
        var isWhole = outputLeftOut == 0;
        var status = Utf8.ToUtf16(
            text.WrittenSpan,
            letters,
            out _,
            out var length,
            replaceInvalidSequences: false,
            isFinalBlock: isWhole
        );
        if (status == OperationStatus.InvalidData)
        {
            facts["outputBase64"] = Convert.ToBase64String(text.WrittenSpan);
            blocks.Add(Encoding.UTF8.GetString(text.WrittenSpan));
            blocks.Add("The output is not UTF-8. Its exact bytes are in outputBase64.");
            return;
        }

        var output = new string(letters, 0, length);
        facts["output"] = output;
        blocks.Add(output);
    }

    private void AddErrors(Dictionary<string, object?> facts, List<string> blocks)
    {
        if (errors.Count > 0)
        {
            var said = Encoding.UTF8.GetString([.. errors]);
            facts["stderr"] = said;
            blocks.Add("stderr:\n" + said);
        }
    }

    private void AddCuts(Dictionary<string, object?> facts, List<string> blocks)
    {
        var notes = new List<string>();
        if (outputLeftOut > 0)
        {
            notes.Add(
                $"The output was cut at the limit of {limit} bytes (ToolBytes): {outputLeftOut} more are left out."
            );
        }

        if (errorsLeftOut > 0)
        {
            notes.Add($"stderr was cut to its last {ErrorLimit} bytes: {errorsLeftOut} earlier ones are left out.");
        }

        if (notes.Count > 0)
        {
            facts["truncated"] = string.Join(' ', notes);
            blocks.AddRange(notes);
        }
    }
}
