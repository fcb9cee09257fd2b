using System.Diagnostics;

namespace CliTree.Discovery;

/// <summary>How much of a command is wanted, which decides what may be read or probed for it.</summary>
internal enum Interest
{
    /// <summary>Whatever is known without waiting: a tooltip.</summary>
    Glance,

    /// <summary>What it takes to run it.</summary>
    Run,

    Summary,
    Help,
    Completion,
}

/// <summary>One run or one look at a tree: its purpose, its time, and the problems that it met.</summary>
internal sealed class Inquiry(CommandTree tree, Surroundings surroundings, Interest purpose)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public CommandTree Tree => tree;

    public Surroundings Surroundings => surroundings;

    public Interest Purpose => purpose;

    /// <summary>Answers from before this time are asked for again.</summary>
    public DateTimeOffset NotBefore { get; init; }

    /// <summary>Who shows progress and says when to stop; Tab has none.</summary>
    public CommandHost? Host { get; init; }

    /// <summary>How long the next probe may take.</summary>
    public TimeSpan ProbeTime =>
        purpose == Interest.Completion
        && tree.Options.Limits.TabTime - Stopwatch.GetElapsedTime(started) is var left
        && left < tree.Options.Limits.ProbeTime
            ? left
            : tree.Options.Limits.ProbeTime;

    private List<Problem> Problems { get; init; } = [];

    /// <summary>The same inquiry with another purpose. Problems go to the same list.</summary>
    public Inquiry For(Interest interest) =>
        interest == purpose
            ? this
            : new(tree, surroundings, interest)
            {
                NotBefore = NotBefore,
                Host = Host,
                Problems = Problems,
            };

    public void Report(Problem problem)
    {
        lock (Problems)
        {
            if (!Problems.Contains(problem))
            {
                Problems.Add(problem);
            }
        }
    }

    /// <summary>Hands over the problems met since the last call.</summary>
    public Problem[] TakeProblems()
    {
        lock (Problems)
        {
            var taken = Problems.ToArray();
            Problems.Clear();
            return taken;
        }
    }
}
