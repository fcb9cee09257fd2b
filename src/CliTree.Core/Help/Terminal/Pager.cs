using System.Diagnostics;
using System.Text;
using CliTree.Execution;
using CliTree.Processes;

namespace CliTree.Help;

/// <summary>Shows lines in the user's pager: <c>PAGER</c>, else <c>less</c>, else <c>more</c>.</summary>
internal static class Pager
{
    /// <summary>False when there is no pager, or it would not start; the lines are then still to be shown.</summary>
    public static bool TryShow(List<string> lines, Surroundings surroundings)
    {
        var pager = Chosen(surroundings);
        if (pager is "" or "cat")
        {
            return false;
        }

        // Only less is known to pass colour on. F and X leave a page that fits, or was read, on the screen.
        var isLess = Path.GetFileNameWithoutExtension(pager.Split(' ')[0]) == "less";
        var text = string.Join('\n', lines) + '\n';
        try
        {
            var start = ProgramStart.Of(UserCommand.Of(pager), [], surroundings);
            var lessFlags = "-R " + (surroundings.Variable("LESS") ?? "-FX");
            using var process = start.With(("LESS", lessFlags)).Start(surroundings, Pipes.Input);

            // On Windows, more.com reads the console's code page.
            var encoding = OperatingSystem.IsWindows() && !isLess ? Console.OutputEncoding : Encoding.UTF8;
            Feed(process, encoding.GetBytes(isLess ? text : TerminalText.Block(text)));
            process.WaitForExit();
            return process.ExitCode is not (126 or 127 or 9009);
        }
        catch (CliTreeException)
        {
            return false;
        }
    }

    private static string Chosen(Surroundings surroundings)
    {
        if (surroundings.Variables.TryGetValue("PAGER", out var chosen))
        {
            return chosen.Trim();
        }

        if (surroundings.Variable("TERM") == "dumb")
        {
            return "";
        }

        return ProgramSearch.Find("less", surroundings) is null ? "more" : "less";
    }

    private static void Feed(Process pager, byte[] text)
    {
        try
        {
            using var input = pager.StandardInput.BaseStream;
            input.Write(text);
        }
        catch (IOException)
        {
            // The reader has had enough.
        }
    }
}
