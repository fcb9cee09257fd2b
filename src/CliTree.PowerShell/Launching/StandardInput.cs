using System.Management.Automation.Language;
using CliTree.Execution;
using CliTree.Parsing;
using CliTree.PowerShell.Output;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Launching;

/// <summary>
/// Standard input as a command's pipeline. It is left unread for a command that takes none, as the next program in a
/// loop may need it.
/// </summary>
internal static class StandardInput
{
    /// <summary>The lines, as they come; null when the command is to run with no pipeline.</summary>
    public static IEnumerable<object?>? For(Route route, LaunchEncoding encoding, bool asJson)
    {
        var command = route.Node.Command;
        if (!PipedLines.MayCome())
        {
            return null;
        }

        var reader = encoding.OpenInput();
        if (command.HostTarget is null)
        {
            return Lines(reader, encoding, asJson);
        }

        // With an empty pipeline a process block would never run, and cron gives every job an empty input.
        return TakesInput(route) && reader.Peek() >= 0 ? Lines(reader, encoding, asJson) : null;
    }

    private static bool TakesInput(Route route)
    {
        var command = route.Node.Command;
        var line = new LineReader(route);
        if (line.AsksForHelp || route.Words is [{ Text: "--help" or "-h" }, ..])
        {
            return false;
        }

        var piped = command
            .Options.Concat<Parameter>(command.Arguments)
            .FirstOrDefault(parameter => parameter is Option { BindsInput: true } or Argument { OrInput: true });
        if (piped is not null)
        {
            return !line.Given.ContainsKey(piped);
        }

        // An advanced script refuses input that no parameter takes.
        var isAdvanced = command.Options.Any(option => option.PowerShellName == "ErrorAction");
        if (isAdvanced || ((PowerShellTarget)command.HostTarget!).Body() is not { } body)
        {
            return false;
        }

        return body.ProcessBlock is not null || body.Find(IsInputVariable, searchNestedScriptBlocks: false) is not null;
    }

    private static bool IsInputVariable(Ast node) =>
        node is VariableExpressionAst read
        && read.VariablePath.UserPath.Equals("input", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<object?> Lines(StreamReader reader, LaunchEncoding encoding, bool asJson) =>
        PipedLines.Of(reader, encoding, asJson).Select(new ObjectShaper(null).Shape);
}
