using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.PowerShell.Export;

/// <summary>One command as an advanced function, with its help.</summary>
internal sealed class ModuleFunction
{
    private const string Piped = "[Parameter(ValueFromPipeline)] [object] $InputObject";
    private const string Invocation =
        "Invoke-CliTreeCommand -Tree $script:_tree -ArgumentList $_words -WhatIf:$false -Confirm:$false";

    // What PowerShell adds to every function, with the aliases; and variables that a parameter must not replace.
    private static readonly string[] Reserved =
    [
        .. Cmdlet.CommonParameters,
        .. Cmdlet.OptionalCommonParameters,
        "vb",
        "db",
        "ea",
        "wa",
        "infa",
        "proga",
        "ev",
        "wv",
        "iv",
        "ov",
        "ob",
        "pv",
        "wi",
        "cf",
        "Args",
        "Input",
        "Host",
        "Home",
        "Pid",
        "Error",
        "True",
        "False",
        "Null",
        "This",
        "ShellId",
        "ExecutionContext",
        "MyInvocation",
        "IsLinux",
        "IsWindows",
        "IsMacOS",
        "IsCoreCLR",
        "PSCmdlet",
        "PSBoundParameters",
        "PSHome",
        "PSEdition",
        "PSCulture",
        "PSUICulture",
        "PSVersionTable",
        "PSStyle",
    ];

    private readonly HelpPage page;
    private readonly HashSet<string> taken = new(Reserved, StringComparer.OrdinalIgnoreCase);
    private readonly List<FunctionParameter> parameters = [];
    private readonly List<FunctionParameter> common = [];

    // The words that lead to the command, as source: quoted names, and the variables of its groups' arguments.
    private readonly List<string> path = [];
    private int nextPosition;

    public ModuleFunction(HelpPage page, string name)
    {
        this.page = page;
        Name = name;
        if (!IsBoundByPowerShell)
        {
            taken.Add("InputObject");
        }

        AddPath();
        AddOptions();
        AddArguments();
    }

    public string Name { get; }

    /// <summary>Whether PowerShell binds the command's parameters itself, so that they are handed on by name.</summary>
    private bool IsBoundByPowerShell =>
        page.Command is { HostTarget: not null, IsParsed: false, Options.Count: > 0 }
        && page.Command.Options.All(option => option.PowerShellName is not null);

    public IEnumerable<string> Lines()
    {
        var passing = common
            .Concat(parameters.Where(parameter => !path.Contains("$" + parameter.Name)))
            .Select(parameter => parameter.Passing(IsBoundByPowerShell));
        var asks = common.Exists(parameter => parameter.Name is "WhatIf" or "Confirm");
        var table = $"[ordered]@{{ {string.Join("; ", passing)} }}";
        return
        [
            "<#",
            .. HelpLines(),
            "#>",
            $"function {Name} {{",
            $"    [CmdletBinding(PositionalBinding = $false{(asks ? ", SupportsShouldProcess" : "")})]",
            "    param(",
            string.Join(",\n", Declarations().Select(line => "        " + line)),
            "    )",
            "    begin {",
            "        $global:LASTEXITCODE = 0",
            $"        $_words = ConvertTo-Word $PSCmdlet @({string.Join(", ", path)}) ({table})",
            $"        $_run = {{ {Invocation} }}.GetSteppablePipeline()",
            "        $_run.Begin($PSCmdlet)",
            "    }",
            "    process { if ($MyInvocation.ExpectingInput) { $_run.Process($_) } else { $_run.Process() } }",
            "    end { $_run.End(); Close-Run $PSCmdlet }",
            "    clean { if ($_run) { $_run.Clean() } }",
            "}",
        ];
    }

    private static string PlainName(Parameter declared)
    {
        if (declared is Argument { IsImplied: true })
        {
            return "ArgumentList";
        }

        var name = FunctionNames.Pascal((declared as Option)?.PowerShellName ?? declared.Name);
        return name.Length == 0 || char.IsDigit(name[0]) ? "Value" + name : name;
    }

