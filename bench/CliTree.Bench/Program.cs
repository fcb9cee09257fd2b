// Parses one line in the same tree of 1,000 commands with CliTree and with System.CommandLine, in turn, and prints
// each median in milliseconds. The rounds are many, so that the median comes after .NET has optimised both.
using System.Diagnostics;
using System.Globalization;
using CliTree;
using Theirs = System.CommandLine;

const int Groups = 20,
    PerGroup = 50,
    Rounds = 301,
    Calls = 2000;
string[] line = ["group7", "task31", "--env", "prod", "--port", "8080", "-f", "--tag", "a", "--tag", "b", "web"];

var port = new Option<int>("--port <int>");
var tree = new CommandTree(
    new Command("acme")
    {
        Commands =
        [
            .. Enumerable
                .Range(0, Groups)
                .Select(group => new Command($"group{group}")
                {
                    Commands = [.. Enumerable.Range(0, PerGroup).Select(OurTask)],
                }),
        ],
    }
);
var surroundings = Surroundings.OfProcess();

var theirPort = new Theirs.Option<int>("--port");
var root = new Theirs.RootCommand();
for (var group = 0; group < Groups; group++)
{
    root.Add(new Theirs.Command($"group{group}"));
    Enumerable.Range(0, PerGroup).Select(TheirTask).ToList().ForEach(root.Subcommands[^1].Add);
}

Func<int>[] parsers =
[
    () => tree.Resolve(line.Select(word => new Word(word)), surroundings).Get(port),
    () => root.Parse(line) is { Errors.Count: 0 } result ? result.GetValue(theirPort) : 0,
];
List<double>[] times =
[
    [],
    [],
];
for (var turn = 0; turn < Rounds * 2; turn++)
{
    var started = Stopwatch.GetTimestamp();
    for (var call = 0; call < Calls; call++)
    {
        if (parsers[turn % 2]() != 8080)
        {
            throw new InvalidOperationException("The line was not parsed.");
        }
    }

    times[turn % 2].Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds / Calls);
}

foreach (var taken in times)
{
    Console.WriteLine(taken.Order().ElementAt(Rounds / 2).ToString(CultureInfo.InvariantCulture));
}

Command OurTask(int number) =>
    new($"task{number}")
    {
        Options = [new("-e, --env <dev|staging|prod>"), port, new("-f, --force"), new("--tag <string>...")],
        Arguments = [new("<service>")],
        Action = _ => { },
    };

Theirs.Command TheirTask(int number)
{
    var environment = new Theirs.Option<string>("--env", "-e");
    environment.AcceptOnlyFromAmong("dev", "staging", "prod");
    var task = new Theirs.Command($"task{number}")
    {
        environment,
        theirPort,
        new Theirs.Option<bool>("--force", "-f"),
        new Theirs.Option<string[]>("--tag"),
        new Theirs.Argument<string>("service"),
    };
    task.SetAction(_ => { });
    return task;
}
