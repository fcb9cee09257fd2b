using CliTree.Tests.Platforms;
using CsCheck;

namespace CliTree.Tests;

/// <summary>Checks a property on the same cases in every run; CsCheck's own seed fixes only the first. CsCheck_Iter asks for more.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, Action<T> property, Func<T, string>? print = null) =>
        Check(cases, 1500, property, print);

    public static void Check<T>(Gen<T> cases, int count, Action<T> property, Func<T, string>? print = null)
    {
        var random = new PCG(stream: 1, seed: 20260101);
        for (var i = 0; i < Math.Max(CsCheck.Check.Iter, count); i++)
        {
            var sample = cases.Generate(random, null, out _);
            var failure = Record.Exception(() => property(sample));
            if (failure is UnfitSystemException)
            {
                throw failure;
            }

            if (failure is not null)
            {
                Assert.Fail($"Case {i}: {print?.Invoke(sample) ?? CsCheck.Check.Print(sample)}\n{failure}");
            }
        }
    }
}
