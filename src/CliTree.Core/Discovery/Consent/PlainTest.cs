using System.IO.Enumeration;

namespace CliTree.Discovery;

/// <summary>Tells whether a simple condition on known values holds. Null is for every other condition.</summary>
internal sealed class PlainTest(KnownValues values, ScriptLanguage language)
{
    public bool? Holds(List<Part> row)
    {
        var isAny = row.Exists(part => SignOf(part) is "||" or "or" or "-o");
        var isAll = row.Exists(part => SignOf(part) is "&&" or "and" or "-a");
        if (isAny == isAll)
        {
            return isAny ? null : Term(row);
        }

        var terms = new List<List<Part>> { new() };
        foreach (var part in row)
        {
            if (SignOf(part) is "||" or "or" or "-o" or "&&" or "and" or "-a")
            {
                terms.Add([]);
            }
            else
            {
                terms[^1].Add(part);
            }
        }

        return terms.Select(Term).Aggregate((left, right) => isAny ? left | right : left & right);
    }

    /// <summary>Whether one of an arm's patterns fits a word. An arm with none takes every word.</summary>
    public bool? Fits(Block arm, string? word)
    {
        bool? Fits(Part pattern) =>
            pattern switch
            {
                _ when word is null => null,
                Literal { IsPattern: true, Fixed: { } glob } when IsSimple(glob) =>
                    FileSystemName.MatchesSimpleExpression(glob, word, ignoreCase: false),
                _ => Same(values.Of(pattern) as string, word),
            };

        return arm.Head.Count == 0 ? true : arm.Head.Select(Fits).Aggregate((left, right) => left | right);
    }

    // Some comparisons ignore the case of letters.
    private static bool? Same(string? left, string? right)
    {
        var isInDoubt = left != right && string.Equals(left, right, StringComparison.OrdinalIgnoreCase);
        return left is null || right is null || isInDoubt ? null : left == right;
    }

    private static bool? Among(object? word, object? list) =>
        word is string wanted && list is string?[] words
            ? words.Select(each => Same(each, wanted)).Aggregate((bool?)false, (left, right) => left | right)
            : null;

    private bool IsSimple(string glob) => language == ScriptLanguage.Shell && !glob.AsSpan().ContainsAny(@"[(\");

    private string? SignOf(Part part) =>
        (part as Symbol)?.Text ?? (language == ScriptLanguage.Shell && part is Literal word ? word.Text : null);

    private bool? Term(List<Part> term) =>
        term switch
        {
            [var not, var one] when SignOf(not) is "!" or "not" => !Term([one]),
            [Symbol { Text: "not" }, _, _, _] when language != ScriptLanguage.Perl => !Term(term[1..]),
            [Call { Name: "[" or "[[" or "test" } test] => Holds(test.Arguments.FindAll(word => word.Fixed != "]")),
            [Call { Name: "true" or ":" }] => true,
            [Call { Name: "((", Arguments: [Literal sum] }] => CountsWords(sum.Text),
            [Call { Name: "includes" or "include?", Arguments: [var word] } call] => Among(Of(word), Of(call.Receiver)),
            [Call { Name: "in_array", Arguments: [var word, var list] }] => Among(Of(word), Of(list)),
            [Group { Bracket: '(' or '\0' } group] => Holds(group.Items),
            [Name only] => Of(only) is string?[] { Length: > 0 } or string and not "0" ? true : null,
            [{ Fixed: "-n" or "-z" } sign, var word] => Of(word) is string { Length: > 0 } ? sign.Fixed == "-n" : null,
            [var left, var sign, var right] => Compare(Of(left), SignOf(sign), Of(right)),
            _ => null,
        };

    // Where a shell splits an empty or a spaced value, the test is not the one that it seems.
    private object? Of(Part? part) =>
        values.Of(part) is var value && part is Name && value is string text && (text == "" || text.Contains(' '))
            ? null
            : value;

    private bool? CountsWords(string sum) =>
        sum.Replace(" ", "", StringComparison.Ordinal).Trim('"') is "$#" or "$#>0" && values["@"] is string?[] words
            ? words.Length > 0
            : null;

    private bool? Compare(object? left, string? sign, object? right)
    {
        var isPerl = language == ScriptLanguage.Perl;
        switch (sign)
        {
            case "in" when language == ScriptLanguage.Python:
                return Among(left, right);
            case "eq" or "ne" when isPerl:
            case "=" or "==" or "===" or "!=" or "!==" or "~=" when !isPerl && !IsCount(right):
                return Same(left as string, right as string) ^ (sign is "ne" or "!=" or "!==" or "~=");
        }

        // Only whether there are words is asked, as Tab gives any number of them.
        var number = isPerl && left is string?[] list ? $"{list.Length}" : left as string;
        if (!IsCount(right) || !int.TryParse(number, out var count))
        {
            return null;
        }

        var order = count.CompareTo(((string)right!)[0] - '0');
        return sign switch
        {
            "-eq" or "=" or "==" or "===" => order == 0,
            "-ne" or "!=" or "!==" => order != 0,
            "-gt" or ">" => order > 0,
            "-ge" or ">=" => order >= 0,
            "-lt" or "<" => order < 0,
            "-le" or "<=" => order <= 0,
            _ => null,
        };
    }

    private static bool IsCount(object? value) => value is "0" or "1" or "2";
}
