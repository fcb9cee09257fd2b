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

    /// <summary>The value: an array when repeated, else the last word's.</summary>
    /// <param name="parameter">What the words are for.</param>
    /// <param name="words">The words.</param>
    /// <param name="place">Where they came from, for a message.</param>
    /// <param name="surroundings">What a path starts from.</param>
    /// <param name="isSecret">Is asked before a message quotes a word.</param>
    /// <exception cref="UsageException">A word is not valid.</exception>
    public static object Read(
        Parameter parameter,
        IReadOnlyList<Word> words,
        string place,
        Surroundings surroundings,
        Func<bool>? isSecret = null
    )
    {
        if (parameter is Option { Counted: true })
        {
            var count = words.Aggregate(0, (sum, word) => ReferenceEquals(word, On) ? sum + 1 : (int)ReadOne(word));
            return ReadOne(new Word(DataTypes.Int32.Format(count)));
        }

        var values = new object[words.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = ReadOne(words[i]);
        }

        return parameter.Repeated ? values : values[^1];

        object ReadOne(Word word)
        {
            if (Refusal(parameter, word, surroundings, parameter.Check, out var value) is not { } cause)
            {
                return value;
            }

            throw new UsageException(Invalid(parameter, word.Text, place, cause, isSecret?.Invoke() == true));
        }
    }

    /// <summary>As <see cref="TryRead"/>, and then a check. Returns why the word is refused, or null.</summary>
    public static string? Refusal(
        Parameter parameter,
        Word word,
        Surroundings surroundings,
        Func<object, object>? check,
        out object value
    )
    {
        if (TryRead(parameter, word, surroundings, out value) is { } expected)
        {
            return $"expected {expected}";
        }

        try
        {
            value = check is null ? value : check(value);
            return null;
        }
        catch (Exception refusal) when (refusal is not OperationCanceledException)
        {
            return refusal.Message.TrimEnd('.');
        }
    }

    /// <summary>
    /// The message for a refused word. A secret is left out, also where the author's check quoted it.
    /// </summary>
    public static string Invalid(Parameter parameter, string text, string place, string cause, bool isSecret)
    {
        if (isSecret)
        {
            return TerminalText.Line($"Invalid value for {place}: {Masked(cause, text)}.");
        }

        var hint = Spelling.Hint(text, parameter.Type.Choices);
        return TerminalText.Line($"Invalid value '{text}' for {place}: {cause}.{hint}");
    }

    /// <summary>Somebody else's message, with a secret taken out.</summary>
    public static string Masked(string message, string secret)
    {
        // A message may have lost the blanks around it, or its last full stop.
        var core = secret.Trim().TrimEnd('.');
        return core.Length == 0
            ? message
            : message.Replace(core, Configuration.Setting.Mask, StringComparison.OrdinalIgnoreCase);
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
