using System.Runtime.InteropServices;
using CliTree.Execution;

namespace CliTree.PowerShell.Launching;

/// <summary>
/// Replaces this process with a program, which then has the caller's very arguments, descriptors, process id and environment.
/// .NET changes only its own copy of the environment, so the C library's is still free of what pwsh added.
/// </summary>
internal sealed class ProcessImage
{
    // An argument need not be UTF-8, so the original bytes of each word are kept.
    private readonly Dictionary<object, nint> originals = new(ReferenceEqualityComparer.Instance);
    private IReadOnlyDictionary<string, string> atStart = new Dictionary<string, string>();

    /// <summary>The argument that the launcher put in a variable.</summary>
    public string TakeWord(string variable)
    {
        var word = Environment.GetEnvironmentVariable(variable) ?? "";
        if (word.Contains('\uFFFD') && !OperatingSystem.IsWindows())
        {
            originals[word] = Libc.Duplicate(Libc.GetVariable(variable));
        }

        return word;
    }

    /// <summary>Removes the launcher's own variables. Whatever changes after this is a hook's doing, and is passed on.</summary>
    public void Forget(IEnumerable<string> variables)
    {
        foreach (var name in variables)
        {
            Environment.SetEnvironmentVariable(name, null);
            _ = OperatingSystem.IsWindows() ? 0 : Libc.UnsetVariable(name);
        }

        atStart = Surroundings.OfProcess("").Variables;
    }

    /// <exception cref="CliTreeException">The program cannot be started; otherwise this never returns.</exception>
    public void Replace(RunPlan plan, string currentFolder)
    {
        var (start, now) = (plan.ProgramStart(), Surroundings.OfProcess("").Variables);
        var changed = now
            .Keys.Union(atStart.Keys)
            .Where(name => now.GetValueOrDefault(name) != atStart.GetValueOrDefault(name))
            .Select(name => KeyValuePair.Create(name, now.GetValueOrDefault(name)));
        foreach (
            var (name, value) in changed
                .Concat(plan.Variables())
                .Concat(start.Environment.Select(own => KeyValuePair.Create<string, string?>(own.Key, own.Value)))
        )
        {
            _ = value is null ? Libc.UnsetVariable(name) : Libc.SetVariable(name, value, overwrite: 1);
        }

        if ((start.Directory ?? currentFolder) is var folder && folder != Environment.CurrentDirectory)
        {
            Environment.CurrentDirectory = folder;
            _ = Libc.SetVariable("PWD", folder, overwrite: 1);
        }

        RemoveHostSocket();

        // .NET ignores this signal, and a program would inherit that.
        _ = Libc.Handle(Libc.BrokenPipe, handler: 0);
        nint[] arguments =
        [
            .. start
                .Words.Select(word => word.Text)
                .Prepend(start.Path)
                .Select(word =>
                    originals.TryGetValue(word, out var bytes) ? bytes : Marshal.StringToCoTaskMemUTF8(word)
                ),
            0,
        ];
        _ = Libc.Execute(start.Path, arguments);
        throw Problem
            .CannotRun(
                "ProgramFailedToStart",
                start.Path,
                $"could not be started: {Marshal.GetLastPInvokeErrorMessage()}"
            )
            .ToException();
    }

    // Before 7.6, pwsh cannot be told to do without the socket for Enter-PSHostProcess, and removes it only when it exits.
    private static void RemoveHostSocket()
    {
        if (typeof(PSObject).Assembly.GetName().Version < new Version(7, 6) && Directory.Exists(Path.GetTempPath()))
        {
            foreach (
                var socket in Directory.GetFiles(
                    Path.GetTempPath(),
                    $"CoreFxPipe_PSHost.*.{Environment.ProcessId}.None.*"
                )
            )
            {
                _ = Libc.Unlink(socket);
            }
        }
    }
}
