using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// How a run ends, as <c>$?</c> and <c>$LASTEXITCODE</c>. In PowerShell the two are apart: a script can succeed and
/// leave another program's exit code. Hooks see one number, and the command's own ending stands unless they change it.
/// </summary>
internal sealed class ExitStatus(EngineIntrinsics engine)
{
    private Ending? own;

    /// <summary>What <c>$?</c> is to be.</summary>
    public bool Succeeded { get; private set; }

    /// <summary>
    /// Whether a script that wrote errors and left no exit code succeeds, as under <c>pwsh -File</c>.
    /// </summary>
    public bool ForgivesErrors { get; set; }

    /// <summary><c>$LASTEXITCODE</c>.</summary>
    public int Last
    {
        get => LastExitCode.Get(engine) as int? ?? 0;
        set => LastExitCode.Set(engine, value);
    }

    /// <summary>Keeps how the command ended, and returns the number that hooks see.</summary>
    /// <param name="succeeded">What <c>$?</c> would be.</param>
    /// <param name="exitCode">What <c>$LASTEXITCODE</c> would be; null when the command leaves it as it is.</param>
    public int Record(bool succeeded, int? exitCode)
    {
        succeeded |= ForgivesErrors && exitCode is null && Last == 0;
        own = new Ending(succeeded, exitCode, ForHooks: succeeded ? 0 : NotZero(exitCode ?? Last));
        return own.ForHooks;
    }

    public int Record(int exitCode) => Record(exitCode == 0, exitCode);

    /// <summary>Ends the run with the number that the hooks left.</summary>
    public void Conclude(int code)
    {
        var ending = own?.ForHooks == code ? own : new Ending(code == 0, code, code);
        Succeeded = ending.Succeeded;
        if (ending.ExitCode is { } exitCode)
        {
            Last = exitCode;
        }
    }

    private static int NotZero(int code) => code == 0 ? 1 : code;

    private sealed record Ending(bool Succeeded, int? ExitCode, int ForHooks);
}
