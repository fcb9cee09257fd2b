using System.Diagnostics;
using System.Globalization;
using CliTree.Discovery;
using CliTree.Help;

namespace CliTree.Processes;

/// <summary>
/// Runs a program to ask it something: with no input and no terminal, and bounded in time and output.
/// </summary>
internal static class Probe
{
    /// <summary>Set for a probed program, so that a tree which it calls probes nothing in turn.</summary>
    public const string Marker = "CLITREE_PROBE";

    private const string Reentered = "A probed program called the tree, which probes nothing inside a probe.";
    private static readonly TimeSpan Slow = TimeSpan.FromMilliseconds(500);

    public static bool IsAllowed(Inquiry inquiry)
    {
        if (inquiry.Surroundings.Variable(Marker) is not null)
        {
            inquiry.Report(new Problem(Severity.Error, "ProbeReentered", inquiry.TreeName, Reentered));
            return false;
        }

        return inquiry.Options.Probe != ProbeMode.Never && inquiry.ProbeTime > TimeSpan.Zero;
    }

    /// <summary>Asks, with <paramref name="arguments"/> in place of the program's fixed ones.</summary>
    public static ProbeAnswer Run(
        ExternalProgram program,
        IReadOnlyList<string> arguments,
        Inquiry inquiry,
        params (string Name, string Value)[] variables
    )
    {
        var started = Stopwatch.GetTimestamp();
        var now = inquiry.Surroundings.Clock.GetUtcNow();
        ProbeCapture captured;
        try
        {
            captured = ProbeCapture.Of(StartOf(program, arguments, inquiry, variables), inquiry);
        }
        catch (CliTreeException refusal)
        {
            return new ProbeAnswer("", $"could not start: {refusal.GetBaseException().Message}", now);
        }

        var complaint = TerminalText.Line(captured.Errors.Trim().Split('\n')[0]);
        if (FailureOf(captured) is { } failure)
        {
            return new ProbeAnswer(captured.Output, complaint.Length == 0 ? failure : $"{failure}: {complaint}", now);
        }

        var asked = LineOf(program.Path, arguments);
        var took = Stopwatch.GetElapsedTime(started);
        if (complaint.Length > 0)
        {
            inquiry.Report(Warning("NoisyProbe", program.Path, $"{asked} wrote to stderr: {complaint}"));
        }
        else if (took > Slow)
        {
            var seconds = took.TotalSeconds.ToString("0.0", CultureInfo.InvariantCulture);
            inquiry.Report(Warning("SlowProbe", program.Path, $"{asked} is slow: it took {seconds} s."));
        }

        return new ProbeAnswer(captured.Output, Failure: null, now);
    }

    /// <exception cref="CliTreeException">It could not start.</exception>
    public static ProgramStart StartOf(
        ExternalProgram program,
        IReadOnlyList<string> arguments,
        Inquiry inquiry,
        params (string Name, string Value)[] variables
    ) =>
        ProgramStart
            .Of(program with { Arguments = arguments }, [], inquiry.Surroundings)
            .With([.. variables, (Marker, "1"), ("CLITREE_NAME", inquiry.TreeName)]);

    public static Problem Failed(string path, IEnumerable<string> arguments, string failure) =>
        Warning("ProbeFailed", path, $"The probe {LineOf(path, arguments)} {failure.TrimEnd('.')}.");

    private static string? FailureOf(ProbeCapture captured)
    {
        if (
            captured.Failure is null
            && (captured.Output + captured.Errors).Contains(Reentered, StringComparison.Ordinal)
        )
        {
            return "called the tree again";
        }

        return captured.Failure;
    }

    private static string LineOf(string path, IEnumerable<string> arguments) =>
        $"'{string.Join(' ', arguments.Prepend(path))}'";

    private static Problem Warning(string id, string path, string message) => new(Severity.Warning, id, path, message);
}
