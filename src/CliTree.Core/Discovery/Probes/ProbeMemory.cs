using System.Collections.Concurrent;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// Asks one version of one file each question once: from memory, else from the tree's cache, else by a probe.
/// </summary>
internal sealed class ProbeMemory(string path, FileStamp stamp)
{
    // A failure may have been the machine's, so it is tried again in time; but a hanging program must not slow every
    // menu.
    private static readonly TimeSpan FailureKept = TimeSpan.FromMinutes(10);

    private readonly ConcurrentDictionary<string, ProbeAnswer> answers = new(concurrencyLevel: 1, capacity: 1);

    /// <summary>Runs the program with some arguments, and judges its answer.</summary>
    public Func<ExternalProgram, string[], Inquiry, ProbeAnswer> Run { get; init; } =
        (program, arguments, inquiry) => Probe.Run(program, arguments, inquiry);

    /// <summary>
    /// The output, or null when the probe failed, is not allowed, or would be needed and <paramref name="mayWait"/> is
    /// false.
    /// </summary>
    public string? Ask(ExternalProgram program, string flag, Inquiry inquiry, bool mayWait = true)
    {
        inquiry.DependsOnProbe = true;
        string[] arguments = [.. program.Arguments, flag];

        // A multicall binary answers by the name that it is called by.
        var question = string.Join(' ', arguments.Prepend(Path.GetFileName(path)));
        var answer = Usable(answers.GetValueOrDefault(question), inquiry);
        if (answer is null && inquiry.Options.Probe != ProbeMode.Never)
        {
            var key = KeyOf(question);
            var cache = CacheOf(inquiry);
            answer = Usable(Guarded(() => cache?.Read(key)), inquiry);
            if (answer is null && mayWait && Probe.IsAllowed(inquiry))
            {
                answer = Fetch(program, arguments, key, cache, inquiry);
            }
        }

        if (answer?.Failure is { } failure)
        {
            inquiry.Report(Probe.Failed(path, arguments, failure));
        }

        if (answer is not null && (answer.Failure is null || inquiry.Purpose != Detail.Completion))
        {
            answers[question] = answer;
        }

        return answer is { Failure: null } ? answer.Output : null;
    }

    /// <summary>
    /// Whether a binary holds a flag's name. A large one takes long to search, so this is kept as an answer is.
    /// </summary>
    public bool MayKnow(string flag, Inquiry inquiry, bool mayWait)
    {
        inquiry.DependsOnProbe = true;
        var question = $"(holds {flag})";
        if (Usable(answers.GetValueOrDefault(question), inquiry) is not { } answer)
        {
            var (key, cache) = (KeyOf(question), CacheOf(inquiry));
            var kept = Usable(Guarded(() => cache?.Read(key)), inquiry);
            if (kept is null && !mayWait)
            {
                return false;
            }

            answers[question] = answer = kept ?? Keep(Search(flag, inquiry), key, cache);
        }

        return answer.Output.Length > 0;
    }

    private static IProbeCache? CacheOf(Inquiry inquiry) =>
        inquiry.Options.Cache ?? DiskProbeCache.Standard(inquiry.Surroundings);

    private static ProbeAnswer Keep(ProbeAnswer answer, ProbeKey key, IProbeCache? cache)
    {
        Guarded(() =>
        {
            cache?.Write(key, answer);
            return cache;
        });
        return answer;
    }

    private ProbeAnswer Fetch(
        ExternalProgram program,
        string[] arguments,
        ProbeKey key,
        IProbeCache? cache,
        Inquiry inquiry
    )
    {
        using var turn = Guarded(() => cache?.Reserve(key, inquiry.ProbeTime));
        if (Usable(Guarded(() => cache?.Read(key)), inquiry) is { } answered)
        {
            return answered;
        }

        // Tab may have had less than a probe's full time, so its failures prove nothing.
        var answer = Run(program, arguments, inquiry);
        return answer.Failure is null || inquiry.Purpose != Detail.Completion ? Keep(answer, key, cache) : answer;
    }

    private static ProbeAnswer? Usable(ProbeAnswer? answer, Inquiry inquiry)
    {
        if (answer is null || answer.Time < inquiry.NotBefore)
        {
            return null;
        }

        var age = inquiry.Surroundings.Clock.GetUtcNow() - answer.Time;
        var isExpired = age > inquiry.Options.CacheExpiry || (answer.Failure is not null && age > FailureKept);
        return isExpired ? null : answer;
    }

    private ProbeKey KeyOf(string question) =>
        new(RealPaths.Of(stamp.RealPath), stamp.Length, stamp.Ticks, question) { ChangeTicks = stamp.ChangeTicks };

    private ProbeAnswer Search(string flag, Inquiry inquiry) =>
        new(BinaryWords.MayKnow(path, flag) ? flag : "", null, inquiry.Surroundings.Clock.GetUtcNow());

    // The cache may be the user's own, and a fault in it costs time only.
    private static T? Guarded<T>(Func<T?> use)
        where T : class
    {
        try
        {
            return use();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return null;
        }
    }
}
