using System.Management.Automation;
using System.Management.Automation.Runspaces;
using CliTree.PowerShell;
using CliTree.PowerShell.Cmdlets;
using Shell = System.Management.Automation.PowerShell;

namespace CliTree.Tests.Cmdlets;

/// <summary>The cmdlets as a program that embeds PowerShell uses them: objects in, objects out, and no script text.</summary>
public sealed class HostedCmdletTests : IDisposable
{
    private static readonly string[] UserFolders = ["XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME"];

    private readonly Sandbox sandbox = new();
    private readonly Runspace runspace = Open();
    private readonly string?[] before = Array.ConvertAll(UserFolders, Environment.GetEnvironmentVariable);

    public HostedCmdletTests()
    {
        Array.ForEach(UserFolders, name => Environment.SetEnvironmentVariable(name, sandbox.PathOf(name)));
        sandbox.Write(
            "tools/double.ps1",
            "# SUMMARY: Double a number\nparam([Parameter(ValueFromPipeline)] [int] $Number) process { $Number * 2 }"
        );
        sandbox.Write("tools/forever.ps1", "'started'; while ($true) { [Threading.Thread]::Sleep(10) }");
        Invoke("Register-CliTree", "acme", sandbox.PathOf("tools"));
    }

    public void Dispose()
    {
        runspace.Dispose();
        foreach (var (name, value) in UserFolders.Zip(before))
        {
            Environment.SetEnvironmentVariable(name, value);
        }

        sandbox.Dispose();
    }

    [Fact]
    public void Commands_come_back_as_typed_entries()
    {
        var entry = Assert.IsType<CommandEntry>(Assert.Single(Invoke("Get-CliTreeCommand", "acme", "dou*")));

        Assert.Equal("Double a number", entry.Summary);
    }

    [Fact]
    public void The_program_s_objects_stream_through_a_script()
    {
        using var shell = Line("Invoke-CliTreeCommand", "acme", "double");

        var doubled = shell.Invoke(new[] { 1, 2, 3 }).Select(result => result.BaseObject);

        Assert.Equal([2, 4, 6], doubled);
        Assert.False(shell.HadErrors);
    }

    [Fact]
    public void A_command_written_in_the_program_can_be_mounted()
    {
        var greet = Lines.Leaf("greet", "<name>");
        using var register = Line("Register-CliTree", "box").AddParameter("Command", greet);
        register.Invoke();

        Assert.Equal(["greet: | world"], Invoke("Invoke-CliTreeCommand", "box", "greet", "world"));
    }

    [Fact]
    public void A_failure_is_an_error_record_with_its_exit_code()
    {
        using var shell = Line("Invoke-CliTreeCommand", "acme", "dooble");

        Assert.Empty(shell.Invoke());

        var failure = Assert.IsType<CliTreeException>(Assert.Single(shell.Streams.Error).Exception);
        Assert.Contains("'acme double'", failure.Message, StringComparison.Ordinal);
        Assert.Equal(81, runspace.SessionStateProxy.GetVariable("LASTEXITCODE"));
    }

    [Fact]
    public void Stopping_the_pipeline_stops_the_script_and_leaves_the_runspace_usable()
    {
        using var shell = Line("Invoke-CliTreeCommand", "acme", "forever");
        using var output = new PSDataCollection<PSObject>();
        shell.BeginInvoke<PSObject, PSObject>(null, output);
        Assert.True(SpinWait.SpinUntil(() => output.Count > 0, TimeSpan.FromSeconds(60)));

        shell.Stop();

        Assert.Equal(PSInvocationState.Stopped, shell.InvocationStateInfo.State);
        Assert.Equal([8], Invoke("Invoke-CliTreeCommand", "acme", "double", 4));
    }

    [Fact]
    public void Each_runspace_has_its_own_trees()
    {
        using var other = Open();
        using var shell = Shell.Create(other).AddCommand("Get-CliTree");

        Assert.Empty(shell.Invoke());
        Assert.Single(Invoke("Get-CliTree"));
    }

    [Fact]
    public void Configuration_is_written_and_read_as_objects()
    {
        Invoke("Set-CliTreeConfig", "acme", "double.number", 21);

        Assert.Equal([42], Invoke("Invoke-CliTreeCommand", "acme", "double"));
    }

    private static Runspace Open()
    {
        var state = InitialSessionState.CreateDefault2();
        state.ImportPSModule(typeof(RegisterCliTreeCommand).Assembly.Location);
        if (OperatingSystem.IsWindows())
        {
            state.ExecutionPolicy = Microsoft.PowerShell.ExecutionPolicy.RemoteSigned;
        }

        var opened = RunspaceFactory.CreateRunspace(state);
        opened.Open();
        return opened;
    }

    private Shell Line(string cmdlet, params object[] arguments)
    {
        var shell = Shell.Create(runspace).AddCommand(cmdlet);
        Array.ForEach(arguments, argument => shell.AddArgument(argument));
        return shell;
    }

    private List<object> Invoke(string cmdlet, params object[] arguments)
    {
        using var shell = Line(cmdlet, arguments);
        var results = shell.Invoke().Select(result => result.BaseObject).ToList();
        Assert.Empty(shell.Streams.Error);
        return results;
    }
}
