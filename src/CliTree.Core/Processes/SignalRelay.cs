using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>While a program has this process's terminal, signals are the program's to act on, as under a shell.</summary>
internal sealed class SignalRelay : IDisposable
{
    private readonly List<PosixSignalRegistration> registrations = [];

    public SignalRelay(Process program)
    {
        // The terminal sends these two to the program as well.
        Intercept(PosixSignal.SIGINT, () => { });
        Intercept(PosixSignal.SIGQUIT, () => { });
        if (!OperatingSystem.IsWindows())
        {
            var id = program.Id;
            Intercept(PosixSignal.SIGTERM, () => _ = Libc.Send(id, Libc.Terminate));
            Intercept(PosixSignal.SIGHUP, () => _ = Libc.Send(id, Libc.HangUp));
        }
    }

    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    private void Intercept(PosixSignal signal, Action passOn) =>
        registrations.Add(PosixSignalRegistration.Create(signal, context =>
            {
                context.Cancel = true;
                passOn();
            }));
}
