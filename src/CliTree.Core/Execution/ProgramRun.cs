using System.Diagnostics;
using System.Text;
using CliTree.Data;
using CliTree.Processes;

namespace CliTree.Execution;

/// <summary>
/// A program whose output CliTree reads. Other threads read its pipes, and results reach the host on the caller's thread
/// through a bounded queue, so a fast program waits for a slow pipeline and memory stays flat.
/// </summary>
internal sealed class ProgramRun(RunPlan plan, OutputRule rule, CommandHost host) : IDisposable
{
    // After Ctrl+C the program has the signal too; this is its time to clean up.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private ResultQueue? results;
    private Process? process;
    private bool takesInput;

    /// <summary>Gets each line of standard error; without it the program writes to the terminal's.</summary>
    public Action<string>? ErrorLine { get; init; }

    /// <summary>Turns a plain value into the host's kind of object, on the reading thread.</summary>
    public Func<object?, object?> Shape { get; init; } = value => value;

    /// <summary>Whether the output could not be read as the rule says. The failure has gone to the host.</summary>
    public bool OutputFailed { get; private set; }

    public void Start()
    {
        var start = plan.ProgramStart().ToStartInfo(host.Surroundings);
        foreach (var (name, value) in plan.Variables())
        {
            start.Environment.Remove(name);
            if (value is not null)
            {
                start.Environment[name] = value;
            }
        }

        takesInput = host.Input is not null;
        (start.RedirectStandardInput, start.RedirectStandardOutput, start.RedirectStandardError) = (
            takesInput,
            true,
            ErrorLine is not null
        );
        process = ProgramStart.Start(start);
        results = new ResultQueue(rule.Format == OutputFormat.Bytes ? 32 : 1024, writers: ErrorLine is null ? 1 : 2);
        Read(process.StandardOutput.BaseStream, output =>
            OutputReader.Read(output, rule, plan.Node.CommandLine).Select(Shape)
        );
        if (ErrorLine is not null)
        {
            Read(process.StandardError.BaseStream, errors =>
                OutputReader.Lines(errors).Select(line => new Complaint(line))
            );
        }
    }

    /// <summary>Writes one item to the program: bytes as they are, anything else as a line.</summary>
    public void Send(object? item)
    {
        var bytes =
            item as byte[]
            ?? Encoding.UTF8.GetBytes(
                (plan.Node.Command.JsonInput ? JsonValues.ToText(item, indented: false) : item?.ToString()) + "\n"
            );
        var writing = takesInput ? process!.StandardInput.BaseStream.WriteAsync(bytes).AsTask() : Task.CompletedTask;

        // The program may be waiting for its output to be taken before it reads on.
        do
        {
            Deliver(wait: false);
        } while (Task.WaitAny([writing], 5, host.Cancellation) < 0);

        // A program may stop reading whenever it likes.
        takesInput &= writing.Exception is null;
    }

    public int Finish()
    {
        CloseInput();
        using var stopping = host.Cancellation.Register(results!.Abandon);
        while (Deliver(wait: true)) { }

        process!.WaitForExitAsync(host.Cancellation).GetAwaiter().GetResult();
        return process.ExitCode;
    }

    public void Dispose()
    {
        if (process is null)
        {
            return;
        }

        results!.Abandon();
        CloseInput();
        if (!process.WaitForExit(host.Cancellation.IsCancellationRequested ? Grace : TimeSpan.Zero))
        {
            ProcessTree.Kill(process);
        }

        process.Dispose();
        process = null;
    }

    private void CloseInput()
    {
        try
        {
            if (process!.StartInfo.RedirectStandardInput)
            {
                process.StandardInput.BaseStream.Dispose();
            }
        }
        catch (IOException)
        {
            // The program closed its end first.
        }
    }

    private bool Deliver(bool wait)
    {
        var batch = results!.Take(wait);
        foreach (var result in batch)
        {
            if (result is Complaint complaint)
            {
                ErrorLine!(complaint.Line);
            }
            else if (result is CliTreeException failure)
            {
                OutputFailed = true;
                host.WriteError(failure);
            }
            else
            {
                host.Write(result);
            }
        }

        return batch.Count > 0;
    }

    private void Read(Stream pipe, Func<Stream, IEnumerable<object?>> read) =>
        new Thread(() =>
        {
            try
            {
                using (pipe)
                {
                    Pump(pipe, read);
                }
            }
            catch (Exception over) when (over is OperationCanceledException or IOException or ObjectDisposedException)
            {
                // The run was abandoned.
            }

            results!.Complete();
        })
        {
            IsBackground = true,
        }.Start();

    private void Pump(Stream pipe, Func<Stream, IEnumerable<object?>> read)
    {
        try
        {
            foreach (var result in read(pipe))
            {
                results!.Add(result);
            }
        }
        catch (Exception failure)
            when (failure is not (OperationCanceledException or IOException or ObjectDisposedException))
        {
            // The program runs on to its own end, so that its exit code is kept.
            results!.Add(
                failure as CliTreeException
                    ?? new CliTreeException(
                        "OutputUnreadable",
                        $"The output of '{plan.Node.CommandLine}' could not be read: {failure.Message}",
                        failure
                    )
            );
            pipe.CopyTo(Stream.Null);
        }
    }

    private sealed record Complaint(string Line);
}
