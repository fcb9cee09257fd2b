using System.Globalization;
using CliTree.Help;

namespace CliTree.Execution;

/// <summary>Fills in a command's <c>pass</c> from the checked values of one line.</summary>
internal sealed class PassedWords
{
    private readonly Invocation invocation;
    private readonly Dictionary<string, Parameter> parameters;
    private readonly List<Word> words = [];

    private PassedWords(PassTemplate template, Invocation invocation)
    {
        this.invocation = invocation;
        parameters = template.Resolve(invocation.Command);
    }

    private Command Command => invocation.Command.Command;

    /// <summary>The words that follow the program's fixed ones.</summary>
    /// <exception cref="CliTreeException">A value would become a flag, or typed words would be lost.</exception>
    public static IReadOnlyList<Word> Of(Invocation invocation)
    {
        if (invocation.Command.Command.Program?.Pass is not { } template)
        {
            return invocation.Words;
        }

        if (invocation.Passthrough.Count > 0 && !template.Names.Contains(PassTemplate.Rest))
        {
            throw new UsageException("This command takes no words after --.").WithUsageOf(invocation.Command);
        }

        var passed = new PassedWords(template, invocation);
        foreach (var group in template.Groups)
        {
            passed.AddGroup(group);
        }

        return passed.words;
    }

    private static bool IsNumber(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out _);

    private void AddGroup(PassPiece[][] group)
    {
        var names = PassTemplate.NamesIn(group).ToList();
        var counts = group
            .SelectMany(word => word.Select(piece => TextsOf(piece, word).Count))
            .DefaultIfEmpty(1)
            .ToList();
        if (counts.Contains(0))
        {
            return;
        }

        // A flag comes again with each of its values, but a separator comes once.
        if (group.Length > 1 && (group[0] is [{ Name: null, Text: "--" }] || names.Contains(PassTemplate.Rest)))
        {
            Array.ForEach(group, word => AddGroup([word]));
            return;
        }

        for (var turn = 0; turn < counts.Max(); turn++)
        {
            for (var at = 0; at < group.Length; at++)
            {
                AddWord(group[at], turn, followsFlag: at > 0);
            }
        }
    }

    private void AddWord(PassPiece[] word, int turn, bool followsFlag)
    {
        var texts = Array.ConvertAll(word, piece =>
            TextsOf(piece, word) is var all && all.Count == 1 ? all[0] : all[turn]
        );
        var text = string.Concat(texts);
        var leading = Array.FindIndex(texts, part => part.Length > 0);
        var isValue = leading >= 0 && word[leading] is { Name: not (null or PassTemplate.Rest), Text: null };
        if (isValue && text is ['-', _, ..] && !(followsFlag && IsNumber(text)))
        {
            RefuseFlag(parameters[word[leading].Name!]);
        }

        words.Add(new Word(text));
    }

    // The value is not quoted, as it may be a secret.
    private void RefuseFlag(Parameter parameter)
    {
        var isPastSeparator = Command.Program!.Arguments.Contains("--") || words.Exists(word => word.Text == "--");
        if (parameter is not Option { IsSwitch: true } && !isPastSeparator)
        {
            var program = TerminalText.Line(Command.Program.Path);
            throw new UsageException(
                $"The value of {parameter} starts with a dash, so '{program}' would take it for a flag."
            );
        }
    }

    /// <summary>What a piece gives each time that its word is passed; nothing where the word is left out.</summary>
    private IReadOnlyList<string> TextsOf(PassPiece piece, PassPiece[] word)
    {
        if (piece.Name is not { } name)
        {
            return [piece.Text!];
        }

        var parameter = parameters.GetValueOrDefault(name);
        var value = parameter is null ? null : invocation.Declared.Find(given => given.Parameter == parameter).Value;
        if (parameter is Option { IsSwitch: true } option && (word.Length == 1 || piece.Text is not null))
        {
            var times = value as int? ?? (value is true ? 1 : 0);
            return [.. Enumerable.Repeat(piece.Text ?? option.ToString(), Math.Max(times, 0))];
        }

        var values = ValuesOf(parameter);
        return piece.Text is null || values.Count == 0 ? values : [piece.Text];
    }

    private List<string> ValuesOf(Parameter? parameter)
    {
        if (parameter is null)
        {
            return
            [
                .. invocation.Passthrough.Select(word => Convert.ToString(word, CultureInfo.InvariantCulture) ?? ""),
            ];
        }

        return (
            invocation.Values.GetValueOrDefault(parameter)
            ?? invocation.Declared.Find(given => given.Parameter == parameter).Value
        ) switch
        {
            null => [],
            object[] many when parameter.Repeated => [.. many.Select(parameter.Type.Format)],
            var one => [parameter.Type.Format(one)],
        };
    }
}
