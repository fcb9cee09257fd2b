using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.PowerShell.Export;

/// <summary>One command as an advanced function, with its help.</summary>
internal sealed class ModuleFunction
{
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
    private readonly List<string> path = [];

    public ModuleFunction(HelpPage page, string name)
    {
        (this.page, Name) = (page, name);
        var (node, command) = (page.Node, page.Command);
        taken.UnionWith(IsBoundByPowerShell ? [] : ["InputObject"]);
        var position = 0;
        foreach (var step in node.Lineage)
        {
            path.AddRange(step.Depth == 0 ? [] : [ScriptText.Quote(step.Name)]);
            foreach (var argument in step == node ? [] : Route.LeadingArguments(step.Command))
            {
                path.Add("$" + Add(argument, position++).Name);
            }
        }

        foreach (var option in command.IsParsed ? node.OptionsInScope() : command.Options)
        {
            if (
                option.IsSwitch
                && !option.Counted
                && FunctionNames.Pascal(option.Name) is "Verbose" or "Debug" or "WhatIf" or "Confirm"
            )
            {
                common.Add(new FunctionParameter(FunctionNames.Pascal(option.Name), option, null, false));
            }
            else if (option.PowerShellName is null || !Cmdlet.CommonParameters.Contains(option.PowerShellName))
            {
                Add(option, command.Arguments.Count == 0 ? position + option.Position : null);
            }
        }

        foreach (
            var argument in command.TakesAnyWords && !IsBoundByPowerShell ? [Argument.AnyWords()] : command.Arguments
        )
        {
            Add(argument, position++);
        }
    }

    public string Name { get; }

    /// <summary>Whether PowerShell binds the command's parameters itself, so that they are handed on by name.</summary>
    private bool IsBoundByPowerShell =>
        page.Command is { HostTarget: not null, IsParsed: false, Options.Count: > 0 }
        && page.Command.Options.All(option => option.PowerShellName is not null);

    public IEnumerable<string> Lines()
    {
        var takesInput = parameters.Find(parameter => parameter.Name == "InputObject");
        var declarations = parameters
            .Select(parameter => parameter == takesInput ? Piped : parameter.Declaration())
            .Concat(takesInput is null ? [Piped] : []);
        var passing = common
            .Concat(parameters.Where(parameter => !path.Contains("$" + parameter.Name)))
            .Select(parameter => parameter.Passing(IsBoundByPowerShell));
        var asks = common.Exists(parameter => parameter.Name is "WhatIf" or "Confirm");
        return
        [
            "<#",
            .. HelpLines(),
            "#>",
            $"function {Name} {{",
            $"    [CmdletBinding(PositionalBinding = $false{(asks ? ", SupportsShouldProcess" : "")})]",
            "    param(",
            string.Join(",\n", declarations.Select(line => "        " + line)),
            "    )",
            "    begin {",
            "        $global:LASTEXITCODE = 0",
            $"        $_words = ConvertTo-Word $PSCmdlet @({string.Join(", ", path)}) ([ordered]@{{ {string.Join("; ", passing)} }})",
            "        $_run = { Invoke-CliTreeCommand -Tree $script:_tree -ArgumentList $_words -WhatIf:$false -Confirm:$false }.GetSteppablePipeline()",
            "        $_run.Begin($PSCmdlet)",
            "    }",
            "    process { if ($MyInvocation.ExpectingInput) { $_run.Process($_) } else { $_run.Process() } }",
            "    end { $_run.End(); Close-Run $PSCmdlet }",
            "    clean { if ($_run) { $_run.Clean() } }",
            "}",
        ];
    }

    private static string Piped => "[Parameter(ValueFromPipeline)] [object] $InputObject";

    private FunctionParameter Add(Parameter declared, int? position)
    {
        var name = declared is Argument { IsImplied: true }
            ? "ArgumentList"
            : FunctionNames.Pascal((declared as Option)?.PowerShellName ?? declared.Name);
        name = name is [] || char.IsDigit(name[0]) ? "Value" + name : name;

        // The environment, the configuration or the pipeline may supply what is required.
        var isMandatory =
            declared
            is { Required: true, Default: null, EnvironmentVariables.Count: 0 }
                and not (Option { BindsInput: true } or Argument { OrInput: true });
        parameters.Add(
            new FunctionParameter(
                FunctionNames.Claim(taken, taken.Contains(name) ? name + "Value" : name),
                declared,
                position,
                isMandatory
            )
        );
        return parameters[^1];
    }

    private IEnumerable<string> HelpLines()
    {
        var placeholders = new Placeholders(page.Node, isForOthers: true);
        (string Keyword, string? Text)[] entries =
        [
            ("SYNOPSIS", page.Summary ?? $"Runs {page.Name}."),
            ("DESCRIPTION", $"{page.Description ?? page.OwnHelp}\n\nThis function runs {page.Name}.".Trim()),
            .. parameters
                .Where(parameter => parameter.Name != "InputObject")
                .Select(parameter =>
                    (
                        $"PARAMETER {parameter.Name}",
                        HelpEntry.Of("", parameter.Declared, placeholders).Text is { Length: > 0 } text
                            ? text
                            : $"The command's {parameter.Declared}."
                    )
                ),
            ("PARAMETER InputObject", "Piped input, which goes to the command."),
            .. page.Examples.Select(example => ("EXAMPLE", example)),
            ("NOTES", string.Join("\n\n", page.OwnSections.Select(section => $"{section.Title}\n{section.Text}"))),
            .. page.Links.Select(link => ("LINK", link.Url)),
        ];
        return entries
            .Where(entry => !string.IsNullOrWhiteSpace(entry.Text))
            .SelectMany(entry => ScriptText.Comment(entry.Text!).Prepend("." + entry.Keyword));
    }
}
