using CliTree.Discovery;

namespace CliTree.Sharing;

/// <summary>
/// In an untrusted project, takes a link or a <c>.ps1</c> file for a command without opening it: a link may lead to a
/// device or to the whole disk, and a <c>.ps1</c> is the host's to read.
/// </summary>
internal sealed class NameOnlyContract : ICommandContract
{
    public string Name => "name";

    public Command? Recognize(FoundFile file)
    {
        if (file.IsFolder && file.Name.StartsWith('_'))
        {
            return Contracts.Ignore;
        }

        var isLink = file.Stamp.RealPath != file.Path;
        var isPowerShell = !file.IsFolder && file.Extension == ".ps1";
        return isLink || isPowerShell ? new Command(file.Stem) { Kind = CommandKind.Untrusted } : null;
    }
}
