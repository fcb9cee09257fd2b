using System.Text;
using CliTree.Data;
using CliTree.Processes;

namespace CliTree.Execution;

/// <summary>
/// A program that CliTree starts and waits for. Other threads read its pipes, and results reach the host on the
/// caller's thread through a bounded queue, so a fast program waits for a slow pipeline and memory stays flat.
/// </summary>
/// <param name="plan">The program and its words.</param>
/// <param name="rule">How its output is read; null leaves it this process's own output.</param>
/// <param name="host">Where results go.</param>
internal sealed class ProgramRun(RunPlan plan, OutputRule? rule, CommandHost host) : IRunBody
{
    // After Ctrl+C the program has the signal too; this is its time to clean up.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private IRunningProgram? process;
    private PipeReaders? readers;
    private bool takesInput;

    /// <summary>Gets each line of standard error; without it the program writes to the terminal's.</summary>
    public Action<string>? ErrorLine { get; init; }

    /// <summary>In place of that, gets standard error as it comes.</summary>
    public Action<byte[]>? ErrorBytes { get; init; }

    /// <summary>
    /// Whether it gets no terminal, and all three streams are pipes. No Ctrl+C reaches it then, so stopping the run
    /// ends it at once.
    /// </summary>
    public bool IsDetached { get; init; }

    /// <summary>Turns a plain value into the host's kind of object, on the reading thread.</summary>
    public Func<object?, object?> Shape { get; init; } = value => value;

    /// <summary>Whether the output could not be read as the rule says. The failure has gone to the host.</summary>
    public bool OutputFailed { get; private set; }

    public void Begin()
    {
        takesInput = host.Input is not null;
        process = Start(plan.Program());

        var command = plan.Node.CommandLine;
        readers = new PipeReaders(
            command,
            capacity: rule?.Format == OutputFormat.Bytes ? 32 : 1024,
            plan.Node.Inquiry.Threads.Start
        );
        var results = readers.Results;
        var source = OutputSource.Of(command, message => results.Add(new Notice(message)));
        if (rule is not null)
        {
            readers.Read(process.Output, output => OutputReader.Read(output, rule, source).Select(Shape));
        }

        if (ErrorLine is not null)
        {
            ReadErrors(new OutputRule(OutputFormat.Text), source);
        }
        else if (ErrorBytes is not null)
        {
            ReadErrors(new OutputRule(OutputFormat.Bytes), source);
        }
    }

    /// <summary>Writes one item to the program: bytes as they are, anything else as a line.</summary>
    public void Process(object? item)
    {
        var writing = takesInput ? process!.Input!.WriteAsync(BytesOf(item)).AsTask() : Task.CompletedTask;

        // The program may be waiting for its output to be taken before it reads on.
        do
        {
            Deliver(wait: false);
        } while (Task.WaitAny([writing], 5, host.Cancellation) < 0);

        // A program may stop reading whenever it likes.
        takesInput &= writing.Exception is null;
    }

    public int End()
    {
        CloseInput();
        using var stopping = host.Cancellation.Register(readers!.Results.Abandon);
        while (Deliver(wait: true))
        {
            // Each turn hands over one batch.
        }

        return process!.Wait(host.Cancellation);
    }

    public void Dispose()
    {
        if (process is null)
        {
            return;
        }

        readers!.Results.Abandon();
        CloseInput();
        if (MustBeEnded())
        {
            process.Kill();
        }

        process.Dispose();
        process = null;
    }

    private IRunningProgram Start(ProgramStart start)
    {
        if (IsDetached)
        {
            return start.StartDetached(host.Surroundings, plan.Node.Inquiry.Threads.Start);
        }

        return new RunningProcess(start.Start(host.Surroundings, PipesWanted()), host.RelaysSignals)
        {
            WaitsForChildren = host.WaitsForChildren,
        };
    }

    private bool MustBeEnded()
    {
        if (!host.Cancellation.IsCancellationRequested)
        {
            return !process!.HasExitedWithin(TimeSpan.Zero);
        }

        // The children of a detached program are ended even where it has exited itself.
        return IsDetached || !process!.HasExitedWithin(Grace);
    }

    private void ReadErrors(OutputRule form, OutputSource source) =>
        readers!.Read(process!.Errors, errors =>
            OutputReader.Read(errors, form, source).Select(said => new Complaint(said))
        );

    private Pipes PipesWanted()
    {
        var input = takesInput ? Pipes.Input : Pipes.None;
        var output = rule is null ? Pipes.None : Pipes.Output;
        var errors = ErrorLine is null && ErrorBytes is null ? Pipes.None : Pipes.Errors;
        return input | output | errors;
    }

    private byte[] BytesOf(object? item)
    {
        if (item is byte[] bytes)
        {
            return bytes;
        }

        var line = plan.Node.Command.JsonInput ? JsonValues.ToText(item, indented: false) : item?.ToString();
        return Encoding.UTF8.GetBytes(line + "\n");
    }

    private void CloseInput()
    {
        try
        {
            process!.Input?.Dispose();
        }
        catch (IOException)
        {
            // The program closed its end first.
        }
    }

    private bool Deliver(bool wait)
    {
        var batch = readers!.Results.Take(wait);
        foreach (var result in batch)
        {
            switch (result)
            {
                case Complaint(string line):
                    ErrorLine!(line);
                    break;
                case Complaint(byte[] bytes):
                    ErrorBytes!(bytes);
                    break;
                case Notice(var message):
                    host.Warn(message);
                    break;
                case CliTreeException failure:
                    OutputFailed = true;
                    host.WriteError(failure);
                    break;
                default:
                    host.Write(result);
                    break;
            }
        }

        return batch.Count > 0;
    }

    private sealed record Complaint(object? Said);

    private sealed record Notice(string Message);
}
