using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// Makes the command of one entry of a folder, by the tree's contracts. A fault costs only that entry.
/// </summary>
internal sealed class FileRecognizer(FolderSource folder)
{
    public Command? Recognize(string path, string fileName, FileStamp? stamp)
    {
        if (stamp is null)
        {
            return BrokenLink(path, fileName);
        }

        var file = new FoundFile(path, fileName, stamp.Value, folder);
        try
        {
            if (AskContracts(file) is not { } command)
            {
                return null;
            }

            return folder.Amend(command.Source is null ? command with { Source = path } : command);
        }
        catch (UnauthorizedAccessException) when (file.IsExecutable)
        {
            // A binary needs no read permission to run.
            return new Command(file.Name)
            {
                Kind = CommandKind.Executable,
                Source = path,
                Program = new ExternalProgram(path),
            };
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var id = failure is IOException or UnauthorizedAccessException ? "FileUnreadable" : "ContractFailed";
            return FolderSource.Broken(
                file.Stem,
                Problem.CannotRun(id, path, $"could not be read as a command: {failure.Message}")
            );
        }
    }

    private Command? AskContracts(FoundFile file)
    {
        Command? lastResort = null;
        foreach (var contract in folder.Options.Contracts)
        {
            var command = contract.Recognize(file);
            if (command is { GivesWay: true })
            {
                lastResort ??= command;
            }
            else if (command is not null)
            {
                return command.Equals(Contracts.Ignore) ? null : command;
            }
        }

        return lastResort;
    }

    private static Command? BrokenLink(string path, string fileName)
    {
        if (new FileInfo(path).LinkTarget is not { } target)
        {
            return null;
        }

        var cause = $"is a broken link: '{target}' {WhyBroken(path)}. Repair or remove the link.";
        return FolderSource.Broken(FoundFile.StemOf(fileName), Problem.CannotRun("BrokenLink", path, cause));
    }

    private static string WhyBroken(string link)
    {
        try
        {
            _ = RealPaths.Of(link);
            return "does not exist";
        }
        catch (IOException)
        {
            return "leads back to it in a circular chain of links";
        }
    }
}
