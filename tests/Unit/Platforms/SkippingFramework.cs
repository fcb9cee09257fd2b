using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("CliTree.Tests.Platforms.SkippingFramework", "CliTree.Tests")]

namespace CliTree.Tests.Platforms;

/// <summary>
/// xUnit 2 cannot skip a running test. This reports one that threw <see cref="UnfitSystemException"/> so.
/// </summary>
public sealed class SkippingFramework(IMessageSink diagnostics) : XunitTestFramework(diagnostics)
{
    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class Executor(AssemblyName name, ISourceInformationProvider source, IMessageSink diagnostics)
        : XunitTestFrameworkExecutor(name, source, diagnostics)
    {
        protected override void RunTestCases(
            IEnumerable<IXunitTestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions
        ) => base.RunTestCases(testCases, new Sink(executionMessageSink), executionOptions);
    }

    private sealed class Sink(IMessageSink inner) : Xunit.LongLivedMarshalByRefObject, IMessageSink
    {
        private int skipped;

        public bool OnMessage(IMessageSinkMessage message) =>
            inner.OnMessage(
                message switch
                {
                    ITestFailed failure => SkipIfUnfit(failure),
                    ITestAssemblyFinished totals => Recount(totals),
                    _ => message,
                }
            );

        private IMessageSinkMessage SkipIfUnfit(ITestFailed failure)
        {
            var cause = Array.IndexOf(failure.ExceptionTypes, typeof(UnfitSystemException).FullName);

            // A constructor runs, and may fail, before the tags are looked at.
            var method = failure.TestMethod.Method.ToRuntimeMethod();
            var reason =
                cause < 0
                    ? PlatformRulesAttribute.ReasonToSkip(method, PlatformRulesAttribute.Systems)
                    : failure.Messages[cause];
            if (reason is null)
            {
                return failure;
            }

            Interlocked.Increment(ref skipped);
            return new TestSkipped(failure.Test, reason);
        }

        private TestAssemblyFinished Recount(ITestAssemblyFinished totals) =>
            new(
                totals.TestCases,
                totals.TestAssembly,
                totals.ExecutionTime,
                totals.TestsRun,
                totals.TestsFailed - skipped,
                totals.TestsSkipped + skipped
            );
    }
}
