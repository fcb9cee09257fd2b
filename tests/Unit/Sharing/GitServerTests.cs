using System.Net;
using System.Net.Sockets;
using System.Text;

namespace CliTree.Tests.Sharing;

/// <summary>
/// A repository behind a password, on a plain web server of the test's own. It cannot do shallow fetches.
/// </summary>
public sealed class GitServerTests : SharingTest
{
    [Theory]
    [InlineData("include")]
    [InlineData("includeIf \"hasconfig:remote.*.url:http://127.0.0.1:*\"")]
    public void The_users_credential_helper_is_asked_and_a_plain_server_will_do(string inclusion)
    {
        var origin = new Repository(Box);
        origin.Publish("deploy", "one");
        origin.Git("update-server-info");
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        _ = Task.Run(() => Serve(server, Path.Join(origin.Path, ".git")));
        Box.Write("tools/clitree.yaml", $"sources: [git: 'http://{server.LocalEndpoint}']");
        SetVariable("GIT_TERMINAL_PROMPT", "0");
        AssertHas("could not read Username", Refuse("deploy"));

        var helper = Box.Script("helper", "echo username=me; echo password=s3cret");
        Box.Write("work.gitconfig", $"[credential]\nhelper = {helper}\n");
        Box.Write(".gitconfig", $"[{inclusion}]\npath = work.gitconfig\n");

        Assert.Equal("one", Say("deploy"));
    }

    private static async Task Serve(TcpListener server, string folder)
    {
        var password = "Authorization: Basic " + Convert.ToBase64String("me:s3cret"u8);
        while (true)
        {
            using var client = await server.AcceptTcpClientAsync();
            using var reader = new StreamReader(client.GetStream());
            var request = new List<string>();
            while (await reader.ReadLineAsync() is { Length: > 0 } line)
            {
                request.Add(line);
            }

            var file = folder + request[0].Split(' ', '?')[1];
            var (status, body) = request.Contains(password) ? Answer(file) : ("401 No\r\nWWW-Authenticate: Basic", []);
            var head = $"HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: {body.Length}\r\n\r\n";
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(head).Concat(body).ToArray());
        }
    }

    private static (string Status, byte[] Body) Answer(string file) =>
        File.Exists(file) ? ("200 OK", File.ReadAllBytes(file)) : ("404 Not Found", []);
}
