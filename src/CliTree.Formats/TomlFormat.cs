using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace CliTree.Formats;

/// <summary>Reads TOML. Dates stay text, as they do in YAML, until a declared type reads them.</summary>
internal sealed class TomlFormat : ITomlFormat
{
    public DataMap Parse(string text, string source, Limits limits, List<Statement>? statements = null)
    {
        var faults = new DocumentFaults(source, limits);
        var document = ParseSyntax(text, faults, limits);
        var tree = new PathTree(faults);

        // A key that passes through an array of tables means its last table so far.
        PathTree.Branch Descend(PathTree.Branch from, KeySyntax key) =>
            PathOf(key)
                .Steps.Aggregate(from, (parent, step) =>
                    tree.Below(parent.Items.LastOrDefault() ?? parent, step, LineOf(key))
                );

        void Fill(PathTree.Branch table, IEnumerable<KeyValueSyntax> pairs, List<Statement>? written = null)
        {
            foreach (var pair in pairs)
            {
                var branch = Descend(table, pair.Key!);
                Put(branch, pair.Value!);
                if (written is not null)
                {
                    var value = Placed(pair.Value!, text);
                    written.Add(new Statement(branch.Key, pair.Key!.Span.Offset, value.End, value));
                }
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

        Fill(tree.Root, document.KeyValues, statements);
        foreach (var table in document.Tables)
        {
            var named = Descend(tree.Root, table.Name!);
            var branch = table is TableArraySyntax ? tree.Below(named, KeyStep.Each, LineOf(table.Name!)) : named;
            statements?.Add(
                new Statement(branch.Key, table.OpenBracket!.Span.Offset, EndOf(table.CloseBracket!), null)
            );
            Fill(branch, table.Items, statements);
        }

        return tree.ToMap();
    }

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
                var line = error.Span.Start.Line + 1;
                throw faults.Syntax(line, InvisibleCause(text, line) ?? WithoutQuotes(error.Message));
            }

            return document;
        }
        catch (TomlException failure)
        {
            faults.CheckNesting(
                failure.Message.Contains("depth", StringComparison.OrdinalIgnoreCase) ? int.MaxValue : 0,
                failure.Line ?? 1
            );
            throw faults.Syntax(failure.Line ?? 1, WithoutQuotes(failure.Message));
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

    private static string? InvisibleCause(string text, int number)
    {
        var line = text.Split('\n').ElementAtOrDefault(number - 1) ?? "";
        if (line.TrimEnd('\r').Contains('\r'))
        {
            return "lines end in a carriage return alone; TOML needs LF or CRLF";
        }

        var isOutsideText = line.Split('"', '\'', '#')[0].Contains('\u00A0');
        return isOutsideText ? "the line has a no-break space where TOML needs a plain one" : null;
    }

    // The library quotes the file between backticks, which the quoted text may hold too.
    private static string WithoutQuotes(string message)
    {
        if (message.Contains("is already defined", StringComparison.Ordinal))
        {
            return "the key is a duplicate of an earlier one";
        }

        var quote = message.AsSpan().IndexOfAny("`'\"");
        var cause =
            quote < 0
                ? message
                : message[..quote].TrimEnd(' ', '(', '[') + "; a line is key = value, with text in quotes";
        return TerminalText.Line(cause);
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static int EndOf(SyntaxNode node) => node.Span.Offset + node.Span.Length;

    private static KeyPath PathOf(KeySyntax key) =>
        KeyPath.Of(key.DotKeys.Select(dotted => dotted.Key).Prepend(key.Key).Select(NameOf));

    private static string NameOf(BareKeyOrStringValueSyntax? key) =>
        (key as StringValueSyntax)?.Value ?? ((BareKeySyntax)key!).Key!.Text!;

    private static DataNode Leaf(ValueSyntax syntax, string text)
    {
        var (start, end) = (syntax.Span.Offset, EndOf(syntax));
        DataNode node = syntax switch
        {
            ArraySyntax => new DataList([]),
            StringValueSyntax quoted => new DataScalar(quoted.Value!, quoted.Value) { Style = DataStyle.DoubleQuoted },
            IntegerValueSyntax whole => PlainData.ToNode(whole.Value),
            FloatValueSyntax real => new DataScalar(
                text[start..end].Replace("_", "", StringComparison.Ordinal).TrimStart('+'),
                real.Value
            ),
            BooleanValueSyntax flag => PlainData.ToNode(flag.Value),
            _ => PlainData.ToNode(text[start..end]),
        };
        return node with { Line = LineOf(syntax), Start = start, End = end };
    }

    // A value as it is laid out, for editing within brackets and braces.
    private static DataNode Placed(ValueSyntax syntax, string text) =>
        syntax switch
        {
            ArraySyntax array => new DataList([.. array.Items.Select(item => Placed(item.Value!, text))])
            {
                Start = array.OpenBracket!.Span.Offset,
                End = EndOf(array.CloseBracket!),
            },
            InlineTableSyntax table => new DataMap([.. table.Items.Select(item => Member(item.KeyValue!, text))])
            {
                Start = table.OpenBrace!.Span.Offset,
                End = EndOf(table.CloseBrace!),
            },
            _ => Leaf(syntax, text),
        };

    private static DataEntry Member(KeyValueSyntax pair, string text)
    {
        var path = PathOf(pair.Key!);
        var key = new DataScalar(path.ToString(), path) { Start = pair.Key!.Span.Offset };
        return new DataEntry(key, Placed(pair.Value!, text));
    }
}
