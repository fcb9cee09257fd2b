using System.Reflection;
using System.Runtime.Versioning;
using Xunit.Sdk;

[assembly: CliTree.Tests.Platforms.PlatformRules]

namespace CliTree.Tests.Platforms;

/// <summary>
/// Skips a test that its tags keep from this system. The tags are .NET's own <c>[SupportedOSPlatform]</c> and
/// <c>[UnsupportedOSPlatform]</c>, on the test or its class, with "wine" as one more platform.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class PlatformRulesAttribute : BeforeAfterTestAttribute
{
    internal static string[] Systems
    {
        get
        {
            if (!OperatingSystem.IsWindows())
            {
                return [OperatingSystem.IsMacOS() ? "macos" : "linux"];
            }

            return Environment.GetEnvironmentVariable("WINEPREFIX") is null ? ["windows"] : ["windows", "wine"];
        }
    }

    public override void Before(MethodInfo methodUnderTest)
    {
        if (ReasonToSkip(methodUnderTest, Systems) is { } reason)
        {
            throw new UnfitSystemException(reason);
        }
    }

    internal static string? ReasonToSkip(MethodInfo test, string[] systems)
    {
        Attribute[] marks = [.. test.GetCustomAttributes(), .. test.ReflectedType!.GetCustomAttributes()];
        bool IsHere(string platform) => systems.Contains(platform, StringComparer.OrdinalIgnoreCase);

        if (marks.OfType<UnsupportedOSPlatformAttribute>().FirstOrDefault(mark => IsHere(mark.PlatformName)) is { } ban)
        {
            return ban.Message ?? $"it uses what {ban.PlatformName} lacks";
        }

        var only = marks.OfType<SupportedOSPlatformAttribute>().Select(mark => mark.PlatformName).ToList();
        return only.Count > 0 && !only.Any(IsHere) ? $"it is written for {string.Join(" and ", only)}" : null;
    }
}
