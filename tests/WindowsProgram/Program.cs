using System.Globalization;

// UTF-8 whatever the console's code page, as programs written in Go, Rust and JavaScript print it.
using var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
switch (args)
{
    case ["print", var text, ..]:
        output.WriteLine(text);
        break;
    case ["bytes", var hexadecimal]:
        output.BaseStream.Write(Convert.FromHexString(hexadecimal));
        break;
    case ["copy"]:
        Console.OpenStandardInput().CopyTo(output.BaseStream);
        break;
    case ["variable", var name, ..]:
        output.WriteLine(Environment.GetEnvironmentVariable(name));
        break;
    case ["fail", var code]:
        Console.Error.WriteLine("failed");
        return int.Parse(code, CultureInfo.InvariantCulture);
    case ["wait", ..]:
        output.WriteLine($$"""{"id": {{Environment.ProcessId}}}""");
        Thread.Sleep(TimeSpan.FromMinutes(2));
        break;
    default:
        // Under an interpreter's name, this shows which file was started, and with which words.
        output.WriteLine(Environment.ProcessPath);
        Array.ForEach(args, word => output.WriteLine($"[{word}]"));
        break;
}

return 0;
