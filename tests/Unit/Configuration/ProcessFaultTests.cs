using CliTree.Configuration;

namespace CliTree.Tests.Configuration;

public class ProcessFaultTests : ConfiguredTree
{
    [Fact]
    public void A_writer_killed_at_a_hundred_random_moments_leaves_a_whole_file_and_no_lock()
    {
        // JSON spares each process the loading of a YAML parser; the write is the same.
        var path = Sandbox.Write(".config/acme/config.json", "{\n  // kept\n  \"value\": \"\",\n  \"last\": true\n}\n");
        var random = new Random(7);
        var heldTheLock = 0;
        for (var round = 0; round < 100; round++)
        {
            using var writer = WriterProcess.Start(Sandbox.Root, "forever");
            Thread.Sleep(random.Next(12));
            writer.Kill();
            writer.WaitForExit();

            Assert.Matches(
                "^{\n  // kept\n  \"value\": \"FILLER\\d+\",\n  \"last\": true\n}\n$",
                File.ReadAllText(path).Replace(WriterProcess.Filler, "FILLER")
            );
            heldTheLock += File.Exists(Sandbox.PathOf(".config/acme/.config.json.lock")) ? 1 : 0;
        }

        Config.Set("value", "done");
        Assert.Equal([path], Directory.GetFiles(Path.GetDirectoryName(path)!));
        Assert.True(heldTheLock > 0 || OperatingSystem.IsWindows(), "No kill fell within a write.");
    }

    [Fact]
    public void Eight_processes_writing_twenty_five_keys_each_lose_none()
    {
        var writers = Enumerable
            .Range(0, 8)
            .Select(number => WriterProcess.Start(Sandbox.Root, $"writer{number}"))
            .ToList();
        writers.ForEach(writer => writer.StandardInput.Close());
        writers.ForEach(writer => writer.WaitForExit());

        Assert.All(writers, writer => Assert.Equal(0, writer.ExitCode));
        Assert.Equal(
            (200, 200),
            (
                Config.Entries().Count(entry => entry.Layer == ConfigLayer.User),
                new Variables(Tree.Root(Surroundings)).Entries().Count
            )
        );
        writers.ForEach(writer => writer.Dispose());
    }
}
