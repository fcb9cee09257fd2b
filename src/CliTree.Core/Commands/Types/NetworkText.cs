using System.Buffers.Binary;
using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace CliTree.Parsing;

/// <summary>
/// Network values, read more strictly than .NET does: it takes <c>1</c> for an address and <c>/tmp</c> for a URI.
/// </summary>
internal static class NetworkText
{
    public static int ParsePort(string text)
    {
        var port = ushort.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);
        Require(port > 0);
        return port;
    }

    public static IPAddress ParseAddress(string text)
    {
        var address = IPAddress.Parse(text);
        Require(
            address.AddressFamily == AddressFamily.InterNetworkV6 ? !text.Contains('[') : address.ToString() == text
        );
        return address;
    }

    public static IPAddress ParseMask(string text)
    {
        if (text.StartsWith('/'))
        {
            var length = byte.Parse(text.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture);
            Require(length <= 32);
            var bytes = new byte[4];
            BinaryPrimitives.WriteUInt32BigEndian(bytes, (uint)(ulong.MaxValue << (32 - length)));
            return new IPAddress(bytes);
        }

        var mask = ParseAddress(text);
        var bits = string.Concat(
            mask.GetAddressBytes().Select(part => part.ToString("b8", CultureInfo.InvariantCulture))
        );
        Require(!bits.Contains("01", StringComparison.Ordinal));
        return mask;
    }

    public static PhysicalAddress ParseMac(string text)
    {
        var address = PhysicalAddress.Parse(text);
        Require(address.GetAddressBytes().Length is 6 or 8 or 20);
        return address;
    }

    public static Uri ParseUri(string text)
    {
        var uri = new Uri(text, UriKind.Absolute);
        Require(text.StartsWith(uri.Scheme + ":", StringComparison.OrdinalIgnoreCase));
        return uri;
    }

    public static DnsEndPoint ParseHostPort(string text, int? defaultPort)
    {
        var colon = text.LastIndexOf(':');
        var hasPort = colon >= 0 && (text.StartsWith('[') ? text[colon - 1] == ']' : text.IndexOf(':') == colon);
        var written = hasPort ? text[..colon] : text;
        var host = written switch
        {
            ['[', .. var inner, ']'] => inner,
            "" when hasPort => "localhost",
            _ => written,
        };
        Require(Uri.CheckHostName(host) != UriHostNameType.Unknown);
        var port = hasPort ? ParsePort(text[(colon + 1)..]) : defaultPort;
        return new DnsEndPoint(host, port ?? throw new FormatException());
    }

    public static string Format(DnsEndPoint end) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{(end.Host.Contains(':') ? $"[{end.Host}]" : end.Host)}:{end.Port}"
        );

    public static string Format(PhysicalAddress address) =>
        string.Join(':', address.GetAddressBytes().Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));

    private static void Require(bool isValid)
    {
        if (!isValid)
        {
            throw new FormatException();
        }
    }
}
