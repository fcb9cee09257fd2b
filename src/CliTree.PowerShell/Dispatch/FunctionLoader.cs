using System.ComponentModel;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// The C# side of LoadFunction.ps1, public only so that the script can reach it. A module would also keep the file's
/// definitions out of the session, but would hide the caller's preference variables from them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FunctionLoader : IDisposable
{
    private readonly FunctionFileTarget file;
    private readonly Func<object, Stepper> stepperOf;
    private Stepper? scope;
    private Stepper? stepper;

    internal FunctionLoader(FunctionFileTarget file, Func<object, Stepper> stepperOf)
    {
        this.file = file;
        this.stepperOf = stepperOf;
    }

    /// <summary>The file to dot-source.</summary>
    public string Path => file.Path;

    /// <summary>Set by the script once it has. A property, because PowerShell logs every method call.</summary>
    public EngineIntrinsics? LoadedIn
    {
        get => null;
        set
        {
            // If loading failed, the session may still have another function of this name.
            var found = value?.InvokeCommand.GetCommand(file.Name, CommandTypes.Function | CommandTypes.Filter);
            if (found is FunctionInfo function && function.ScriptBlock.File == file.Path)
            {
                stepper = stepperOf(function);
                _ = stepper.Pipeline;
            }
        }
    }

    /// <summary>Ends the script, whose scope the function needs for as long as it runs.</summary>
    public void Dispose() => scope?.Dispose();

    /// <summary>Loads the file, and returns the call of its function, ready to begin.</summary>
    internal Stepper Load(PowerShellHost host)
    {
        var mode = host.Engine.SessionState.LanguageMode;
        if (mode != PSLanguageMode.FullLanguage)
        {
            var cause = $"The function in '{Path}' cannot be loaded in {mode} mode. Dot-source the file, and call it.";
            throw new CliTreeException("ConstrainedLanguage", cause) { ExitCode = 126 };
        }

        var script = System.IO.Path.Join(ModuleFiles.Folder, "LoadFunction.ps1");
        scope = new Stepper(new Call(script).Value(this), host, expectsInput: true);
        scope.Begin();
        return stepper
            ?? throw new CliTreeException("FunctionNotLoaded", $"'{Path}' failed before it defined '{file.Name}'.");
    }
}
