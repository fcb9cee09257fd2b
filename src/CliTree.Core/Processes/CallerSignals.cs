using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>
/// The signals that .NET does not leave as a launcher's caller had them. It always ignores SIGPIPE, pwsh always
/// handles SIGTERM, and a wait for a child never ends while SIGCHLD is ignored.
/// </summary>
internal sealed class CallerSignals
{
    /// <summary>Carries what the caller ignored, such as <c>PIPE TERM</c>, past the start of .NET.</summary>
    public const string Variable = "CLITREE_LAUNCH_IGNORED";

    private const string Pipe = "PIPE";
    private const string Terminate = "TERM";
    private const string Child = "CHLD";

    private readonly string ignored = Environment.GetEnvironmentVariable(Variable) ?? "";

    /// <summary>Also stops ignoring SIGCHLD, which .NET heeds only before it first handles a signal.</summary>
    public CallerSignals()
    {
        if (IsIgnoredNow(Libc.ChildEnded))
        {
            _ = Libc.Handle(Libc.ChildEnded, Libc.Default);
            ignored += $" {Child}";
        }

        if (IsIgnoredNow(Libc.Terminate))
        {
            ignored += $" {Terminate}";
        }
        else if (Has(Terminate))
        {
            _ = Libc.Handle(Libc.Terminate, Libc.Ignore);
        }
    }

    public bool IgnoresPipe => Has(Pipe);

    public static bool IsIgnoredNow(int signal) =>
        !OperatingSystem.IsWindows() && Libc.HandlerOf(signal) == Libc.Ignore;

    /// <summary>Gives children the caller's SIGPIPE. They inherit a signal that is ignored, but not one that is handled.</summary>
    public PosixSignalRegistration? HandlePipe()
    {
        if (IgnoresPipe || !IsIgnoredNow(Libc.BrokenPipe))
        {
            return null;
        }

        _ = Libc.Handle(Libc.BrokenPipe, Libc.Default);
        return PosixSignalRegistration.Create((PosixSignal)Libc.BrokenPipe, signal => signal.Cancel = true);
    }

    /// <summary>Puts the caller's back, for a program that is about to take over the process.</summary>
    public void Restore()
    {
        _ = Libc.Handle(Libc.BrokenPipe, IgnoresPipe ? Libc.Ignore : Libc.Default);
        if (Has(Child))
        {
            _ = Libc.Handle(Libc.ChildEnded, Libc.Ignore);
        }
    }

    public override string ToString() => ignored;

    private bool Has(string name) => !OperatingSystem.IsWindows() && ignored.Contains(name, StringComparison.Ordinal);
}
