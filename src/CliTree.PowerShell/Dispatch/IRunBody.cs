namespace CliTree.PowerShell.Dispatch;

/// <summary>A command's own part of a run, in the steps of a pipeline. Disposing it ends what is still running.</summary>
internal interface IRunBody : IDisposable
{
    void Begin();

    void Process(object? item);

    Outcome End();
}

/// <summary>How a command ended. In PowerShell the two facts are apart: a script can succeed and leave another program's exit code.</summary>
/// <param name="Succeeded">What <c>$?</c> is to be.</param>
/// <param name="ExitCode">What <c>$LASTEXITCODE</c> is to be; null leaves it as the command did.</param>
internal sealed record Outcome(bool Succeeded, int? ExitCode)
{
    public static Outcome Of(int exitCode) => new(exitCode == 0, exitCode);
}
