using CliTree.Discovery;
using CliTree.Execution;
using CliTree.Export;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Launcher.PowerShell;

/// <summary>The pwsh that serves one call of a launcher. It is looked for only when it is needed.</summary>
/// <param name="launcher">Names the pwsh and the module that wrote it.</param>
/// <param name="path">The launcher's file, as it was called.</param>
/// <param name="words">Its arguments.</param>
/// <param name="caller">This process.</param>
internal sealed class Pwsh(NativeLauncherText launcher, string path, string[] words, Caller caller)
{
    private const string Prefix = "CLITREE_LAUNCH_";
    private const string Describe =
        "Import-Module $env:CLITREE_MANIFEST; [CliTree.PowerShell.Launching.ScriptDescriber]::Answer()";

    private static readonly TimeSpan LongestDescribing = TimeSpan.FromMinutes(5);

    public Surroundings Surroundings => caller.Surroundings;

    public bool IsInstalled => Command.Count > 0 && Module.Length > 0;

    /// <summary>Changes when this program, pwsh or the module does.</summary>
    public string Build =>
        field ??= IsInstalled
            ? $"{StampOf(Environment.ProcessPath!)} {StampOf(Command[^1])} {StampOf(ModuleSearch.AssemblyIn(Module))}"
            : StampOf(Environment.ProcessPath!);

    // An upgrade may move pwsh or the module; each is then found by its name. Either is empty when there is none.
    private IReadOnlyList<string> Command => field ??= FindCommand();

    private string Module => field ??= ModuleSearch.Find(launcher.Module, Surroundings) ?? "";

    /// <summary>Keeps pwsh from showing the picker again, should it take over.</summary>
    public void ReplaceLastWord(IEnumerable<Word> picked) =>
        words = [.. words[..^1], .. picked.Select(word => word.Text)];

    /// <summary>Hands the whole call to the script launcher's route. It returns only with the reason why not.</summary>
    /// <param name="needer">What needs pwsh, to start that message.</param>
    public CliTreeException TakeOver(string needer = "This call")
    {
        if (IsInstalled)
        {
            List<string> arguments = ["-NoProfile", "-File", ModuleSearch.LaunchScriptIn(Module)];
            caller.Become(StartWith(arguments).With(Variables()));
        }

        var missing =
            Command.Count == 0
                ? "pwsh, which is not on PATH. Install PowerShell 7.4 or later, and its CliTree module."
                : "pwsh with the CliTree module, which was not found. Install it, or add its folder to PSModulePath.";
        return new CliTreeException("NeedsPowerShell", $"{needer} needs {missing}") { ExitCode = 127 };
    }

    /// <summary>The description of each file; null when pwsh gives none.</summary>
    public List<ArraySegment<byte>>? Ask(ScriptQuestion question)
    {
        var start = StartWith(["-NoProfile", "-NonInteractive", "-Command", Describe])
            .With(("CLITREE_MANIFEST", Path.Join(Module, "CliTree.psd1")));
        try
        {
            using var process = start.StartDetached(Surroundings);
            using var output = new StreamReader(process.Output);
            var answer = output.ReadToEndAsync();
            _ = process.Errors.CopyToAsync(Stream.Null);
            using (var input = new StreamWriter(process.Input!))
            {
                input.Write(question.Write());
            }

            if (!answer.Wait(LongestDescribing))
            {
                process.Kill();
                return null;
            }

            return question.ReadAnswer(answer.Result);
        }
        catch (Exception failure) when (failure is IOException or CliTreeException or FormatException)
        {
            return null;
        }
    }

    private static string StampOf(string file) => $"{FileStamp.Of(file)}";

    private IReadOnlyList<string> FindCommand()
    {
        if (launcher.Pwsh.Count > 0 && launcher.Pwsh.All(word => Path.IsPathRooted(word) && File.Exists(word)))
        {
            return launcher.Pwsh;
        }

        return ProgramSearch.Find("pwsh", Surroundings with { Tree = launcher.Tree }) is { } found ? [found] : [];
    }

    private ProgramStart StartWith(List<string> arguments) =>
        new(Command[0], [.. Command.Skip(1).Concat(arguments).Select(argument => new Word(argument))]);

    // As in the script launcher: pwsh would read some arguments as its own, so they travel in the environment.
    private IEnumerable<(string Name, string? Value)> Variables()
    {
        yield return (Prefix + "FILE", path);
        yield return (Prefix + "COUNT", $"{words.Length}");
        for (var i = 0; i < words.Length; i++)
        {
            yield return ($"{Prefix}{i + 1}", words[i]);
        }

        yield return (LauncherLine.RequestVariable, caller.Requested);
        yield return (CallerSignals.Variable, $"{caller.Signals}");

        // A program may take over pwsh's process, which would leave the sockets for debuggers behind.
        (string Name, string? Value)[] quiet =
        [
            ("DOTNET_EnableDiagnostics", "0"),
            ("POWERSHELL_DIAGNOSTICS_OPTOUT", "1"),
        ];
        var added = Array.FindAll(quiet, variable => !Surroundings.Variables.ContainsKey(variable.Name));
        yield return (Prefix + "UNSET", string.Join(' ', added.Select(variable => variable.Name)));
        foreach (var variable in added)
        {
            yield return variable;
        }
    }
}
