using System.Collections;
using System.Reflection;
using CliTree.Completion;
using CliTree.Discovery;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.Storage;

namespace CliTree.Tests.Launcher;

public class CommandFieldsTests
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    // A command with one of these is never kept, or gets it from its file, its manifest or its group when it is needed.
    private static readonly string[] LeftOut =
    [
        "Action",
        "AddVariables",
        "ReadSynopsis",
        "After",
        "AnswersHelp",
        "OutputType",
        "Before",
        "Commands",
        "Config",
        "Default",
        "DefaultForNumbers",
        "Describe",
        "Environments",
        "Expansion",
        "FindHome",
        "HostTarget",
        "Initialize",
        "KeepsOptions",
        "List",
        "Mcp",
        "MenuWhenBare",
        "Placeholders",
        "Program",
        "Project",
        "Settings",
        "ShortcutList",
        "Shortcuts",
        "Sources",
        "Variables",
    ];

    [Fact]
    public void Every_property_of_a_command_is_kept_or_known_to_be_left_out() =>
        AssertKept(() => new Command("x"), command => command, LeftOut);

    [Fact]
    public void Every_property_of_an_option_is_kept() =>
        AssertKept(() => new Option("--size <string>"), option => new Command("x") { Options = [option] }, "Check");

    [Fact]
    public void Every_property_of_an_argument_is_kept() =>
        AssertKept(
            () => new Argument("[<word>...]"),
            argument => new Command("x") { Arguments = [argument] },
            "Check",
            "Leading"
        );

    [Fact]
    public void Every_property_of_a_fixed_answer_is_kept() =>
        AssertKept(() => new Completions([]), answer => new Command("x") { Completer = answer.Always });

    [Theory]
    [InlineData("-v, --verbose...  Say more")]
    [InlineData("-race  Look for races [local] [excludes: --fast]")]
    [InlineData("-e, --env <dev|prod>  Where [default: dev] [env: A, B]")]
    [InlineData("--port <int>  Which [min: 1] [max: 9] [hidden]")]
    [InlineData("--wait <duration>...")]
    [InlineData("--in <folder>")]
    public void An_option_reads_back_as_it_was_declared(string notation)
    {
        var command = new Command("x") { Options = [new Option(notation)] };

        Assert.Equal(Dump(command), Dump(RoundTrip(command)));
    }

    [Fact]
    public void A_leading_argument_reads_back() =>
        Assert.True(RoundTrip(new Command("x") { Arguments = [new("<host>  [leading]")] }).Arguments[0].Leading);

    [Fact]
    public void A_completer_that_runs_code_reads_back_as_the_stand_in()
    {
        var command = new Command("x") { Completer = _ => Completions.Of(["own"]) };
        var standIn = new CompleterFields(_ => Completions.Of(["stand-in"]));

        var answer = RoundTrip(command, standIn).Completer!(null!);

        Assert.Equal("stand-in", Assert.Single(answer.Candidates).Text);
    }

    private static void AssertKept<T>(Func<T> blank, Func<T, Command> place, params string[] leftOut)
        where T : class
    {
        foreach (var property in Settable(typeof(T)).Where(property => !leftOut.Contains(property.Name)))
        {
            var changed = blank();
            property.SetValue(changed, SampleFor(property, property.GetValue(changed)));
            var command = place(changed);

            Assert.NotEqual(Dump(place(blank())), Dump(command));
            Assert.True(Dump(command) == Dump(RoundTrip(command)), $"{typeof(T).Name}.{property.Name} is not kept.");
        }
    }

    private static IEnumerable<PropertyInfo> Settable(Type type) =>
        type.GetProperties(Any).Where(property => property.SetMethod is not null);

    private static object SampleFor(PropertyInfo property, object? now)
    {
        var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        object[] samples =
        [
            "7",
            7,
            now is not true,
            new[] { "word" },
            new[] { new HelpSection("Title", "Text") },
            new[] { new HelpLink("Title", "https://example.com") },
            new[] { new Option("--flag") },
            new[] { new Argument("<value>") },
            new[] { new Candidate("text", "summary", CandidateKind.Flag) },
            new OutputRule(OutputFormat.Json) { Select = ".a", Columns = ["b"] },
            Problem.CannotRun("Id", "/path", "cause"),
            new CommandText { Description = "text" },
            DataTypes.Duration,
            (Func<CompletionRequest, Completions>)Completions.Files.Always,
            .. type.IsEnum ? Enum.GetValues(type).Cast<object>().Reverse() : [],
        ];
        return Array.Find(samples, type.IsInstanceOfType)
            ?? throw new InvalidOperationException($"Keep {property.Name} in the cache, or list it as left out.");
    }

    private static Command RoundTrip(Command command, CompleterFields? completers = null)
    {
        var bytes = Archive.Write(archive => CommandFields.Pass(archive, command, CompleterFields.Silent));
        return CommandFields.Pass(Archive.Reading(bytes), null, completers ?? CompleterFields.Silent);
    }

    private static string Dump(object? value) =>
        value switch
        {
            null => "null",
            string or ValueType or Type => $"'{value}'",
            Delegate completer => Dump(completer.Target as Completions),
            IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Dump))}]",
            _ => Dump(Readable(value).Select(property => $"{property.Name}={Dump(property.GetValue(value))}")),
        };

    private static IEnumerable<PropertyInfo> Readable(object value) =>
        value.GetType().GetProperties(Any).Where(property => value is not Command || !LeftOut.Contains(property.Name));
}
