using System.Globalization;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Claims;
using System.Security.Principal;

namespace CliTree.Storage;

/// <summary>Who owns a file or folder, judged as git judges a repository's.</summary>
/// <param name="Id">The user's number, or on Windows the SID.</param>
/// <param name="IsCurrentUser">
/// Under <c>sudo</c>, that is root and also the user who called it. On Windows, an administrator owns what the
/// Administrators group owns, and everybody owns their home folder.
/// </param>
internal sealed partial record FileOwner(string Id, bool IsCurrentUser)
{
    private const uint Root = 0;

    /// <summary>A link has an owner of its own; ask <see cref="RealPaths"/> for its target.</summary>
    /// <returns>Null when the path is missing, or its owner cannot be read.</returns>
    public static FileOwner? Of(string path, Surroundings surroundings)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        return OperatingSystem.IsWindows() ? OnWindows(path, surroundings) : OnUnix(path, surroundings);
    }

    private static FileOwner? OnUnix(string path, Surroundings surroundings)
    {
        if (!UnixStatus.TryRead(path, out var status))
        {
            return null;
        }

        var id = status.Owner.ToString(CultureInfo.InvariantCulture);
        var user = EffectiveUser();
        var calledSudo = user == Root && surroundings.Variable("SUDO_UID") == id;
        return new FileOwner(id, status.Owner == user || calledSudo);
    }

    [SupportedOSPlatform("windows")]
    private static FileOwner? OnWindows(string path, Surroundings surroundings)
    {
        if (OwnerSid(path) is not { } owner)
        {
            return null;
        }

        using var user = WindowsIdentity.GetCurrent();
        var isHome = string.Equals(path, surroundings.Home, StringComparison.OrdinalIgnoreCase);
        var isAdministrators = owner.IsWellKnown(WellKnownSidType.BuiltinAdministratorsSid);
        return new FileOwner(owner.Value, owner == user.User || isHome || (isAdministrators && IsMember(user, owner)));
    }

    [SupportedOSPlatform("windows")]
    private static SecurityIdentifier? OwnerSid(string path)
    {
        try
        {
            FileSystemSecurity security = Directory.Exists(path)
                ? new DirectorySecurity(path, AccessControlSections.Owner)
                : new FileSecurity(path, AccessControlSections.Owner);
            return security.GetOwner(typeof(SecurityIdentifier)) as SecurityIdentifier;
        }
        catch (SystemException)
        {
            // Missing, denied, or on a file system without owners: each has an exception of its own.
            return null;
        }
    }

    // An administrator who has not elevated holds the group as "deny only".
    [SupportedOSPlatform("windows")]
    private static bool IsMember(WindowsIdentity user, SecurityIdentifier group) =>
        new WindowsPrincipal(user).IsInRole(group) || user.HasClaim(ClaimTypes.DenyOnlySid, group.Value);

    [LibraryImport("libc", EntryPoint = "geteuid")]
    private static partial uint EffectiveUser();
}
