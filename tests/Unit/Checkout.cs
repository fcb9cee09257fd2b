namespace CliTree.Tests;

/// <summary>The repository that the tests were built from.</summary>
public static class Checkout
{
    public static string PathOf(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(folder.FullName, "CliTree.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run outside their checkout.");
        }

        return Path.GetFullPath(relative, folder.FullName);
    }
}
