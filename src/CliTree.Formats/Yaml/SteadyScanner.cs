using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace CliTree.Formats;

/// <summary>
/// Makes a second look at the next token show the same one. YamlDotNet 18.1 looks twice after an anchored
/// scalar in braces and so loses a token, which makes it reject <c>{a: &amp;x 1, b: 2}</c>.
/// </summary>
internal sealed class SteadyScanner(IScanner scanner) : IScanner
{
    private bool hasLooked;

    public Mark CurrentPosition => scanner.CurrentPosition;

    public Token? Current => scanner.Current;

    public bool MoveNext() => scanner.MoveNext();

    // The parser does mean to look past the end, to see that nothing follows.
    public bool MoveNextWithoutConsuming() =>
        hasLooked = (hasLooked && Current is not StreamEnd) || scanner.MoveNextWithoutConsuming();

    public void ConsumeCurrent()
    {
        hasLooked = false;
        scanner.ConsumeCurrent();
    }
}
