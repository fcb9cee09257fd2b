using System.Security.Cryptography;
using CliTree;

namespace Toolbox;

/// <summary>
/// A tree in C#. It needs no PowerShell; to mount it there: <c>Register-CliTree box -Root (Get-CliTreeBranch -Path
/// Toolbox.dll)</c>.
/// </summary>
public sealed class ToolboxBranch : ICommandBranch
{
    private static readonly Option<Algorithm> Using = new("-a, --algorithm  Which hash to compute [default: Sha256]");
    private static readonly Argument<FileInfo> Files = new("<file>...  The files, or else those piped in [input]");
    private static readonly Argument<TimeSpan> Wait = new("<wait>  How long from now, such as 1h30m [min: 0s]");

    private enum Algorithm
    {
        Sha256,
        Sha512,
    }

    public Command Create() =>
        new("toolbox", "Small everyday tools")
        {
            Version = "1.0",
            Commands =
            [
                new("hash", "Compute the checksums of files")
                {
                    Options = [Using],
                    Arguments = [Files],
                    Action = Hash,
                },
                new("in", "Tell what time it will be")
                {
                    Arguments = [Wait],
                    Action = context => context.Write(context.Surroundings.Clock.GetUtcNow() + context.Get(Wait)),
                },
            ],
        };

    private static void Hash(CommandContext context)
    {
        var algorithm = context.Get(Using);
        context.WriteAll(context.GetAll(Files).Select(file => ChecksumOf(file, algorithm)));
    }

    private static Checksum ChecksumOf(FileInfo file, Algorithm algorithm)
    {
        if (!file.Exists)
        {
            throw new CliTreeException("FileNotFound", $"There is no file '{file}'.") { ExitCode = 66 };
        }

        using var content = file.OpenRead();
        var hash = algorithm == Algorithm.Sha256 ? SHA256.HashData(content) : SHA512.HashData(content);
        return new Checksum(file.Name, Convert.ToHexString(hash));
    }
}

public sealed record Checksum(string Name, string Hash);
