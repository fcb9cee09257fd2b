namespace CliTree.PowerShell.Engine;

/// <summary>PowerShell's wildcards, as its own cmdlets match names with them.</summary>
internal static class Wildcards
{
    public static bool Matches(string pattern, string name) =>
        WildcardPattern.Get(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant).IsMatch(name);

    /// <summary>Brackets are no wildcards in a key, where they choose an item of a list.</summary>
    public static bool AreInKey(string key) => key.AsSpan().ContainsAny('*', '?');

    /// <summary>Whether the pattern matches the key, or a section that holds it.</summary>
    public static bool MatchesKey(string pattern, string key)
    {
        var plain = pattern.TrimStart('.').Replace("[", "`[", StringComparison.Ordinal);
        return Matches(plain, key) || Matches(plain + ".*", key);
    }
}
