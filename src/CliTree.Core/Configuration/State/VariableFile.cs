using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>The usual store: <c>acme/vars.properties</c> in the state folder.</summary>
/// <param name="path">
/// Null when the environment names no home; there is then nothing to read, and nowhere to write.
/// </param>
/// <param name="limits">Bounds on the file.</param>
internal sealed class VariableFile(string? path, Limits limits) : IVariableStore
{
    public string? Location => path;

    public string Path =>
        path ?? throw new CliTreeException("NoHome", "There is nowhere to keep variables: set HOME or XDG_STATE_HOME.");

    public static VariableFile Of(string tree, Surroundings surroundings, Limits limits) =>
        new(
            StandardFolders.State(surroundings) is { } state
                ? System.IO.Path.Join(state, tree, "vars.properties")
                : null,
            limits
        );

    public string Text() =>
        path is null || FileStamp.Of(path) is null or { Length: 0, IsFolder: false }
            ? ""
            : TextFile.Read(path, limits.FileBytes).Text;

    public IReadOnlyDictionary<string, string> Read() => new VariableText(Text(), path ?? "", limits).Values;

    public void Update(string key, Func<string?, string?> change) => AtomicFile.Update(Path, limits.FileBytes, old =>
        {
            var lines = new VariableText(old.Text, Path, limits);
            var value = change(lines.Values.GetValueOrDefault(key));
            var text = lines.With(key, value);
            if (new VariableText(text, Path, limits).Values.GetValueOrDefault(key) != value)
            {
                throw new CliTreeException("InvalidKey", $"{Path}: a variable named '{key}' would not read back.");
            }

            return text;
        });
}
