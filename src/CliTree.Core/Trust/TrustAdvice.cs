using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Trust;

/// <summary>What a message tells the user to type in order to trust a project.</summary>
internal static class TrustAdvice
{
    /// <summary>A line such as <c>acme trust</c>, or the cmdlet for a tree without that command.</summary>
    /// <param name="root">The tree's root.</param>
    /// <param name="folder">The folder that holds <c>.acme/</c>. It is spelled out unless it is the nearest.</param>
    public static string LineFor(CommandNode root, string folder)
    {
        var tree = root.TreeName;
        var surroundings = root.Inquiry.Surroundings;
        var line = root.Find("trust") is { IsBuiltIn: true } ? $"{tree} trust" : $"Approve-CliTreeProject {tree}";
        var nearest = TrustStore.Of(root.Inquiry).NearestFolder;
        if (nearest == folder || (nearest is not null && RealPaths.Of(nearest) == RealPaths.Of(folder)))
        {
            return line;
        }

        return $"{line} {Spelled(folder, surroundings)}";
    }

    // The way up is made of dots alone, so it reads the same in every shell, whatever the folders are called.
    private static string Spelled(string folder, Surroundings surroundings)
    {
        var relative = Path.GetRelativePath(surroundings.CurrentDirectory, folder).Replace('\\', '/');
        if (relative.Split('/').All(part => part == ".."))
        {
            return relative;
        }

        var isPlain = folder.All(letter => char.IsLetterOrDigit(letter) || "-_./\\: ".Contains(letter));
        return isPlain ? TerminalText.Line($"'{folder}'") : "<its folder>";
    }
}
