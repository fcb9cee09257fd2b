using System.Globalization;
using CliTree.Completion;
using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.Execution;

/// <summary>
/// One question of the picker: a line to type on, the answers that fit it, and a few rows about the marked one.
/// </summary>
/// <param name="title">What stands ahead of the typed text.</param>
/// <param name="all">The known answers.</param>
internal sealed class ListPrompt(string title, IReadOnlyList<Candidate> all)
{
    private const int FooterRows = 3;
    private const int WidestName = 40;

    private string typed = "";
    private IReadOnlyList<Candidate>? narrowed;
    private string? refusal;
    private int marked;

    /// <summary>Whether the typed text is an answer too.</summary>
    public bool IsOpen { get; init; }

    /// <summary>The rows below the list.</summary>
    public required Func<Candidate?, IEnumerable<string?>> About { get; init; }

    /// <summary>Says why an answer will not do; null takes it.</summary>
    public Func<string, string?> Refuse { get; init; } = _ => null;

    private IReadOnlyList<Candidate> Shown => narrowed ??= Narrowed();

    private static int PageRows => Math.Max(PickerScreen.Rows - FooterRows - 2, 1);

    /// <exception cref="OperationCanceledException">The user left.</exception>
    public Candidate Ask()
    {
        while (true)
        {
            if (!PickerScreen.IsBehind)
            {
                Draw();
            }

            var key = PickerScreen.ReadKey();
            refusal = null;
            if (key.Key != ConsoleKey.Enter)
            {
                Take(key);
            }
            else if (Shown.Count > 0 && (refusal = Refuse(Shown[marked].Text)) is null)
            {
                return Shown[marked];
            }
        }
    }

    private IReadOnlyList<Candidate> Narrowed()
    {
        var known = FuzzySearch.Narrow(all, typed);
        return IsOpen && typed.Length > 0
            ? [new Candidate(typed), .. known.Where(other => other.Text != typed)]
            : known;
    }

    private void Take(ConsoleKeyInfo key)
    {
        if (StepOf(key) is not 0 and var step)
        {
            marked = Math.Clamp(marked + step, 0, Math.Max(Shown.Count - 1, 0));
        }
        else if (Edited(key) is var text && text != typed)
        {
            (typed, narrowed, marked) = (text, null, 0);
        }
    }

    private static int StepOf(ConsoleKeyInfo key) =>
        key switch
        {
            { Key: ConsoleKey.UpArrow } or { Key: ConsoleKey.P, Modifiers: ConsoleModifiers.Control } => -1,
            { Key: ConsoleKey.DownArrow } or { Key: ConsoleKey.N, Modifiers: ConsoleModifiers.Control } => 1,
            { Key: ConsoleKey.Tab } => key.Modifiers == ConsoleModifiers.Shift ? -1 : 1,
            { Key: ConsoleKey.PageUp } => -PageRows,
            { Key: ConsoleKey.PageDown } => PageRows,
            _ => 0,
        };

    private string Edited(ConsoleKeyInfo key) =>
        key switch
        {
            { Key: ConsoleKey.Backspace } => typed[..StringInfo.ParseCombiningCharacters(typed).LastOrDefault()],
            { Key: ConsoleKey.U, Modifiers: ConsoleModifiers.Control } => "",
            { Key: ConsoleKey.W, Modifiers: ConsoleModifiers.Control } => typed[
                ..(typed.TrimEnd().LastIndexOf(' ') + 1)
            ],
            _ => char.IsControl(key.KeyChar) ? typed : typed + key.KeyChar,
        };

    private void Draw()
    {
        var first = marked - (marked % PageRows);
        var page = Shown.Skip(first).Take(PageRows).ToList();
        var width = Math.Min(page.Select(row => DisplayWidth.Of(row.Text)).DefaultIfEmpty().Max(), WidestName);
        string Row(Candidate row, int index)
        {
            var gap = new string(' ', Math.Max(width - DisplayWidth.Of(row.Text), 0));
            return $"{(first + index == marked ? '>' : ' ')} {row.Text}{gap}  {row.Description}".TrimEnd();
        }

        var count = IsOpen ? "" : $"{Shown.Count} of {all.Count}. ";
        var about = About(Shown.ElementAtOrDefault(marked)).Prepend(refusal).OfType<string>();
        PickerScreen.Draw(
            [
                $"{title} {typed}",
                .. page.Select(Row),
                .. Enumerable.Repeat("", Math.Min(PageRows, all.Count + 1) - page.Count),
                $"-- {count}Enter chooses, Escape leaves.",
                .. about.Take(FooterRows),
            ],
            page.Count > 0 ? 1 + marked - first : -1
        );
    }
}
