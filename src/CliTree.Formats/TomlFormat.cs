using System.Numerics;
using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;
using Tomlyn;
using Tomlyn.Model;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace CliTree.Formats;

/// <summary>Reads and writes TOML. Dates stay text, as they do in YAML, until a declared type reads them.</summary>
internal sealed class TomlFormat : ITomlFormat
{
    public DataMap Parse(string text, string source, Limits limits)
    {
        var faults = new DocumentFaults(source, limits);
        var document = ParseSyntax(text, faults, limits);
        var tree = new PathTree(faults);

        // A key that passes through an array of tables means its last table so far.
        PathTree.Branch Descend(PathTree.Branch from, KeySyntax key) =>
            key
                .DotKeys.Select(dotted => dotted.Key)
                .Prepend(key.Key)
                .Aggregate(from, (parent, part) =>
                    tree.Below(parent.Items.LastOrDefault() ?? parent, new KeyStep(NameOf(part)), LineOf(key))
                );

        void Fill(PathTree.Branch table, IEnumerable<KeyValueSyntax> pairs)
        {
            foreach (var pair in pairs)
            {
                Put(Descend(table, pair.Key!), pair.Value!);
            }
        }

        void Put(PathTree.Branch branch, ValueSyntax value)
        {
            if (value is InlineTableSyntax table)
            {
                Fill(branch, table.Items.Select(item => item.KeyValue!));
            }
            else if (value is ArraySyntax { Items.ChildrenCount: > 0 } array)
            {
                foreach (var item in array.Items)
                {
                    Put(tree.Below(branch, KeyStep.Each, LineOf(item)), item.Value!);
                }
            }
            else
            {
                branch.Value = Leaf(value, text);
            }
        }

        Fill(tree.Root, document.KeyValues);
        foreach (var table in document.Tables)
        {
            var named = Descend(tree.Root, table.Name!);
            Fill(table is TableArraySyntax ? tree.Below(named, KeyStep.Each, LineOf(table.Name!)) : named, table.Items);
        }

        return tree.ToMap();
    }

    public string Write(DataRecord record) =>
        TomlSerializer
            .Serialize((TomlTable)ToModel(record, KeyPath.Root))
            .Replace("\r\n", "\n", StringComparison.Ordinal);

    private static DocumentSyntax ParseSyntax(string text, DocumentFaults faults, Limits limits)
    {
        // The library's parser recurses, so its own limit stops it before the stack is in danger.
        const int Deepest = 500;
        try
        {
            RefuseExcess(text, faults);
            var document = SyntaxParser.Parse(
                text,
                new TomlSerializerOptions { MaxDepth = Math.Min(limits.Nesting, Deepest) + 1 }
            );
            if (
                document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error
            )
            {
                throw faults.Syntax(error.Span.Start.Line + 1, TerminalText.Line(error.Message));
            }

            return document;
        }
        catch (TomlException failure)
        {
            faults.CheckNesting(
                failure.Message.Contains("depth", StringComparison.OrdinalIgnoreCase) ? int.MaxValue : 0,
                failure.Line ?? 1
            );
            throw faults.Syntax(failure.Line ?? 1, failure.Message, failure);
        }
        catch (ArgumentOutOfRangeException failure)
        {
            // The library reads past the end of a text that stops within an escape.
            throw faults.Syntax(text.AsSpan().Count('\n') + 1, "the file ends in the middle of a string", failure);
        }
    }

    // A syntax tree takes many times the room of its text, so what is plainly past a limit is refused from the tokens.
    private static void RefuseExcess(string text, DocumentFaults faults)
    {
        var lexer = TomlLexer.Create(text);
        var (commas, keys, dots) = (0, 0, 0);
        while (lexer.MoveNext())
        {
            var kind = lexer.Current.Kind;
            var line = lexer.Current.Start.Line + 1;
            commas += kind == TokenKind.Comma ? 1 : 0;
            keys += kind == TokenKind.Equal ? 1 : 0;
            dots = kind switch
            {
                TokenKind.Dot => dots + 1,
                TokenKind.Comma or TokenKind.Equal or TokenKind.NewLine => 0,
                _ => dots,
            };
            faults.CheckNodes(Math.Max(commas, keys), line);
            faults.CheckNesting(dots, line);
        }
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string NameOf(BareKeyOrStringValueSyntax? key) =>
        (key as StringValueSyntax)?.Value ?? ((BareKeySyntax)key!).Key!.Text!;

    private static DataNode Leaf(ValueSyntax syntax, string text)
    {
        var (start, end) = (syntax.Span.Offset, syntax.Span.Offset + syntax.Span.Length);
        DataNode node = syntax switch
        {
            ArraySyntax => new DataList([]),
            StringValueSyntax quoted => new DataScalar(quoted.Value!, quoted.Value) { Style = DataStyle.DoubleQuoted },
            IntegerValueSyntax whole => PlainData.ToNode(whole.Value),
            FloatValueSyntax real => new DataScalar(
                text[start..end].Replace("_", "", StringComparison.Ordinal),
                real.Value
            ),
            BooleanValueSyntax flag => PlainData.ToNode(flag.Value),
            _ => PlainData.ToNode(text[start..end]),
        };
        return node with { Line = LineOf(syntax), Start = start, End = end };
    }

    private static object ToModel(object? value, KeyPath path)
    {
        switch (value)
        {
            case DataRecord record:
                // A table's own values must come before the headers of those below it. TOML says null by leaving the
                // key out.
                var table = new TomlTable();
                foreach (
                    var (key, item) in record
                        .Where(pair => pair.Value is not null)
                        .OrderBy(pair => pair.Value is DataRecord || IsTableList(pair.Value))
                )
                {
                    table[key] = ToModel(item, path.Then(new KeyStep(key)));
                }

                return table;
            case object?[] items when IsTableList(items) && path.Steps[^1].Name is not null:
                var tables = new TomlTableArray();
                Array.ForEach(items, item => tables.Add((TomlTable)ToModel(item, path.Then(KeyStep.Each))));
                return tables;
            case object?[] items:
                var array = new TomlArray();
                Array.ForEach(items, item => array.Add(ToModel(item, path.Then(KeyStep.Each))));
                return array;
            case null or BigInteger or decimal:
                throw new CliTreeException(
                    "UnsupportedValue",
                    $"{path} holds {CoreSchema.Write(value)}, which TOML cannot. Use YAML or JSON."
                );
            default:
                return value;
        }
    }

    private static bool IsTableList(object? value) =>
        value is object?[] { Length: > 0 } items && items.All(item => item is DataRecord);
}
