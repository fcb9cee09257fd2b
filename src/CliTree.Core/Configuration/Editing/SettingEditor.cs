using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Changes a key where the file has it, whether it is nested there or spelled with dots.</summary>
internal sealed class SettingEditor(DeclaredKeys declared, string path, Limits limits)
{
    public string Set(string text, KeyPath key, object? value)
    {
        var dotted = DottedIn(text, key);
        var inside = dotted.FindAll(found => IsInside(found, key));
        if (value is not DataRecord && inside.Find(found => !found.IsHidden) is { } lost)
        {
            throw new CliTreeException(
                "EditRefused",
                $"{path}:{lost.Line}: {key} was not changed: it is a section, and its keys would be lost. "
                    + "Unset it first."
            );
        }

        text = Without(text, inside.Select(found => found.Written));
        var holder = dotted.FindLast(found => !found.IsHidden && key.StartsWith(found.Meant));
        return new DocumentEditor(text, path, limits).Set(holder is null ? key : AsWritten(key, holder), value);
    }

    /// <summary>Removes every spelling, so that no hidden one takes over.</summary>
    public string Remove(string text, KeyPath key)
    {
        var dotted = DottedIn(text, key);
        var inside = dotted.Where(found => IsInside(found, key)).Select(found => found.Written);
        var holding = dotted.Where(found => key.StartsWith(found.Meant)).Select(found => AsWritten(key, found));
        return Without(text, inside.Concat(holding).Append(key).DistinctBy(spelling => spelling.ToString()));
    }

    private static bool IsInside(DottedKey found, KeyPath key) =>
        found.Meant.StartsWith(key) && !key.StartsWith(found.Meant);

    private static KeyPath AsWritten(KeyPath key, DottedKey holder) =>
        holder.Written.Then(new KeyPath(key.Steps[holder.Meant.Steps.Length..]));

    private List<DottedKey> DottedIn(string text, KeyPath key) =>
        new DottedKeys(ConfigFormats.Of(path).Parse(text, path, limits), declared, key).Found;

    private string Without(string text, IEnumerable<KeyPath> keys) =>
        keys.Aggregate(text, (rest, key) => new DocumentEditor(rest, path, limits).Remove(key));
}
