namespace CliTree.PowerShell.Session;

/// <summary>
/// Makes <c>Mock acme</c> work. Pester follows an alias, and hides the name of the command that it finds. Nothing calls
/// the entry script by its file's name, so scripts are told that it has the tree's. PowerShell itself is not.
/// </summary>
internal static class MockedName
{
    public static void Add(AliasInfo alias)
    {
        var getter = new Func<PSObject, PSObject?>(Resolved).Method;
        PSObject.AsPSObject(alias).Properties.Add(new PSCodeProperty(nameof(alias.ResolvedCommand), getter));
    }

    public static PSObject? Resolved(PSObject owner)
    {
        if (owner.BaseObject is not AliasInfo { ResolvedCommand: { } script } alias)
        {
            return null;
        }

        var named = PSObject.AsPSObject(script);
        named.Properties.Add(new PSNoteProperty(nameof(script.Name), alias.Name));
        return named;
    }
}
