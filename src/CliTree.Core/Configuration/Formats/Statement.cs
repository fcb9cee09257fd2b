using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Where a TOML or <c>key=value</c> file names a key: a line with its value, or the header of a table.
/// </summary>
/// <param name="Key">The whole key, with the index of each item on the way.</param>
/// <param name="Start">The offset of its first character.</param>
/// <param name="End">The offset after its value, or after the header.</param>
/// <param name="Value">
/// The value with its place; null for a header. The keys of a table in braces are paths here, as they may have dots.
/// </param>
internal sealed record Statement(KeyPath Key, int Start, int End, DataNode? Value)
{
    /// <summary>The offset of the <c>=</c>, in a <c>key=value</c> file.</summary>
    public int EqualsSign { get; init; }
}
