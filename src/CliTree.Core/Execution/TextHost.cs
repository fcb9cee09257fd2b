using System.Globalization;
using CliTree.Data;

namespace CliTree;

/// <summary>A host that writes results, a program's output among them, as lines of text.</summary>
/// <param name="output">Where results go.</param>
/// <param name="errors">Where failures and warnings go.</param>
/// <param name="surroundings">By default, this process's.</param>
public sealed class TextHost(TextWriter output, TextWriter errors, Surroundings? surroundings = null)
    : CommandHost(surroundings ?? Surroundings.OfProcess())
{
    /// <inheritdoc/>
    public override void Write(object? result) => output.WriteLine(LineOf(result));

    /// <inheritdoc/>
    public override void WriteError(CliTreeException failure) => errors.WriteLine(failure.Message);

    /// <inheritdoc/>
    public override void Warn(string message) => errors.WriteLine(message);

    internal static string? LineOf(object? result)
    {
        if (result is DataRecord or Array)
        {
            return JsonValues.ToText(result, indented: false);
        }

        return Convert.ToString(result, CultureInfo.InvariantCulture);
    }
}
