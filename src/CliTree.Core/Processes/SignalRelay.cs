using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>
/// While a program has this process's terminal, signals are the program's to act on, as under a shell.
/// </summary>
internal sealed class SignalRelay : IDisposable
{
    private readonly List<PosixSignalRegistration> registrations = [];
    private readonly Func<IReadOnlyList<int>> programs;

    public SignalRelay(Process program)
        : this(Always(program.Id)) { }

    /// <param name="programs">Asked at each signal for the ids to pass it to. With none, it acts as usual.</param>
    public SignalRelay(Func<IReadOnlyList<int>> programs)
    {
        this.programs = programs;
        Intercept(PosixSignal.SIGINT, Libc.Interrupt);
        Intercept(PosixSignal.SIGQUIT, Libc.Quit);
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        Intercept(PosixSignal.SIGTERM, Libc.Terminate);
        Intercept(PosixSignal.SIGHUP, Libc.HangUp);
        foreach (var number in Libc.UserSignals)
        {
            Intercept((PosixSignal)number, number);
        }
    }

    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    private static Func<IReadOnlyList<int>> Always(int id) => () => [id];

    // The keyboard's signals reach every process in the terminal's foreground, and a second one would often force.
    private static bool ReachesProgramsToo(int number) =>
        number is Libc.Interrupt or Libc.Quit && (OperatingSystem.IsWindows() || Libc.IsInForeground());

    private void Intercept(PosixSignal signal, int number) =>
        registrations.Add(PosixSignalRegistration.Create(signal, context => context.Cancel = PassOn(number)));

    private bool PassOn(int number)
    {
        var running = programs();
        if (!ReachesProgramsToo(number))
        {
            foreach (var id in running)
            {
                _ = Libc.Send(id, number);
            }
        }

        return running.Count > 0;
    }
}
