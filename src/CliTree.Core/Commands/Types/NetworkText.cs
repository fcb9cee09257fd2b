using System.Buffers.Binary;
using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace CliTree.Parsing;

/// <summary>Network values, read more strictly than .NET does: it takes <c>1</c> for an address and <c>/tmp</c> for a URI.</summary>
internal static class NetworkText
{
    public static int ParsePort(string text) =>
        ushort.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture) is > 0 and var port
            ? port
            : throw new OverflowException();

    public static IPAddress ParseAddress(string text) =>
        IPAddress.Parse(text) is var address
        && (address.AddressFamily == AddressFamily.InterNetworkV6 ? !text.Contains('[') : address.ToString() == text)
            ? address
            : throw new FormatException();

    public static IPAddress ParseMask(string text)
    {
        if (text.StartsWith('/'))
        {
            var length = byte.Parse(text.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture);
            var bytes = new byte[4];
            BinaryPrimitives.WriteUInt32BigEndian(
                bytes,
                length <= 32 ? (uint)(ulong.MaxValue << (32 - length)) : throw new OverflowException()
            );
            return new IPAddress(bytes);
        }

        var mask = ParseAddress(text);
        var bits = string.Concat(
            mask.GetAddressBytes().Select(part => part.ToString("b8", CultureInfo.InvariantCulture))
        );
        return bits.Contains("01", StringComparison.Ordinal) ? throw new FormatException() : mask;
    }

    public static PhysicalAddress ParseMac(string text) =>
        PhysicalAddress.Parse(text) is var address && address.GetAddressBytes().Length is 6 or 8 or 20
            ? address
            : throw new FormatException();

    public static Uri ParseUri(string text) =>
        new Uri(text, UriKind.Absolute) is var uri
        && text.StartsWith(uri.Scheme + ":", StringComparison.OrdinalIgnoreCase)
            ? uri
            : throw new FormatException();

    public static DnsEndPoint ParseHostPort(string text, int? defaultPort)
    {
        var colon = text.LastIndexOf(':');
        var hasPort = colon >= 0 && (text.StartsWith('[') ? text[colon - 1] == ']' : text.IndexOf(':') == colon);
        var host = hasPort ? text[..colon] : text;
        host =
            host is ['[', .. var inner, ']'] ? inner
            : host.Length == 0 && hasPort ? "localhost"
            : host;
        return Uri.CheckHostName(host) == UriHostNameType.Unknown
            ? throw new FormatException()
            : new DnsEndPoint(
                host,
                hasPort ? ParsePort(text[(colon + 1)..]) : defaultPort ?? throw new FormatException()
            );
    }

    public static string Format(DnsEndPoint end) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{(end.Host.Contains(':') ? $"[{end.Host}]" : end.Host)}:{end.Port}"
        );

    public static string Format(PhysicalAddress address) =>
        string.Join(':', address.GetAddressBytes().Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
}
