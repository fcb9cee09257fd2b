using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Security.Cryptography;
using System.Text;
using CliTree.Branches.Keg;
using CliTree.Text;

namespace CliTree.Tests.Launcher;

/// <summary>What stands in for OpenSSL, which the native launcher cannot load.</summary>
public class OwnCryptographyTests
{
    // Every length up to four blocks, and so each way in which the padding can fall.
    private static IEnumerable<string> Texts()
    {
        var random = new Random(28);
        return Enumerable
            .Range(0, 260)
            .SelectMany(length =>
                (string[])
                    [
                        new string(random.GetItems<char>("abc012", length)),
                        new string(random.GetItems<char>("aé語", length)),
                    ]
            );
    }

    [Fact]
    public void Sha256_is_that_of_dotnet() =>
        Assert.All(Texts(), text => Assert.Equal(SHA256.HashData(Encoding.UTF8.GetBytes(text)), Sha256.Of(text)));

    [Fact]
    [SuppressMessage("Security", "CA5351", Justification = "It is the reference.")]
    public void Md5_is_that_of_dotnet()
    {
        var hexOf = typeof(KegBranch).Assembly.GetType("CliTree.Branches.Keg.Md5")!.GetMethod("HexOf")!;
        var own = hexOf.CreateDelegate<Func<ReadOnlySpan<byte>, string>>();

        Assert.All(Texts().Select(Encoding.UTF8.GetBytes), bytes =>
            Assert.Equal(Convert.ToHexStringLower(MD5.HashData(bytes)), own(bytes))
        );
    }

    [Fact]
    public void Random_letters_are_equally_likely()
    {
        // Taking bytes modulo 171 would make half of these twice as likely as the rest.
        var letters = string.Concat(Enumerable.Range(0, 171).Select(code => (char)code));

        var counts = SecureRandom.Text(letters, 171 * 2000).CountBy(letter => letter).ToList();

        Assert.Equal(171, counts.Count);
        Assert.All(counts, count => Assert.InRange(count.Value, 1600, 2400));
    }

    [Theory]
    [InlineData("CliTree.Core")]
    [InlineData("CliTree.Formats")]
    [InlineData("CliTree.Branches.Keg")]
    [InlineData("CliTree.Branches.Uniq")]
    public void The_launcher_names_no_cryptography_but_the_generator_of_other_systems(string assembly)
    {
        using var file = new PEReader(File.OpenRead(Assembly.Load(assembly).Location));
        var metadata = file.GetMetadataReader();

        var named = metadata
            .TypeReferences.Select(metadata.GetTypeReference)
            .Where(type => metadata.GetString(type.Namespace) == "System.Security.Cryptography")
            .Select(type => metadata.GetString(type.Name));

        Assert.Empty(named.Except([nameof(RandomNumberGenerator)]));
    }
}
