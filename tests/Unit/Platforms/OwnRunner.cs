using System.Collections.Concurrent;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace CliTree.Tests.Platforms;

/// <summary>Runs the tests in this process, where there is no SDK and so no <c>dotnet test</c>, as under Wine.</summary>
internal sealed class OwnRunner : Xunit.LongLivedMarshalByRefObject, IMessageSink
{
    private readonly ConcurrentQueue<ITestCase> found = [];
    private readonly TaskCompletionSource discovered = new();
    private readonly TaskCompletionSource<ITestAssemblyFinished> finished = new();

    /// <param name="names">A test runs if its name holds any of these. With none, all do.</param>
    public static int Run(string[] names)
    {
        var runner = new OwnRunner();
        var assembly = typeof(OwnRunner).Assembly;
        using var framework = new SkippingFramework(runner)
        {
            SourceInformationProvider = new NullSourceInformationProvider(),
        };
        framework.GetDiscoverer(Reflector.Wrap(assembly)).Find(includeSourceInformation: false, runner, new Defaults());
        runner.discovered.Task.Wait();

        var chosen = runner.found.Where(test => names.Length == 0 || names.Any(test.DisplayName.Contains));
        framework.GetExecutor(assembly.GetName()).RunTests(chosen, runner, new Defaults());
        var totals = runner.finished.Task.Result;
        var passed = totals.TestsRun - totals.TestsFailed - totals.TestsSkipped;
        Console.WriteLine($"Unit tests: {passed} passed, {totals.TestsFailed} failed, {totals.TestsSkipped} skipped");
        return totals.TestsFailed == 0 && passed > 0 ? 0 : 1;
    }

    public bool OnMessage(IMessageSinkMessage message)
    {
        switch (message)
        {
            case ITestCaseDiscoveryMessage discovery:
                found.Enqueue(discovery.TestCase);
                break;
            case IDiscoveryCompleteMessage:
                discovered.SetResult();
                break;
            case ITestFailed failure:
                var place = failure.StackTraces[0]?.Split('\n').FirstOrDefault(line => line.Contains("CliTree.Tests"));
                Console.WriteLine($"FAILED {failure.Test.DisplayName}\n{string.Join('\n', failure.Messages)}\n{place}");
                break;
            case ITestAssemblyFinished totals:
                finished.SetResult(totals);
                break;
        }

        return true;
    }

    private sealed class NullSourceInformationProvider : Xunit.LongLivedMarshalByRefObject, ISourceInformationProvider
    {
        public ISourceInformation GetSourceInformation(ITestCase testCase) => new SourceInformation();

        public void Dispose() { }
    }

    private sealed class Defaults : ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
    {
        public TValue GetValue<TValue>(string name) => default!;

        public void SetValue<TValue>(string name, TValue value) { }
    }
}
