using System.Globalization;
using CliTree.Data;

namespace CliTree;

/// <summary>A host for a console program: results become lines of text.</summary>
/// <param name="output">Where results go.</param>
/// <param name="errors">Where failures and warnings go.</param>
/// <param name="surroundings">By default, this process's.</param>
public sealed class TextHost(TextWriter output, TextWriter errors, Surroundings? surroundings = null)
    : CommandHost(surroundings ?? Surroundings.OfProcess())
{
    /// <inheritdoc/>
    public override void Write(object? result) =>
        output.WriteLine(
            result is DataRecord or Array
                ? JsonValues.ToText(result, indented: false)
                : Convert.ToString(result, CultureInfo.InvariantCulture)
        );

    /// <inheritdoc/>
    public override void WriteError(CliTreeException failure) => errors.WriteLine(failure.Message);

    /// <inheritdoc/>
    public override void Warn(string message) => errors.WriteLine(message);
}
