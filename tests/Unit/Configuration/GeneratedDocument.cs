using System.Text;
using System.Text.Json;
using CliTree.Data;

namespace CliTree.Tests.Configuration;

/// <summary>A YAML or JSON text in a random mixture of styles, with what it is known to hold.</summary>
internal sealed class GeneratedDocument
{
    private static readonly (string Written, object? Value)[] Scalars =
    [
        ("12", 12L),
        ("true", true),
        ("null", null),
        ("1.5", 1.5),
        ("\"a\\n#b\"", "a\n#b"),
        ("\"🌳 é\"", "🌳 é"),
        ("two words", "two words"),
        ("'it''s # here'", "it's # here"),
        ("~", null),
        ("!!str 7", "7"),
        ("&unused x", "x"),
    ];

    private readonly Random random;
    private readonly bool isJson;
    private readonly int step;
    private readonly StringBuilder text = new();
    private int names;

    public GeneratedDocument(int seed, bool isJson)
    {
        random = new Random(seed);
        this.isJson = isJson;
        step = random.Next(1, 5);
        text.Append(!isJson && Chance(5) ? "---\n" : "");
        if (isJson)
        {
            Flow(KeyPath.Root, 0, isMap: true);
            text.Append('\n');
        }
        else
        {
            Block(KeyPath.Root, 0, isMap: true, startsLine: true);
        }

        Text = text.ToString().Replace("\n", Chance(3) ? "\r\n" : "\n");
        Text = Chance(4) && !Text.TrimEnd().EndsWith("line", StringComparison.Ordinal) ? Text.TrimEnd() : Text;
    }

    public string Text { get; }

    public Dictionary<string, object?> Leaves { get; } = [];

    /// <summary>Keys that are not there yet, one for each map and list.</summary>
    public List<KeyPath> Vacancies { get; } = [];

    public List<string> Comments { get; } = [];

    private bool Chance(int oneIn) => random.Next(oneIn) == 0;

    private string Comment()
    {
        Comments.Add($"{(isJson ? "//" : "#")} note {Comments.Count}: [a, 'b]");
        return Comments[^1];
    }

    private void EndLine() => text.Append(Chance(3) ? new string(' ', random.Next(1, 3)) + Comment() : "").Append('\n');

    private KeyPath Member(KeyPath parent, bool isMap, int place)
    {
        if (!isMap)
        {
            return parent.Then(new KeyStep(null, place));
        }

        var name = (Chance(4) ? "dotted.ключ " : "k") + names++;
        text.Append(isJson || Chance(5) ? JsonSerializer.Serialize(name) : name).Append(':');
        return parent.Then(new KeyStep(name));
    }

    private void Block(KeyPath path, int margin, bool isMap, bool startsLine)
    {
        var count = random.Next(1, 5);
        Vacancies.Add(path.Then(isMap ? new KeyStep("new") : new KeyStep(null, count)));
        for (var i = 0; i < count; i++, startsLine = true)
        {
            if (startsLine)
            {
                text.Append(Chance(5) ? "\n" : "");
                text.Append(Chance(4) ? new string(' ', random.Next(margin + 1)) + Comment() + "\n" : "");
                text.Append(' ', margin);
            }

            text.Append(isMap ? "" : "-");
            BlockValue(Member(path, isMap, i), margin, inMap: isMap);
        }
    }

    private void BlockValue(KeyPath path, int margin, bool inMap)
    {
        switch (random.Next(path.Steps.Length < 4 ? 0 : 3, 9))
        {
            case 0 or 1 when !inMap && Chance(2):
                text.Append(' ');
                Block(path, margin + 2, Chance(2), startsLine: false);
                return;
            case 0 or 1:
                var isMap = Chance(2);
                EndLine();
                Block(path, margin + (inMap && !isMap && Chance(2) ? 0 : step), isMap, startsLine: true);
                return;
            case 2:
                text.Append(' ');
                Flow(path, margin + step, Chance(2));
                break;
            case 3:
                var (header, value) = Chance(2) ? (" |", "first\nline\n") : (" >-", "first line");
                text.Append(header);
                EndLine();
                text.Append(' ', margin + step).Append("first\n").Append(' ', margin + step).Append("line\n");
                Leaves[path.ToString()] = value;
                return;
            case 4:
                Leaves[path.ToString()] = null;
                break;
            default:
                text.Append(' ', random.Next(1, 3));
                Scalar(path);
                break;
        }

        EndLine();
    }

    private void Flow(KeyPath path, int margin, bool isMap)
    {
        var count = random.Next(path.Steps.Length == 0 ? 1 : 0, 4);
        var isSpread = Chance(2);
        void Gap(int width)
        {
            if (isSpread)
            {
                EndLine();
            }

            text.Append(' ', isSpread ? width : random.Next(2));
        }

        Vacancies.Add(path.Then(isMap ? new KeyStep("new") : new KeyStep(null, count)));
        text.Append(isMap ? '{' : '[');
        for (var i = 0; i < count; i++)
        {
            Gap(margin + step);
            var member = Member(path, isMap, i);
            text.Append(isMap ? " " : "");
            if (path.Steps.Length < 4 && Chance(3))
            {
                Flow(member, margin + step, Chance(2));
            }
            else
            {
                Scalar(member);
            }

            text.Append(i < count - 1 || Chance(5) ? "," : "");
        }

        Gap(margin);
        text.Append(isMap ? '}' : ']');
    }

    private void Scalar(KeyPath path)
    {
        var (written, value) = Scalars[random.Next(isJson ? 6 : Scalars.Length)];
        text.Append(written);
        Leaves[path.ToString()] = value;
    }
}
