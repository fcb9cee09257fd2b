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
        Interpreters = ReadInterpreters(top);
        Separator = top.Text("separator");
        Sharing = ManifestSharing.Read(top);
    }

    public static IReadOnlyList<string> Keys { get; } =
    [
        "version",
        "config",
        "interpreters",
        "separator",
        "mcp",
        "projectCommands",
        "projectTasks",
        "sources",
        .. ManifestEntry.DescriptiveKeys,
        .. ManifestGroup.Keys,
    ];

    public string Path => top.Path;

    /// <summary>What runs the scripts of each extension, here and below. Null says that they are no commands.</summary>
    public IReadOnlyDictionary<string, Shebang?> Interpreters { get; }

    /// <summary>What splits file names into groups, here and below; null leaves that to the folder above.</summary>
    public string? Separator { get; }

    /// <summary>The commands that it brings from a project or from git; null for none.</summary>
    public ManifestSharing? Sharing { get; }

    /// <summary>Whether it says anything about the folder's files.</summary>
    public bool Amends => Mentioned.Count > 0;

    /// <summary>
    /// The names that it describes, hides or puts under a heading, and that are not its own commands.
    /// </summary>
    public IReadOnlyList<DataScalar> Mentioned => group.Mentioned;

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
    public Command Describe(Command folder) =>
        group.Describe(ManifestEntry.Describe(top, folder with { Mcp = top.Texts("mcp") }));

    /// <summary>A discovered command, with what the manifest says of it.</summary>
    public Command Amend(Command discovered) => group.Amend(discovered);

    private static Dictionary<string, Shebang?> ReadInterpreters(ManifestSection top)
    {
        var interpreters = new Dictionary<string, Shebang?>();
        if (top.Section("interpreters") is not { } section)
        {
            return interpreters;
        }

        foreach (var (key, value, _) in section.Entries)
        {
            var extension = "." + key.Text.TrimStart('*').TrimStart('.').ToLowerInvariant();
            if (extension.Length == 1 || !extension[1..].All(char.IsLetterOrDigit))
            {
                throw section.Fault(key.Text, $"'{key.Text}' in 'interpreters' must be an extension, such as .py.");
            }

            if (extension == ".ps1")
            {
                throw section.Fault(key.Text, "a .ps1 file runs in the session, and takes no interpreter.");
            }

            interpreters[extension] = value is DataScalar { Value: false } ? null : ReadInterpreter(section, key.Text);
        }

        return interpreters;
    }

    private static Shebang ReadInterpreter(ManifestSection section, string key)
    {
        var program = ManifestProgram.Read(section, key);
        return Discovery.Interpreters.Named([program.Path, .. program.Arguments]);
    }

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
