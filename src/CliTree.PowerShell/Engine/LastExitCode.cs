namespace CliTree.PowerShell.Engine;

/// <summary><c>$LASTEXITCODE</c>, which is unset until a program has run.</summary>
internal static class LastExitCode
{
    private const string Name = "global:LASTEXITCODE";

    public static object? Get(EngineIntrinsics engine) => engine.SessionState.PSVariable.GetValue(Name);

    public static void Set(EngineIntrinsics engine, object? code) => engine.SessionState.PSVariable.Set(Name, code);
}
