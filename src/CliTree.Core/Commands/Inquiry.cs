using System.Diagnostics;
using CliTree.Help;

namespace CliTree;

/// <summary>How much of a command is wanted, which decides what may be read or probed for it.</summary>
internal enum Detail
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
internal sealed class Inquiry(CommandTree tree, Surroundings surroundings, Detail purpose)
{
    private readonly long started = Stopwatch.GetTimestamp();

    /// <summary>Only for handing out. The layers between this one and the tree's use the members below.</summary>
    public CommandTree Tree => tree;

    public string TreeName => tree.Name;

    public TreeOptions Options => tree.Options;

    /// <summary>What the tree keeps from one inquiry to the next.</summary>
    public TreeMemory Memory => tree.Memory;

    public SpareThreads Threads => Memory.Of(() => new SpareThreads());

    public Surroundings Surroundings { get; } = surroundings with { Tree = tree.Name };

    public Detail Purpose => purpose;

    /// <summary>Answers from before this time are asked for again.</summary>
    public DateTimeOffset NotBefore { get; init; }

    /// <summary>Who shows progress and says when to stop; Tab has none.</summary>
    public IOnlooker? Host { get; init; }

    /// <summary>Whether it sees the tree as it is outside every project, as an export must.</summary>
    public bool LeavesOutProject { get; init; }

    /// <summary>
    /// Whether it goes through many commands that nobody named, so that no script is run for its help.
    /// </summary>
    public bool IsSurvey { get; private init; }

    /// <summary>Whether a description has looked for a probe's answer, and so holds only as long as that.</summary>
    public bool DependsOnProbe { get; set; }

    /// <summary>Finds the top of the project whose tasks a folder has. Making a root that takes tasks sets it.</summary>
    public Func<string, string?>? TaskProjectAround { get; set; }

    /// <summary>How long the next probe may take.</summary>
    public TimeSpan ProbeTime
    {
        get
        {
            var limits = Options.Limits;
            var leftOfTab = limits.TabTime - Stopwatch.GetElapsedTime(started);
            return purpose == Detail.Completion && leftOfTab < limits.ProbeTime ? leftOfTab : limits.ProbeTime;
        }
    }

    private List<Problem> Problems { get; init; } = [];

    /// <summary>The same inquiry with another purpose. Problems go to the same list.</summary>
    public Inquiry For(Detail detail) => detail == purpose ? this : Continued(detail, IsSurvey);

    /// <summary>The same inquiry, for the help of a search or an export.</summary>
    public Inquiry ForSurvey() => Continued(Detail.Help, isSurvey: true);

    /// <summary>A new inquiry into the same tree, with its own problems and all of Tab's time.</summary>
    public Inquiry ForTab() => new(tree, Surroundings, Detail.Completion);

    /// <summary>A new inquiry that learns a command's help and parameters, and runs no script for its help.</summary>
    public Inquiry ForTools() => new(tree, Surroundings, Detail.Help) { IsSurvey = true };

    /// <summary>The tree's root, as things stand now.</summary>
    public CommandNode Root() => tree.Root(this);

    /// <summary>Passes the problems met so far to the tree's hook, and warns of those that hide commands.</summary>
    public void ReportProblems(Action<string> warn)
    {
        foreach (var problem in TakeProblems())
        {
            Options.Hooks.Error?.Invoke(problem);
            if (problem is { Severity: Severity.Error, Id: not ("BrokenLink" or "CircularLink") })
            {
                warn(TerminalText.Line(problem.Message));
            }
        }
    }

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

    private Inquiry Continued(Detail detail, bool isSurvey) =>
        new(tree, Surroundings, detail)
        {
            NotBefore = NotBefore,
            Host = Host,
            LeavesOutProject = LeavesOutProject,
            IsSurvey = isSurvey,
            TaskProjectAround = TaskProjectAround,
            Problems = Problems,
        };
}
