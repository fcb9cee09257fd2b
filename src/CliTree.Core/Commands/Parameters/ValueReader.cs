using System.Text.RegularExpressions;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.Text;

namespace CliTree;

/// <summary>Turns the words given for one option or argument into its checked value.</summary>
internal static class ValueReader
{
    private static readonly TimeSpan PatternTime = TimeSpan.FromSeconds(1);

    /// <summary>Stands for a switch that was given with no value.</summary>
    public static Word On { get; } = new("true");

    /// <summary>
    /// The words in a default or an environment variable: commas separate those of a repeated parameter.
    /// </summary>
    public static IReadOnlyList<Word> Split(Parameter parameter, string? text)
    {
        if (text is null)
        {
            return [];
        }

        if (!parameter.Repeated)
        {
            return [new Word(text)];
        }

        var parts = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(parts, part => new Word(part));
    }

    /// <summary>
    /// The value: an array when repeated, else the last word's. <paramref name="place"/> names where the words came
    /// from.
    /// </summary>
    /// <exception cref="UsageException">A word is not valid.</exception>
    public static object Read(Parameter parameter, IReadOnlyList<Word> words, string place, Surroundings surroundings)
    {
        if (parameter is Option { Counted: true })
        {
            var count = words.Aggregate(0, (sum, word) =>
                ReferenceEquals(word, On) ? sum + 1 : (int)ReadOne(parameter, word, place, surroundings)
            );
            return ReadOne(parameter, new Word(DataTypes.Int32.Format(count)), place, surroundings);
        }

        var values = new object[words.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = ReadOne(parameter, words[i], place, surroundings);
        }

        return parameter.Repeated ? values : values[^1];
    }

    /// <summary>
    /// Applies the type, the pattern and the bounds, but not the author's check. Returns what was expected, or null for
    /// a valid word.
    /// </summary>
    public static string? TryRead(Parameter parameter, Word word, Surroundings surroundings, out object value)
    {
        var type = parameter.Type;

        // A parameter that asks for nothing but text takes any live object; typed text such as a choice or a path is
        // always parsed.
        var staysLive =
            word.Value is not null
            && (
                type == DataTypes.String
                    ? parameter.HandleType is null && word.Items is null
                    : !type.ValueType.IsPrimitive && type.ValueType.IsInstanceOfType(word.Value)
            );
        if (staysLive)
        {
            value = word.Value!;
        }
        else if (!type.TryParse(word.Text, surroundings, out value!))
        {
            return type.Expected;
        }

        return parameter.Pattern is { } pattern && !Matches(word.Text, pattern)
            ? $"text that matches {pattern}"
            : Bounds.Violation(type, value, parameter.Min, parameter.Max, surroundings);
    }

    private static object ReadOne(Parameter parameter, Word word, string place, Surroundings surroundings)
    {
        if (TryRead(parameter, word, surroundings, out var value) is { } expected)
        {
            var hint = Spelling.Hint(word.Text, parameter.Type.Choices);
            throw new UsageException(
                TerminalText.Line($"Invalid value '{word.Text}' for {place}: expected {expected}.{hint}")
            );
        }

        try
        {
            return parameter.Check is { } check ? check(value) : value;
        }
        catch (Exception refusal) when (refusal is not OperationCanceledException)
        {
            throw new UsageException(
                TerminalText.Line($"Invalid value '{word.Text}' for {place}: {refusal.Message.TrimEnd('.')}.")
            );
        }
    }

    private static bool Matches(string text, string pattern)
    {
        try
        {
            return Regex.IsMatch(text, pattern, RegexOptions.CultureInvariant, PatternTime);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }
}
