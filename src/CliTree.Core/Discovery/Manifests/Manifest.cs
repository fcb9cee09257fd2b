using System.Globalization;
using CliTree.Data;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>A folder's <c>clitree.yaml</c>. It is read whole, so that any mistake shows at once.</summary>
internal sealed class Manifest
{
    public const int Version = 1;

    private readonly ManifestSection top;
    private readonly ManifestGroup group;

    private Manifest(ManifestSection top, TreeOptions options)
    {
        this.top = top;
        group = new ManifestGroup(top, options);
    }

    public static IReadOnlyList<string> Keys { get; } =
    ["version", "config", .. ManifestEntry.DescriptiveKeys, .. ManifestGroup.Keys];

    public string Path => top.Path;

    /// <summary>Whether it says anything about the folder's files.</summary>
    public bool Amends => Mentioned.Count > 0;

    /// <summary>
    /// The names that it describes, hides or puts under a heading, and that are not its own commands.
    /// </summary>
    public IReadOnlyList<(string Name, int Line)> Mentioned => group.Mentioned;

    /// <exception cref="CliTreeException">The file is not a manifest of a known version.</exception>
    public static Manifest Load(string path, TreeOptions options)
    {
        var documents = YamlText.Parse(TextFile.Read(path, options.Limits.FileBytes).Text, path, options.Limits);
        if (documents.Count > 1)
        {
            throw ManifestSection.Fault(path, documents[1], "a manifest is one document; remove the '---'.");
        }

        // The version comes first: a newer format's keys are no mistakes.
        var top = new ManifestSection(documents.Count > 0 ? documents[0] : new DataMap([]), path, "a manifest");
        CheckVersion(top);
        return new Manifest(top.Allowing(Keys), options);
    }

    /// <summary>The folder's group, with what the manifest says of it and adds to it.</summary>
    public Command Describe(Command folder) => group.Describe(ManifestEntry.Describe(top, folder));

    /// <summary>A discovered command, with what the manifest says of it.</summary>
    public Command Amend(Command discovered) => group.Amend(discovered);

    private static void CheckVersion(ManifestSection top)
    {
        var given = top["version"];
        if (given is null or DataScalar { Text: "1" })
        {
            return;
        }

        if (long.TryParse((given as DataScalar)?.Text, CultureInfo.InvariantCulture, out var newer) && newer > Version)
        {
            throw new CliTreeException(
                "ManifestTooNew",
                $"{top.Path}:{given.Line}: this manifest is version {newer}, newer than version {Version}, "
                    + "which this CliTree reads. Upgrade CliTree."
            );
        }

        throw top.Fault(
            "version",
            $"'version' is the version of the manifest format, and must be {Version}. Your own goes in 'release'."
        );
    }
}
