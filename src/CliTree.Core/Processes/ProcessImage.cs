using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>
/// Replaces this process with a program, which then has the caller's very arguments, descriptors, process id and
/// environment. .NET changes only its own copy of the environment, so the C library's is free of what pwsh added.
/// </summary>
internal sealed class ProcessImage
{
    // An argument need not be UTF-8, so the original bytes of each word are kept.
    private readonly Dictionary<object, nint> originals = new(ReferenceEqualityComparer.Instance);
    private IReadOnlyDictionary<string, string>? atStart;

    public static bool CanBeReplaced => !OperatingSystem.IsWindows();

    public CallerSignals Signals { get; } = new();

    /// <summary>Ends this process as a signal does. A shell stops a loop only when its child dies that way.</summary>
    public static void DieOf(int signal)
    {
        if (!OperatingSystem.IsWindows())
        {
            TerminalMode.Restore();
            _ = Libc.Handle(signal, Libc.Default);
            _ = Libc.Raise(signal);
        }

        Environment.Exit(128 + signal);
    }

    /// <summary>The argument that the launcher put in a variable.</summary>
    public string TakeWord(string variable)
    {
        var word = Environment.GetEnvironmentVariable(variable) ?? "";
        if (word.Contains('\uFFFD') && CanBeReplaced)
        {
            KeepBytes(word, Libc.Duplicate(Libc.GetVariable(variable)));
        }

        return word;
    }

    /// <summary>Notes the bytes that this very string was decoded from. A program gets those in its place.</summary>
    public void KeepBytes(string word, nint bytes) => originals[word] = bytes;

    /// <summary>Removes the launcher's own variables. A later change is a hook's doing, and is passed on.</summary>
    public void Forget(IEnumerable<string> variables)
    {
        foreach (var name in variables)
        {
            Environment.SetEnvironmentVariable(name, null);
            if (CanBeReplaced)
            {
                SetVariable(name, null);
            }
        }

        atStart = Surroundings.OfProcess("").Variables;
    }

    /// <exception cref="CliTreeException">The program cannot be started; otherwise this never returns.</exception>
    public void Replace(ProgramStart start, string? currentFolder)
    {
        PassOnChangedVariables();
        foreach (var (name, value) in start.Environment)
        {
            SetVariable(name, value);
        }

        var folder = start.Directory ?? currentFolder;
        if (folder is not null && folder != Environment.CurrentDirectory)
        {
            Environment.CurrentDirectory = folder;
            SetVariable("PWD", folder);
        }

        TerminalMode.Restore();

        // A launcher's pwsh is told instead, and restores them for its own program.
        if (!start.Environment.ContainsKey(CallerSignals.Variable))
        {
            Signals.Restore();
        }

        var words = start.Words.Select(word => word.Text).Prepend(start.Path);
        nint[] arguments = [.. words.Select(BytesOf), 0];
        _ = Libc.Execute(start.Path, arguments);
        throw start.Refused(Marshal.GetLastPInvokeErrorMessage());
    }

    private void SetVariable(string name, string? value)
    {
        if (value is null)
        {
            _ = Libc.UnsetVariable(name);
            return;
        }

        _ = Libc.SetVariable(name, BytesOf(value), overwrite: 1);
    }

    private void PassOnChangedVariables()
    {
        if (atStart is null)
        {
            return;
        }

        var now = Surroundings.OfProcess("").Variables;
        foreach (var name in now.Keys.Union(atStart.Keys))
        {
            var value = now.GetValueOrDefault(name);
            if (value != atStart.GetValueOrDefault(name))
            {
                SetVariable(name, value);
            }
        }
    }

    private nint BytesOf(string word) =>
        originals.TryGetValue(word, out var bytes) ? bytes : Marshal.StringToCoTaskMemUTF8(word);
}
