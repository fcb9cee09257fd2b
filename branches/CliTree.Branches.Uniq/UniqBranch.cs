using System.Globalization;
using System.Security.Cryptography;

namespace CliTree.Branches.Uniq;

/// <summary>
/// Identifiers: random ones from the cryptographic generator, and sortable ones from the clock, in UTC.
/// </summary>
public sealed class UniqBranch : ICommandBranch
{
    // The "extended hex" alphabet of RFC 4648. Each letter holds five bits, so 32 of them are 20 bytes.
    private const string Base32Letters = "0123456789ABCDEFGHIJKLMNOPQRSTUV";

    private static readonly Argument<int> Bytes = new(
        "[<bytes>]  How many random bytes [default: 18] [min: 1] [max: 1048576]"
    );
    private static readonly Argument<int> Later = new("[<seconds>]  Seconds to add");

    /// <inheritdoc/>
    public Command Create() =>
        new("uniq", "Make unique identifiers")
        {
            Commands =
            [
                Random("uuid", "A version 4 UUID, 36 characters", _ => Uuid()),
                Random("base32", "20 bytes as 32 digits and capitals", _ =>
                    RandomNumberGenerator.GetString(Base32Letters, 32)
                ) with
                {
                    Aliases = ["uid32"],
                },
                Random("hex", "Some bytes as twice as many hexadecimal digits", run =>
                    RandomNumberGenerator.GetHexString(2 * run.Get(Bytes), lowercase: true)
                ) with
                {
                    Aliases = ["randhex"],
                    Arguments = [Bytes],
                },
                Time("isosec", "This second, as 20060102150405", "yyyyMMddHHmmss"),
                Time("isosect", "This second, as 20060102T150405", "yyyyMMdd'T'HHmmss"),
                // .NET's clock counts in steps of 100 nanoseconds.
                Time("isonan", "This moment, as 20060102150405123456700", "yyyyMMddHHmmssfffffff'00'"),
                Time("isodate", "This second, as 2006-01-02T15:04:05Z", "yyyy-MM-dd'T'HH:mm:ss'Z'"),
                new("second", "The seconds since 1970")
                {
                    Aliases = ["epoch"],
                    Tags = ["Time in UTC"],
                    Arguments = [Later],
                    Action = run =>
                        run.Write(
                            (Now(run).ToUnixTimeSeconds() + run.Get(Later)).ToString(CultureInfo.InvariantCulture)
                        ),
                },
            ],
        };

    private static Command Random(string name, string summary, Func<CommandContext, string> make) =>
        new(name, summary) { Tags = ["Random"], Action = run => run.Write(make(run)) };

    private static Command Time(string name, string summary, string format) =>
        new(name, summary)
        {
            Tags = ["Time in UTC"],
            Action = run => run.Write(Now(run).ToString(format, CultureInfo.InvariantCulture)),
        };

    private static DateTimeOffset Now(CommandContext run) => run.Surroundings.Clock.GetUtcNow();

    private static string Uuid()
    {
        var bytes = RandomNumberGenerator.GetBytes(16);

        // RFC 9562 fixes four bits for the version and two for the variant.
        bytes[6] = (byte)((bytes[6] & 0x0F) | 0x40);
        bytes[8] = (byte)((bytes[8] & 0x3F) | 0x80);
        return new Guid(bytes, bigEndian: true).ToString();
    }
}
