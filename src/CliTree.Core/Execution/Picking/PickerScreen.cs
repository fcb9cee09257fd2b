using CliTree.Help;

namespace CliTree.Execution;

/// <summary>
/// The terminal's second screen, and its keys. It is drawn on standard error, so that the chosen command's output can
/// be piped. Disposing it brings the first screen back untouched.
/// </summary>
internal sealed class PickerScreen : IDisposable
{
    private readonly bool tookControlC = Console.TreatControlCAsInput;

    public PickerScreen()
    {
        Console.TreatControlCAsInput = true;
        Console.Error.Write("\e[?1049h");
    }

    // A terminal may report no size.
    public static int Rows => Console.WindowHeight is > 0 and var rows ? rows : 24;

    /// <summary>Whether more keys are waiting, so that drawing now would only hold them up.</summary>
    public static bool IsBehind => Console.KeyAvailable;

    private static int Columns => Console.WindowWidth is > 0 and var columns ? columns : 80;

    /// <exception cref="OperationCanceledException">It is Escape or Ctrl+C, or the terminal is gone.</exception>
    public static ConsoleKeyInfo ReadKey()
    {
        var key = Console.ReadKey(intercept: true);
        return key.Key == ConsoleKey.Escape || key.KeyChar is '\e' or '\x03' or '\x04'
            ? throw new OperationCanceledException()
            : key;
    }

    /// <summary>Shows rows of text, each cut to the width, with the cursor at the end of the first.</summary>
    /// <param name="rows">Anybody's text.</param>
    /// <param name="marked">The row to show in reverse, if any.</param>
    public static void Draw(IReadOnlyList<string> rows, int marked = -1)
    {
        var width = Math.Max(Columns - 1, 4);
        var fitted = rows.Take(Rows).Select(row => DisplayWidth.Cut(TerminalText.Line(row), width)).ToList();
        var styled = fitted.Select((row, index) => index == marked ? $"\e[7m{row}\e[0m" : row);
        Console.Error.Write($"\e[H{string.Join("\e[K\r\n", styled)}\e[J\e[1;{DisplayWidth.Of(fitted[0]) + 1}H");
    }

    /// <summary>Shows a text whole, however long it is.</summary>
    public static void Show(string text) => Console.Error.Write($"\e[H\e[J{TerminalText.Block(text)}");

    public void Dispose()
    {
        // On Unix, .NET switches the arrow keys and the keypad to their other codes, and never back.
        Console.Error.Write(OperatingSystem.IsWindows() ? "\e[?1049l" : "\e[?1049l\e[?1l\e>");
        Console.TreatControlCAsInput = tookControlC;
    }
}
