using System.Text;

namespace CliTree.Discovery;

/// <summary>
/// The variables of a Makefile that are plain text, for the names of targets and of included files. No function is
/// called: what make would have to work out becomes <see cref="Unknown"/>.
/// </summary>
internal sealed class MakeVariables
{
    public const char Unknown = '\0';

    // Variables may refer to themselves, or double at each step.
    private const int MostSteps = 500;
    private const int Longest = 64 * 1024;

    private readonly Dictionary<string, string> values = [];

    // The characters that all expansions together may still copy, so that no file can hold up Tab.
    private long budget = 16 * 1024 * 1024;

    /// <summary>The first of these characters that stands outside every <c>$(…)</c>; -1 when there is none.</summary>
    public static int IndexOfAny(string text, string marks, int start = 0)
    {
        for (var at = start; at < text.Length; at++)
        {
            if (marks.Contains(text[at]))
            {
                return at;
            }

            at = text[at] switch
            {
                '$' => EndOfReference(text, at) - 1,
                '\\' => at + 1,
                _ => at,
            };
        }

        return -1;
    }

    /// <param name="name">The variable.</param>
    /// <param name="sign">What stands ahead of the equals sign, such as <c>:</c> or <c>+</c>.</param>
    /// <param name="value">As it is written.</param>
    /// <param name="isCertain">False inside a conditional, whose branch only make knows.</param>
    public void Assign(string name, string sign, string value, bool isCertain = true)
    {
        if (sign == "+")
        {
            var known = values.GetValueOrDefault(name, "");
            values[name] = known.Length < Longest ? $"{known} {value}".TrimStart() : known;
        }
        else if (sign != "?" || !values.ContainsKey(name))
        {
            var text = sign.StartsWith(':') ? Expand(value) : value;
            values[name] = isCertain && sign != "!" ? text : $"{Unknown}";
        }
    }

    public string[] Words(string text) => Expand(text).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static int EndOfReference(string text, int dollar)
    {
        if (text.AsSpan(dollar) is not [_, var opening and ('(' or '{'), ..])
        {
            return Math.Min(dollar + 2, text.Length);
        }

        var closing = opening == '(' ? ')' : '}';
        var depth = 0;
        for (var at = dollar + 1; at < text.Length; at++)
        {
            depth += text[at] == opening ? 1 : 0;
            if (text[at] == closing && --depth == 0)
            {
                return at + 1;
            }
        }

        return text.Length;
    }

    private string Expand(string text)
    {
        var done = new StringBuilder();
        for (var steps = 0; text.IndexOf('$') is >= 0 and var dollar; steps++)
        {
            budget -= done.Length + text.Length;
            if (steps == MostSteps || budget < 0 || done.Length + text.Length > Longest)
            {
                return $"{done}{Unknown}";
            }

            var end = EndOfReference(text, dollar);
            var name = text[(dollar + 1)..end].Trim('(', ')', '{', '}');
            done.Append(text, 0, dollar);
            text = values.GetValueOrDefault(name, $"{Unknown}") + text[end..];
            budget -= text.Length;
        }

        return done + text;
    }
}
