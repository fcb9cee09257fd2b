using CliTree.Branches.Keg;
using CliTree.Branches.Uniq;
using CliTree.Data;

namespace CliTree.Launcher.Definition;

/// <summary>The commands that a definition declares: bundled branches, mounted programs and groups of them.</summary>
internal static class CommandCalls
{
    /// <summary>Null for a branch that is not built into this program.</summary>
    public static Command? Branch(string name) =>
        name.ToLowerInvariant() switch
        {
            "keg" => new KegBranch().Create(),
            "uniq" => new UniqBranch().Create(),
            _ => null,
        };

    public static Command[] In(Call call, string parameter) => [.. call.List(parameter).Select(Of)];

    public static Command Of(DataNode value)
    {
        var call = (value as DataScalar)?.Value as Call ?? throw new OnlyPowerShellException();
        var command = call.Cmdlet switch
        {
            "Get-CliTreeBranch" => Branch(call.Text("Name") ?? ""),
            "New-CliTreeCommand" => Declared(call),
            _ => null,
        };
        call.CheckAllTaken();
        return DeclarationRules.Check(command ?? throw new OnlyPowerShellException());
    }

    private static Command Declared(Call call) =>
        new(call.Text("Name") ?? "", call.Text("Summary"))
        {
            Description = call.Text("Description"),
            Usage = call.Texts("Usage"),
            Examples = call.Texts("Example"),
            Aliases = call.Texts("Alias"),
            Options = Array.ConvertAll(call.Texts("Option"), notation => new Option(notation)),
            Arguments = Array.ConvertAll(call.Texts("Argument"), notation => new Argument(notation)),
            AllowUnknown = call.Flag("AllowUnknown"),
            Commands = In(call, "Command"),
            Default = call.Text("Default"),
            Hidden = call.Flag("Hidden"),
            Tags = call.Texts("Tag"),
            Deprecated = call.Text("Deprecated"),
            Question = call.Text("Question"),
            ReadOnly = call.Flag("ReadOnly"),
            Version = call.Text("Version"),
            Program = call.Texts("Exec") is [var program, .. var words] ? new ExternalProgram(program, words) : null,
            Output = OutputRule.Of(call.Choice<OutputFormat>("Output"), call.Text("Pattern"), call.Texts("Header")),
        };
}
