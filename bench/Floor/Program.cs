using System.Runtime.InteropServices;

return Libc.Become(args[0], [.. args, null]);

internal static partial class Libc
{
    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Become(string path, [In] string?[] arguments);
}
