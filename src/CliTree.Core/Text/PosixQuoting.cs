namespace CliTree.Text;

/// <summary>Writes a word so that a POSIX shell reads it back unchanged.</summary>
internal static class PosixQuoting
{
    public static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:=,+@%".Contains(letter))
            ? word
            : "'" + word.Replace("'", @"'\''", StringComparison.Ordinal) + "'";
}
