using System.Runtime.CompilerServices;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// Carries a program's output to the program of a tree that follows it, untouched. The first program starts before the
/// tree's line has begun, so PowerShell's copying waits here until there is somewhere to write.
/// </summary>
internal sealed class ByteInlet : WriteOnlyStream
{
    private static readonly ConditionalWeakTable<object, ByteInlet> ByReceiver = [];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly TaskCompletionSource<Stream?> destination = new();
    private readonly object receiver;
    private bool isRefused;

    private ByteInlet(object receiver) => this.receiver = receiver;

    /// <summary>
    /// Opens one, if the next command of the pipeline is a tree's program that takes its input as it is.
    /// </summary>
    /// <param name="runtime">The runtime of the command whose output it is to carry.</param>
    public static ByteInlet? After(object? runtime)
    {
        if (ProgramInternals.NextScript(runtime) is not { } next || !TakesBytes(next))
        {
            return null;
        }

        var inlet = new ByteInlet(next.Runtime);
        ByReceiver.AddOrUpdate(next.Runtime, inlet);
        return inlet;
    }

    /// <summary>The one that was opened for a tree's call, if any.</summary>
    public static ByteInlet? Into(object? runtime) =>
        runtime is not null && ByReceiver.TryGetValue(runtime, out var inlet) ? inlet : null;

    /// <summary>Says where the bytes go; null when no program started. Only the first call counts.</summary>
    public void Connect(Stream? programInput) => destination.TrySetResult(programInput);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (isRefused || WaitForDestination() is not { } input)
        {
            return;
        }

        try
        {
            input.Write(buffer);
            input.Flush();
        }
        catch (Exception failure) when (failure is IOException or ObjectDisposedException)
        {
            // The program wants no more. The rest is dropped, or its writer would wait for ever on a full pipe.
            isRefused = true;
        }
    }

    protected override void Dispose(bool disposing)
    {
        try
        {
            WaitForDestination()?.Dispose();
        }
        catch (IOException)
        {
            // The program has ended already.
        }

        base.Dispose(disposing);
    }

    private static bool TakesBytes(WaitingScript script)
    {
        if (TreeRegistry.Current is not { } registry || registry.TreeOf(script.Call) is not { } tree)
        {
            return false;
        }

        try
        {
            var surroundings = PowerShellHost.SurroundingsOf(registry.Engine.SessionState);
            var route = Route.Find(new Inquiry(tree, surroundings, Detail.Run).Root(), script.Words);

            // PowerShell does nothing else until the bytes have all been written, and these need it to.
            return route is { Unknown: null, Node.Command: { Program: not null, JsonInput: false } command }
                && command.Output is null or { Format: OutputFormat.Text }
                && !command.Arguments.Any(argument => argument.OrInput)
                && tree.Options.Hooks.Around is null;
        }
        catch (CliTreeException)
        {
            // The run reports it.
            return false;
        }
    }

    private Stream? WaitForDestination()
    {
        // The tree's line never begins when another command of the pipeline fails first.
        while (!destination.Task.Wait(Patience))
        {
            if (ProgramInternals.IsOver(receiver))
            {
                throw new IOException("The pipeline has ended.");
            }
        }

        return destination.Task.Result;
    }
}
