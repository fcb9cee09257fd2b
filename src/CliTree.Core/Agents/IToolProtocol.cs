namespace CliTree.Agents;

/// <summary>The wire protocol. It lives in an assembly of its own, which loads only when a server starts.</summary>
internal interface IToolProtocol
{
    /// <summary>Answers one client until its input ends or the token is signalled, and then ends every call.</summary>
    Task Serve(ToolServer server, Stream input, Stream output, CancellationToken stop);
}
