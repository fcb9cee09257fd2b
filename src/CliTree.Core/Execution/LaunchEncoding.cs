using System.Text;
using System.Text.Unicode;
using CliTree.Processes;

namespace CliTree.Execution;

/// <summary>
/// How a launcher's text becomes bytes, and back. That is UTF-8, except behind the .cmd launcher: cmd and PowerShell
/// read a program's output in the console's code page.
/// </summary>
internal sealed class LaunchEncoding(string tree, bool followsCodePage)
{
    private readonly Encoding? codePage =
        followsCodePage && Console.OutputEncoding.CodePage != Encoding.UTF8.CodePage ? Console.OutputEncoding : null;

    private bool hasWarned;

    public static void WriteError(string line)
    {
        if (!WindowsConsole.TryWriteError(line + Environment.NewLine))
        {
            Console.Error.WriteLine(line);
        }
    }

    public byte[] Encode(string text)
    {
        if (codePage is null)
        {
            return Encoding.UTF8.GetBytes(text);
        }

        var bytes = codePage.GetBytes(text);
        if (!hasWarned && codePage.GetString(bytes) != text)
        {
            hasWarned = true;
            WriteError(
                $"{tree}: warning: code page {codePage.CodePage} lacks some characters of the output, "
                    + "so they were replaced. Run chcp 65001 first, or use --json."
            );
        }

        return bytes;
    }

    /// <summary>JSON that means the same in every code page.</summary>
    public string Portable(string json)
    {
        if (codePage is null)
        {
            return json;
        }

        return string.Concat(json.Select(unit => char.IsAscii(unit) ? unit.ToString() : $"\\u{(int)unit:x4}"));
    }

    /// <summary>A reader of standard input, for <see cref="ReadLine"/>.</summary>
    public StreamReader OpenInput()
    {
        // Latin-1 keeps each byte, until a whole line shows which encoding it is in.
        var encoding = codePage is null ? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false) : Encoding.Latin1;
        return new StreamReader(Console.OpenStandardInput(), encoding);
    }

    /// <summary>PowerShell pipes UTF-8 into a program, and cmd pipes text in the code page.</summary>
    public string? ReadLine(StreamReader input)
    {
        var line = input.ReadLine();
        if (line is null || codePage is null || input.CurrentEncoding.CodePage != Encoding.Latin1.CodePage)
        {
            return line;
        }

        var bytes = Encoding.Latin1.GetBytes(line);
        return (Utf8.IsValid(bytes) ? Encoding.UTF8 : codePage).GetString(bytes);
    }
}
