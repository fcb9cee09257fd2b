using System.Diagnostics;

namespace CliTree.Tests.Execution;

public sealed class TerminalHostTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Every_byte_passes_into_a_script_and_out_again()
    {
        sandbox.Script("copy", "cat; exit 3");
        var bytes = Enumerable.Range(0, 256).Select(value => (byte)value).ToArray();
        using var program = TestProgram.Start(TestProgram.RunTree, sandbox.Root, "copy");

        program.StandardInput.BaseStream.Write(bytes);
        program.StandardInput.Close();
        using var output = new MemoryStream();
        program.StandardOutput.BaseStream.CopyTo(output);
        program.WaitForExit();

        Assert.Equal(bytes, output.ToArray());
        Assert.Equal(3, program.ExitCode);
    }

    [Fact]
    public void A_signal_to_the_host_is_the_script_s_to_act_on()
    {
        // The script pauses first, so that the host has surely begun to wait for it.
        sandbox.Script("wait", "trap 'exit 7' TERM; sleep 1; echo ready; for i in $(seq 600); do sleep 0.1; done");
        using var program = TestProgram.Start(TestProgram.RunTree, sandbox.Root, "wait");
        Assert.Equal("ready", program.StandardOutput.ReadLine());

        using var kill = Process.Start("/bin/sh", ["-c", $"kill -TERM {program.Id}"]);
        program.WaitForExit();

        Assert.Equal(7, program.ExitCode);
    }
}
