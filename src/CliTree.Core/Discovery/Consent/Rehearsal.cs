namespace CliTree.Discovery;

/// <summary>
/// Walks through a script as it would run with a probe's words, without running anything. The script answers the flag
/// if some path reaches code that was written for that flag, and no path does any work outside such code. Whatever is
/// not known to be harmless is work. Where a condition cannot be told, both ways are walked.
/// </summary>
internal abstract class Rehearsal(string flag)
{
    private const int MostPaths = 2000;
    private const int MostSteps = 300_000;
    private const int MostDepth = 150;

    private readonly List<bool> choices = [];
    private int nextChoice;
    private int steps;
    private int depth;
    private bool isInHandler;
    private bool isHandled;

    /// <summary>Where a statement sends control.</summary>
    protected enum Flow
    {
        Next,
        Break,
        Continue,
        Return,
        Exit,
    }

    protected string Flag => flag;

    /// <summary>The flag without its dashes.</summary>
    protected string FlagName => flag.TrimStart('-');

    protected bool IsInHandler => isInHandler;

    protected bool IsInDoubt { get; private set; }

    public bool IsAnswered()
    {
        for (var path = 0; path < MostPaths; path++)
        {
            nextChoice = 0;
            WalkScript();
            if (IsInDoubt)
            {
                return false;
            }

            // The next path differs in the last choice that has not yet gone both ways.
            var last = choices.LastIndexOf(false);
            if (last < 0)
            {
                return isHandled;
            }

            choices.RemoveRange(last, choices.Count - last);
            choices.Add(true);
        }

        return false;
    }

    /// <summary>Where control goes if a round's flow ends its loop; null if the loop goes on.</summary>
    protected static Flow? Ends(Flow round) =>
        round switch
        {
            Flow.Next or Flow.Continue => null,
            Flow.Break => Flow.Next,
            _ => round,
        };

    /// <summary>Walks one path from the start, with nothing kept from the last.</summary>
    protected abstract void WalkScript();

    /// <summary>What is known, else either answer: each on a path of its own.</summary>
    protected bool Decide(bool? known = null)
    {
        if (known is not null)
        {
            return known.Value;
        }

        if (nextChoice == choices.Count)
        {
            choices.Add(false);
        }

        return choices[nextChoice++];
    }

    /// <summary>Notes something that may have an effect.</summary>
    protected void Work() => IsInDoubt |= !isInHandler;

    /// <summary>Notes that a parser answers the flag by itself.</summary>
    protected void Handled() => isHandled = true;

    /// <summary>Walks the code that a test for the flag leads to. What that does is the author's answer.</summary>
    /// <param name="walk">The walk.</param>
    /// <param name="printsText">Whether the code itself prints fixed text.</param>
    protected Flow Handle(Func<Flow> walk, bool printsText)
    {
        // Many scripts mean a report by --summary, and work to make it.
        var outer = isInHandler;
        isInHandler |= flag != "--summary" || printsText;
        isHandled = true;
        var flow = walk();
        isInHandler = outer;
        return flow;
    }

    /// <summary>Takes one step, unless the answer is known already or the script is too intricate to follow.</summary>
    protected Flow Step(Func<Flow> walk, int size = 1)
    {
        steps += size;
        IsInDoubt |= steps > MostSteps || depth >= MostDepth;
        if (IsInDoubt)
        {
            return Flow.Exit;
        }

        depth++;
        var flow = walk();
        depth--;
        return IsInDoubt ? Flow.Exit : flow;
    }
}