    // The environment, the configuration or the pipeline may supply what is required.
    private static bool IsMandatory(Parameter declared) =>
        declared is { Required: true, Default: null, EnvironmentVariables.Count: 0 }
        && declared is not (Option { BindsInput: true } or Argument { OrInput: true });

    private void AddPath()
    {
        foreach (var step in page.Node.Lineage)
        {
            if (step.Depth > 0)
            {
                path.Add(ScriptText.Quote(step.Name));
            }

            if (step == page.Node)
            {
                return;
            }

            foreach (var argument in Route.LeadingArguments(step.Command))
            {
                path.Add("$" + Add(argument, nextPosition++).Name);
            }
        }
    }

    private void AddOptions()
    {
        var command = page.Command;
        var options = command.IsParsed ? page.Node.OptionsInScope() : command.Options;
        foreach (var option in options)
        {
            var name = FunctionNames.Pascal(option.Name);
            if (option is { IsSwitch: true, Counted: false } && name is "Verbose" or "Debug" or "WhatIf" or "Confirm")
            {
                common.Add(new FunctionParameter(name, option, Position: null, IsMandatory: false));
            }
            else if (option.PowerShellName is null || !Cmdlet.CommonParameters.Contains(option.PowerShellName))
            {
                Add(option, command.Arguments.Count == 0 ? nextPosition + option.Position : null);
            }
        }
    }

    private void AddArguments()
    {
        if (page.Command.TakesAnyWords && !IsBoundByPowerShell)
        {
            Add(Argument.AnyWords(), nextPosition);
            return;
        }

        foreach (var argument in page.Command.Arguments)
        {
            Add(argument, nextPosition++);
        }
    }

    private FunctionParameter Add(Parameter declared, int? position)
    {
        var name = PlainName(declared);
        if (taken.Contains(name))
        {
            name += "Value";
        }

        parameters.Add(
            new FunctionParameter(FunctionNames.Claim(taken, name), declared, position, IsMandatory(declared))
        );
        return parameters[^1];
    }

    private List<string> Declarations()
    {
        var lines = parameters.ConvertAll(parameter =>
            parameter.Name == "InputObject" ? Piped : parameter.Declaration(LineBefore(parameter))
        );
        if (!lines.Contains(Piped))
        {
            lines.Add(Piped);
        }

        return lines;
    }

    // A variable holds the place of each earlier argument, and Tab never evaluates one.
    private string LineBefore(FunctionParameter wanted)
    {
        var arguments = parameters.Where(parameter => parameter.Declared is Argument).Select(one => "$" + one.Name);
        var words = wanted.Declared is Option option
            ? path.Append(IsBoundByPowerShell ? "-" + option.PowerShellName : option.ToString())
            : path.Concat(arguments.Except(path)).TakeWhile(word => word != "$" + wanted.Name);
        return string.Join(' ', [page.Node.TreeName, .. words, ""]);
    }

    private IEnumerable<string> HelpLines()
    {
        (string Keyword, string? Text)[] entries =
        [
            ("SYNOPSIS", page.Summary ?? $"Runs {page.Name}."),
            ("DESCRIPTION", $"{page.Description ?? page.OwnHelp}\n\nThis function runs {page.Name}.".Trim()),
            .. parameters
                .Where(parameter => parameter.Name != "InputObject")
                .Select(parameter => ($"PARAMETER {parameter.Name}", HelpOf(parameter.Declared))),
            ("PARAMETER InputObject", "Piped input, which goes to the command."),
            .. page.Examples.Select(example => ("EXAMPLE", example)),
            ("NOTES", string.Join("\n\n", page.OwnSections.Select(section => $"{section.Title}\n{section.Text}"))),
            .. page.Links.Select(link => ("LINK", link.Url)),
        ];
        return entries
            .Where(entry => !string.IsNullOrWhiteSpace(entry.Text))
            .SelectMany(entry => ScriptText.Comment(entry.Text!).Prepend("." + entry.Keyword));
    }

    private string HelpOf(Parameter declared)
    {
        var text = HelpEntry.Of("", declared, new Placeholders(page.Node, isForOthers: true)).Text;
        return text.Length > 0 ? text : $"The command's {declared}.";
    }
}
