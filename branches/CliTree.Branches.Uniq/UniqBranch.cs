using System.Globalization;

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
                Random("uuid", "A version 4 UUID, 36 characters", _ => Guid.NewGuid().ToString()),
                Random("base32", "20 bytes as 32 digits and capitals", _ => SecureRandom.Text(Base32Letters, 32)) with
                {
                    Aliases = ["uid32"],
                },
                Random("hex", "Some bytes as twice as many hexadecimal digits", run =>
                    SecureRandom.Hex(2 * run.Get(Bytes))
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
}
