namespace CliTree;

/// <summary>
/// A host for a console program that hands its own standard streams to the programs that it runs. They get the
/// terminal, their bytes pass untouched, and signals are theirs while they run.
/// </summary>
/// <param name="surroundings">By default, this process's.</param>
public class TerminalHost(Surroundings? surroundings = null) : CommandHost(surroundings ?? Surroundings.OfProcess())
{
    /// <inheritdoc/>
    public override bool SharesStreams => true;

    /// <inheritdoc/>
    public override int? TerminalWidth => Console.IsOutputRedirected ? null : Console.WindowWidth;

    /// <inheritdoc/>
    public override int? TerminalHeight =>
        Console.IsOutputRedirected || Console.IsInputRedirected ? null : Console.WindowHeight;

    internal override bool HasKeyboard => !Console.IsInputRedirected && !Console.IsErrorRedirected;

    private Stream Output => field ??= Console.OpenStandardOutput();

    /// <summary>Writes bytes as they are, and anything else as a line.</summary>
    public override void Write(object? result)
    {
        if (result is byte[] bytes)
        {
            Output.Write(bytes);
            return;
        }

        Console.Out.WriteLine(TextHost.LineOf(result));
    }

    /// <inheritdoc/>
    public override void WriteError(CliTreeException failure) => Console.Error.WriteLine(failure.Message);

    /// <inheritdoc/>
    public override void Warn(string message) => Console.Error.WriteLine(message);

    /// <inheritdoc/>
    public override string? Prompt(string question)
    {
        if (Console.IsInputRedirected)
        {
            return null;
        }

        Console.Error.Write(question.EndsWith(' ') ? question : question + " ");
        return Console.ReadLine();
    }
}
