using System.Text;
using CliTree.Storage;

namespace CliTree.Help;

/// <summary>Tells when the letters of a script's help are a guess, because its file is in a legacy code page.</summary>
internal static class HeaderEncoding
{
    /// <summary>Null for help in ASCII, which every code page spells alike, and whose file is then not read.</summary>
    public static Problem? Check(CommandNode node)
    {
        var command = node.Command;
        if (command.Source is not { } path || command.Kind is CommandKind.Executable or CommandKind.Mounted)
        {
            return null;
        }

        string?[] texts =
        [
            command.Summary,
            command.Description,
            .. command.Options.Select(option => option.Summary),
            .. command.Arguments.Select(argument => argument.Summary),
        ];
        if (texts.All(text => Ascii.IsValid(text)))
        {
            return null;
        }

        try
        {
            TextFile.Read(path, node.TreeOptions.Limits.FileBytes);
            return null;
        }
        catch (CliTreeException failure) when (failure.Id == "InvalidEncoding")
        {
            var message = $"{failure.Message} Until then, its help may show the wrong letters.";
            return new Problem(Severity.Warning, failure.Id, path, message);
        }
        catch (CliTreeException)
        {
            // A folder has no header, and a file that cannot be read says so when it is run.
            return null;
        }
    }
}
