using System.IO.Enumeration;
using System.Reflection;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Xunit.Sdk;

[assembly: CliTree.Tests.Platforms.PlatformRules]

namespace CliTree.Tests.Platforms;

/// <summary>Skips a test that its attributes, or tests/platforms.json, keep from this system.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class PlatformRulesAttribute : BeforeAfterTestAttribute
{
    private static readonly JsonNode Listed = JsonNode.Parse(
        File.ReadAllText(Checkout.PathOf("tests/platforms.json"))
    )!;

    /// <summary>This system's names in tests/platforms.json.</summary>
    private static string[] Systems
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
        if (ReasonToSkip(methodUnderTest, Systems, Listed["skip"]!) is { } reason)
        {
            throw new UnfitSystemException(reason);
        }
    }

    internal static string? ReasonToSkip(MethodInfo test, string[] systems, JsonNode skips)
    {
        var suite = test.ReflectedType!;
        Attribute[] marks = [.. test.GetCustomAttributes(), .. suite.GetCustomAttributes()];
        bool IsHere(string platform) => systems.Contains(platform, StringComparer.OrdinalIgnoreCase);

        if (marks.OfType<UnsupportedOSPlatformAttribute>().FirstOrDefault(mark => IsHere(mark.PlatformName)) is { } ban)
        {
            return $"it uses what {ban.PlatformName} lacks";
        }

        var only = marks.OfType<SupportedOSPlatformAttribute>().Select(mark => mark.PlatformName).ToList();
        if (only.Count > 0 && !only.Any(IsHere))
        {
            return $"it is written for {string.Join(" and ", only)}";
        }

        bool Names(JsonNode? pattern) =>
            FileSystemName.MatchesSimpleExpression((string)pattern!, $"{suite.Name}.{test.Name}", ignoreCase: false);
        return systems
            .SelectMany(system => skips[system]?.AsObject() ?? [])
            .FirstOrDefault(reason => reason.Value!.AsArray().Any(Names))
            .Key;
    }
}
