using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>
/// The two signals that .NET does not leave as a launcher's caller had them: it always ignores SIGPIPE, and it waits
/// for ever for a child unless SIGCHLD is heard. A variable carries what the caller ignored into a launcher's process.
/// </summary>
/// <param name="ignored">That variable's value, such as <c>PIPE CHLD</c>.</param>
internal sealed class CallerSignals(string ignored)
{
    public const string Variable = "CLITREE_LAUNCH_IGNORED";

    private const string Pipe = "PIPE";
    private const string Child = "CHLD";

    public bool IgnoresPipe => ignored.Contains(Pipe, StringComparison.Ordinal);

    public static bool AreChildrenIgnored =>
        !OperatingSystem.IsWindows() && Libc.HandlerOf(Libc.ChildEnded) == Libc.Ignore;

    /// <summary>Notes the caller's, and stops ignoring SIGCHLD. .NET heeds that only before it first handles a signal.</summary>
    public static CallerSignals Take()
    {
        var ignored = Environment.GetEnvironmentVariable(Variable) ?? "";
        if (!AreChildrenIgnored)
        {
            return new CallerSignals(ignored);
        }

        _ = Libc.Handle(Libc.ChildEnded, Libc.Default);
        return new CallerSignals($"{ignored} {Child}");
    }

    /// <summary>Children inherit a signal that is ignored, and get the default for one that is handled.</summary>
    public static PosixSignalRegistration? HandlePipe()
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        if (Libc.HandlerOf(Libc.BrokenPipe) == Libc.Ignore)
        {
            _ = Libc.Handle(Libc.BrokenPipe, Libc.Default);
        }

        return PosixSignalRegistration.Create((PosixSignal)Libc.BrokenPipe, signal => signal.Cancel = true);
    }

    /// <summary>Puts both back, for a program that is about to take over the process.</summary>
    public void Restore()
    {
        _ = Libc.Handle(Libc.BrokenPipe, IgnoresPipe ? Libc.Ignore : Libc.Default);
        if (ignored.Contains(Child, StringComparison.Ordinal))
        {
            _ = Libc.Handle(Libc.ChildEnded, Libc.Ignore);
        }
    }

    public override string ToString() => ignored;
}
