# Writes what Get-Help reads. The words come from docs/cmdlets.md and docs/about_CliTree.md; types and positions from the cmdlets.
param([string] $Module, [string] $Destination)

$ErrorActionPreference = 'Stop'
$docs = Join-Path (Split-Path $PSScriptRoot) 'docs'
$common = @([Management.Automation.Cmdlet]::CommonParameters)
$standard = @{ WhatIf = 'Shows what would change, and changes nothing.'; Confirm = 'Asks before each change.' }

function Get-Plain([string] $Markdown) {
    $Markdown -replace '\[([^\]]+)\]\(([\w-]+\.md)[^)]*\)', '$1 (docs/$2)' -replace '`|\*\*' -replace '\\\|', '|'
}

function Get-Tag([string] $Name, [string] $Text) { "<$Name>$([Security.SecurityElement]::Escape($Text))</$Name>" }

function Get-Paragraph([string[]] $Texts) { -join ($Texts | ForEach-Object { Get-Tag maml:para (Get-Plain $_) }) }

# A cmdlet's section: a synopsis, more paragraphs, a table of parameters, then examples, each below its sentence.
function Read-Section([string] $Text) {
    $example = '(?ms)^(?<remark>[^\n|<`][^\n]*)\n\n(?:<!--[^\n]*\n)?```powershell\n(?<code>.*?)\n```$'
    $paragraphs = ($Text -split '(?m)^\| Parameter')[0].Trim() -split '\n\n'
    $parameters = @{}
    foreach ($row in [regex]::Matches($Text, '(?m)^\| `-(\w+)` \| (.+) \|$')) { $parameters[$row.Groups[1].Value] = $row.Groups[2].Value }
    @{ Synopsis = $paragraphs[0]; Description = $paragraphs; Parameters = $parameters; Examples = [regex]::Matches($Text, $example) }
}

function Get-ParameterXml([Management.Automation.CommandParameterInfo] $Parameter, [hashtable] $Section) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $piped = @(if ($Parameter.ValueFromPipeline) { 'ByValue' }; if ($Parameter.ValueFromPipelineByPropertyName) { 'ByPropertyName' }) -join ', '
    $wildcards = [bool] $Parameter.Attributes.Where{ $_ -is [SupportsWildcards] }
    "<command:parameter required='$("$($Parameter.IsMandatory)".ToLower())' globbing='$("$wildcards".ToLower())' pipelineInput='$($piped ? "True ($piped)" : 'False')'" +
        " position='$($Parameter.Position -ge 0 ? $Parameter.Position : 'named')' aliases='$($Parameter.Aliases ? $Parameter.Aliases -join ', ' : 'none')'>"
    Get-Tag maml:name $Parameter.Name
    "<maml:description>$(Get-Paragraph ($Section.Parameters[$Parameter.Name] ?? $standard[$Parameter.Name]))</maml:description>"
    if ($type.IsEnum) { "<command:parameterValueGroup>$($type.GetEnumNames() | ForEach-Object { Get-Tag command:parameterValue $_ })</command:parameterValueGroup>" }
    if ($type -ne [switch]) { "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>" }
    "<dev:type>$(Get-Tag maml:name $type.Name)</dev:type></command:parameter>"
}

function Get-CommandXml([Management.Automation.CmdletInfo] $Cmdlet, [hashtable] $Section) {
    '<command:command xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">'
    "<command:details>$(Get-Tag command:name $Cmdlet.Name)$(Get-Tag command:verb $Cmdlet.Verb)$(Get-Tag command:noun $Cmdlet.Noun)"
    "<maml:description>$(Get-Paragraph $Section.Synopsis)</maml:description></command:details>"
    "<maml:description>$(Get-Paragraph $Section.Description)</maml:description><command:syntax>"
    foreach ($set in $Cmdlet.ParameterSets) {
        "<command:syntaxItem>$(Get-Tag maml:name $Cmdlet.Name)"
        $set.Parameters | Where-Object Name -NotIn $common | Sort-Object -Stable { $_.Position -ge 0 ? $_.Position : 99 } | ForEach-Object { Get-ParameterXml $_ $Section }
        '</command:syntaxItem>'
    }

    '</command:syntax><command:parameters>'
    $Cmdlet.ParameterSets.Parameters | Where-Object Name -NotIn $common | Sort-Object Name -Unique | ForEach-Object { Get-ParameterXml $_ $Section }
    '</command:parameters><command:returnValues>'
    $Cmdlet.OutputType | ForEach-Object { "<command:returnValue><dev:type>$(Get-Tag maml:name $_.Name)</dev:type></command:returnValue>" }
    '</command:returnValues><command:examples>'
    $number = 0
    foreach ($example in $Section.Examples) {
        "<command:example>$(Get-Tag maml:title "Example $((++$number)): $((Get-Plain $example.Groups['remark']).TrimEnd(':'))")$(Get-Tag dev:code $example.Groups['code'])</command:example>"
    }

    '</command:examples><command:relatedLinks><maml:navigationLink><maml:linkText>about_CliTree</maml:linkText><maml:uri /></maml:navigationLink></command:relatedLinks></command:command>'
}

$sections = @{}
foreach ($part in (Get-Content -LiteralPath $docs/cmdlets.md -Raw).ReplaceLineEndings("`n") -split '(?m)^## ' | Select-Object -Skip 1) {
    $name, $text = $part -split '\n', 2
    $sections[$name] = Read-Section $text
}

# A cmdlet with no section builds, and fails the tests.
$commands = (Import-Module $Module -PassThru).ExportedCmdlets.Values | Where-Object { $sections[$_.Name] } | ForEach-Object { Get-CommandXml $_ $sections[$_.Name] }
$folder = [IO.Directory]::CreateDirectory($Destination).FullName
([xml] "<helpItems schema='maml' xmlns='http://msh'>$commands</helpItems>").Save((Join-Path $folder 'CliTree.PowerShell.dll-Help.xml'))

# Get-Help prints a topic as it is, and takes its fifth line for the synopsis.
$isCode = $false
$topic = foreach ($line in Get-Content -LiteralPath $docs/about_CliTree.md) {
    if ($line -like '``````*') { $isCode = -not $isCode }
    elseif ($isCode) { "        $line" }
    elseif ($line -match '^# (.*)') { 'TOPIC', "    $($Matches[1])" }
    elseif ($line -match '^## (.*)') { $Matches[1].ToUpperInvariant() }
    elseif ($line -notlike '<!--*') { (Get-Plain $line) -replace '(.{1,76})(?: |$)', "    `$1`n" -replace '\n$' }
}
$topic -join "`n" -replace '(?m)^([A-Z][A-Z ]+)\n\n', "`$1`n" | Set-Content -LiteralPath (Join-Path $folder 'about_CliTree.help.txt')
