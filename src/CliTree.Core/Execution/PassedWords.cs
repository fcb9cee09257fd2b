using System.Globalization;
using CliTree.Help;
using CliTree.Parsing;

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
        var texts = Array.ConvertAll(group, word =>
            Array.ConvertAll(word, piece => TextsOf(piece, isAlone: word.Length == 1))
        );
        var counts = texts.SelectMany(word => word).Select(piece => piece.Count).DefaultIfEmpty(1).ToList();
        if (counts.Contains(0))
        {
            return;
        }

        // A flag comes again with each of its values, but a separator comes once.
        if (
            group.Length > 1
            && (group[0] is [{ Name: null, Text: "--" }] || PassTemplate.NamesIn(group).Contains(PassTemplate.Rest))
        )
        {
            Array.ForEach(group, word => AddGroup([word]));
            return;
        }

        for (var turn = 0; turn < counts.Max(); turn++)
        {
            for (var at = 0; at < group.Length; at++)
            {
                AddWord(
                    group[at],
                    Array.ConvertAll(texts[at], piece => piece[piece.Count == 1 ? 0 : turn]),
                    followsFlag: at > 0
                );
            }
        }
    }

    private void AddWord(PassPiece[] word, string[] texts, bool followsFlag)
    {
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
    private List<string> TextsOf(PassPiece piece, bool isAlone)
    {
        if (piece.Name is not { } name)
        {
            return [piece.Text!];
        }

        var parameter = parameters.GetValueOrDefault(name);
        if (parameter is Option { IsSwitch: true } option && (isAlone || piece.Text is not null))
        {
            var times = Convert.ToInt32(ValueOf(option), CultureInfo.InvariantCulture);
            return [.. Enumerable.Repeat(piece.Text ?? option.ToString(), Math.Max(times, 0))];
        }

        var texts = parameter is null ? invocation.Passthrough.Select(DataTypes.String.Format) : Formatted(parameter);
        return [.. piece.Text is null ? texts : texts.Take(1).Select(_ => piece.Text)];
    }

    private IEnumerable<string> Formatted(Parameter parameter) =>
        ValueOf(parameter) switch
        {
            null => [],
            object[] many when parameter.Repeated => many.Select(parameter.Type.Format),
            var one => [parameter.Type.Format(one)],
        };

    // A switch that was not given is still off.
    private object? ValueOf(Parameter parameter) =>
        invocation.Values.GetValueOrDefault(parameter)
        ?? (parameter is Option ? invocation.Options.GetValueOrDefault(parameter.Name) : null);
}
