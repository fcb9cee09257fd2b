namespace CliTree.Processes;

/// <summary>
/// Finds a program that begins a session and then becomes another program, which so has no terminal and leads a
/// process group. .NET 8 has no way to ask for that.
/// </summary>
internal static class SessionStarter
{
    // With the block, exec never takes a lone word for a line of sh.
    private const string PerlScript =
        """POSIX::setsid(); exec { $ARGV[0] } @ARGV; print STDERR "$ARGV[0]: $!\n"; exit 126""";

    /// <summary>macOS has no setsid program, and comes with Perl. The variable stops it warning of a locale.</summary>
    public static FoundProgram Perl =>
        new("/usr/bin/perl", "-mPOSIX", "-e", PerlScript, "--") { Variables = [("PERL_BADLANG", "0")] };

    /// <summary>Null on Windows, where a hidden console serves, and on a system that has none of them.</summary>
    public static FoundProgram? Find()
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        FoundProgram[] known = [new("/usr/bin/setsid"), new("/bin/setsid"), Perl];
        return Array.Find(known, starter => File.Exists(starter.Path));
    }
}
