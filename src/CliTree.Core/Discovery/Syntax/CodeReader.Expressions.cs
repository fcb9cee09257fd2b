namespace CliTree.Discovery;

// Lists of items, and expressions as flat rows of operands and operators.
internal sealed partial class CodeReader
{
    private bool IsAtOperatorWord =>
        Next.Code switch
        {
            "and" or "or" or "not" => !IsJavaScript,
            "in" => !IsPerl,
            "is" or "if" or "else" or "for" or "as" => IsPython,
            "import" => IsPython && !Next.StartsLine,
            "eq" or "ne" or "lt" or "gt" or "le" or "ge" or "cmp" or "xor" => IsPerl,
            "instanceof" or "of" or "typeof" => IsJavaScript,
            "rescue" => IsRuby,
            _ => false,
        };

    private static List<Part> Flat(List<Part> items) => items is [Group { Bracket: '\0' } row] ? row.Items : items;

    private static string NameOf(Part target) =>
        target switch
        {
            Name name => name.Text,
            Group { Bracket: '\0', Items: [Name indexed, ..] } => $"{indexed.Text}[]",
            Group several => string.Join(',', several.Items.OfType<Name>().Select(name => name.Text)),
            _ => "",
        };

    private void SkipQualifiers()
    {
        bool IsQualifier() =>
            Next.Code switch
            {
                "async" or "await" => IsPython || IsJavaScript,
                "my" or "our" or "local" => IsPerl || language == ScriptLanguage.Lua,
                "const" or "let" or "var" or "new" or "static" or "public" or "private" or "protected" or "final" =>
                    language is ScriptLanguage.JavaScript or ScriptLanguage.Php,
                _ => false,
            };

        while (IsQualifier() && (Ahead(1).Value is Name || Ahead(1).Code is "(" or "{" or "["))
        {
            at++;
        }
    }

    private Group Bracketed()
    {
        var opener = tokens[at++];
        var items = new List<Part>();
        void ReadItems()
        {
            while (!IsAtEnd && !Next.Closes)
            {
                var first = at;
                items.AddRange(Items());
                at += at == first ? 1 : 0;
            }
        }

        Inside(brackets: true, ReadItems);
        Expect(opener.Code == "(" ? ")" : (opener.Code == "[" ? "]" : "}"));
        return Placed(new Group(opener.Code[0], items), opener.Start);
    }

    /// <summary>Expressions with commas between them, each with its key if it has one.</summary>
    private List<Part> Items(string? stop = null)
    {
        var items = new List<Part>();
        do
        {
            SkipQualifiers();
            var key = stop == ":" ? null : TakeKey();
            if (Expression(stop) is { } item)
            {
                item.Key = key;
                items.Add(item);
            }
        } while (Take(",") || (IsPerl && Take("=>")));

        return items;
    }

    private string? TakeKey()
    {
        var isKey = Ahead(1).Code switch
        {
            ":" => !IsPerl && language != ScriptLanguage.Lua && Ahead(1).Indent is null,
            "=>" => !IsJavaScript,
            "=" => isInBrackets && (IsPython || language == ScriptLanguage.Lua),
            _ => false,
        };
        var key = Next.Value is Name name ? name.Text : (Next.Value as Literal)?.Text;
        if (!isKey || key is null)
        {
            return null;
        }

        at += 2;
        return key;
    }

    private bool EndsExpression(string? stop, bool followsOperand)
    {
        if (IsAtBlockEnd || Next.Code is "," or ";" || Next.Code == stop || (IsPerl && Next.Code == "=>"))
        {
            return true;
        }

        if (ClosesWithEnd && Next.Code is "then" or "do")
        {
            return true;
        }

        var goesOn =
            !IsPython && !IsRuby && Next.Code is "+" or "?" or ":" or "&&" or "||" or "??" or "and" or "or" or "..";
        var startsAnother = language == ScriptLanguage.Lua && Next.Value is Name && !IsAtOperatorWord;
        return followsOperand && ((IsAtLineEnd && !goesOn) || IsAtModifier || startsAnother);
    }

    private Part? Expression(string? stop = null)
    {
        var start = Next.Start;
        var row = new List<Part>();
        while (!EndsExpression(stop, followsOperand: row.Count > 0 && (IsPython || row[^1] is not Symbol)))
        {
            var first = Next;
            if (Next.Code is "=" or "+=" or "-=" or ".=" or "||=" or "//=" or "??=" && row.Count > 0)
            {
                at++;
                row[^1] = Assigned(row[^1], stop);
            }
            else if (IsAtOperatorWord || (Next.Value is null && Next.Code is not ("(" or "[" or "{") && !IsAtLambda))
            {
                at++;
                row.Add(Placed(new Symbol(first.Code), first.Start));
            }
            else
            {
                Inside(isInBrackets, () => ReadOperand(row, stop));
            }
        }

        return row.Count > 1 ? Placed(new Group('\0', row), start) : row.FirstOrDefault();
    }

    private Assignment Assigned(Part target, string? stop)
    {
        Part? value = null;
        Inside(isInBrackets, () => value = Expression(stop));
        var name = NameOf(target);
        if (value is Block { Kind: BlockKind.Closure } function)
        {
            (function.Kind, function.Name) = (BlockKind.Function, name);
        }

        return Placed(new Assignment(name, value ?? Placed(new Literal(""), Next.Start)), target.Start);
    }

    private void ReadParameters(Block function)
    {
        var closer = Take("(") ? ")" : (IsRuby && Take("|") ? "|" : null);
        if (closer is null && !(IsRuby && !IsAtLineEnd && function.Kind == BlockKind.Function))
        {
            return;
        }

        Inside(brackets: closer is not null, () => ReadParameterList(function, closer));
        if (closer is not null)
        {
            Expect(closer);
        }
    }

    private void ReadParameterList(Block function, string? closer)
    {
        do
        {
            _ = Take("*") || Take("**") || Take("...") || Take("&");
            at += language == ScriptLanguage.Php && Next.IsBareWord && Ahead(1).Value is Name ? 1 : 0;
            var name = (Next.Value as Name)?.Text;
            at += name is null ? 0 : 1;
            var isTyped = name is null ? Next.Code != closer : Take(":") && !IsRuby;
            var type = isTyped ? Expression(stop: closer == "|" ? closer : "=") : null;
            Take("=");
            var given = IsAtLineEnd ? null : Expression(stop: closer);
            if (name is not null)
            {
                function.Parameters.Add(new FormalParameter(name, type, given));
            }
        } while (Take(","));
    }
}
