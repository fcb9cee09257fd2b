using System.Text;
using CliTree.Data;

namespace CliTree.Agents;

/// <summary>A call for a worker, which reads the input again so that live values need not travel.</summary>
internal sealed record WorkerRequest(IReadOnlyList<string> Path, DataRecord Input, bool IsConfirmed)
{
    public static WorkerRequest FromBytes(byte[] bytes)
    {
        var parts = (object?[])ToolJson.Parse(Encoding.UTF8.GetString(bytes))!;
        return new WorkerRequest([.. ((object?[])parts[0]!).Cast<string>()], (DataRecord)parts[1]!, (bool)parts[2]!);
    }

    public byte[] ToBytes() =>
        Encoding.UTF8.GetBytes(JsonValues.ToText(new object[] { Path, Input, IsConfirmed }, indented: false));
}
