# Writes what Get-Help reads. The words come from docs/cmdlets.md and docs/about_CliTree.md, and the types and
# positions from the cmdlets.
using namespace System.Management.Automation

param([string] $Module, [string] $Destination)

$ErrorActionPreference = 'Stop'
$docs = Join-Path (Split-Path $PSScriptRoot) 'docs'
$common = @([Cmdlet]::CommonParameters)
$standard = @{ WhatIf = 'Shows what would change, and changes nothing.'; Confirm = 'Asks before each change.' }

function Get-Plain([string] $Markdown) {
    $Markdown -replace '\[([^\]]+)\]\(([\w-]+\.md)[^)]*\)', '$1 (docs/$2)' -replace '`|\*\*' -replace '\\\|', '|'
}

function Get-Tag([string] $Name, [string] $Text) {
    "<$Name>$([Security.SecurityElement]::Escape($Text))</$Name>"
}

function Get-DescriptionXml([string[]] $Texts) {
    $paragraphs = $Texts | ForEach-Object { Get-Tag maml:para (Get-Plain $_) }
    "<maml:description>$(-join $paragraphs)</maml:description>"
}

function Get-TypeXml([string] $Name) {
    "<dev:type>$(Get-Tag maml:name $Name)</dev:type>"
}

# A cmdlet's section: a synopsis, more paragraphs, a table of parameters, then examples, each below its sentence.
function Read-Section([string] $Text) {
    $example = '(?ms)^(?<remark>[^\n|<`][^\n]*)\n\n(?:<!--[^\n]*\n)?```powershell\n(?<code>.*?)\n```$'
    $paragraphs = ($Text -split '(?m)^\| Parameter')[0].Trim() -split '\n\n'
    $parameters = @{}
    foreach ($row in [regex]::Matches($Text, '(?m)^\| `-(\w+)` \| (.+) \|$')) {
        $parameters[$row.Groups[1].Value] = $row.Groups[2].Value
    }

    @{
        Synopsis    = $paragraphs[0]
        Description = $paragraphs
        Parameters  = $parameters
        Examples    = [regex]::Matches($Text, $example)
    }
}

function Get-ParameterAttribute([CommandParameterInfo] $Parameter) {
    $piped = @(
        if ($Parameter.ValueFromPipeline) { 'ByValue' }
        if ($Parameter.ValueFromPipelineByPropertyName) { 'ByPropertyName' }
    )
    $takesWildcards = [bool] $Parameter.Attributes.Where{ $_ -is [SupportsWildcards] }
    "required='$("$($Parameter.IsMandatory)".ToLower())'"
    "globbing='$("$takesWildcards".ToLower())'"
    "pipelineInput='$($piped ? "True ($($piped -join ', '))" : 'False')'"
    "position='$($Parameter.Position -ge 0 ? $Parameter.Position : 'named')'"
    "aliases='$($Parameter.Aliases ? $Parameter.Aliases -join ', ' : 'none')'"
}

function Get-ParameterXml([CommandParameterInfo] $Parameter, [hashtable] $Section) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    "<command:parameter $(Get-ParameterAttribute $Parameter)>"
    Get-Tag maml:name $Parameter.Name
    Get-DescriptionXml ($Section.Parameters[$Parameter.Name] ?? $standard[$Parameter.Name])
    if ($type.IsEnum) {
        '<command:parameterValueGroup>'
        $type.GetEnumNames() | ForEach-Object { Get-Tag command:parameterValue $_ }
        '</command:parameterValueGroup>'
    }

    if ($type -ne [switch]) { "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>" }
    Get-TypeXml $type.Name
    '</command:parameter>'
}

function Get-SyntaxXml([CmdletInfo] $Cmdlet, [hashtable] $Section) {
    foreach ($set in $Cmdlet.ParameterSets) {
        '<command:syntaxItem>'
        Get-Tag maml:name $Cmdlet.Name
        $set.Parameters |
            Where-Object Name -NotIn $common |
            Sort-Object -Stable { $_.Position -ge 0 ? $_.Position : [int]::MaxValue } |
            ForEach-Object { Get-ParameterXml $_ $Section }
        '</command:syntaxItem>'
    }
}

function Get-ExampleXml([hashtable] $Section) {
    $number = 0
    foreach ($example in $Section.Examples) {
        $number++
        $remark = (Get-Plain $example.Groups['remark']).TrimEnd(':')
        '<command:example>'
        Get-Tag maml:title "Example ${number}: $remark"
        Get-Tag dev:code $example.Groups['code']
        '</command:example>'
    }
}

function Get-CommandXml([CmdletInfo] $Cmdlet, [hashtable] $Section) {
    $parameters = $Cmdlet.ParameterSets.Parameters | Where-Object Name -NotIn $common | Sort-Object Name -Unique
    $returns = $Cmdlet.OutputType |
        ForEach-Object { "<command:returnValue>$(Get-TypeXml $_.Name)</command:returnValue>" }
    @"
<command:command xmlns:maml="http://schemas.microsoft.com/maml/2004/10"
    xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10"
    xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">
  <command:details>
    $(Get-Tag command:name $Cmdlet.Name)
    $(Get-Tag command:verb $Cmdlet.Verb)
    $(Get-Tag command:noun $Cmdlet.Noun)
    $(Get-DescriptionXml $Section.Synopsis)
  </command:details>
  $(Get-DescriptionXml $Section.Description)
  <command:syntax>$(Get-SyntaxXml $Cmdlet $Section)</command:syntax>
  <command:parameters>$($parameters | ForEach-Object { Get-ParameterXml $_ $Section })</command:parameters>
  <command:returnValues>$returns</command:returnValues>
  <command:examples>$(Get-ExampleXml $Section)</command:examples>
  <command:relatedLinks>
    <maml:navigationLink><maml:linkText>about_CliTree</maml:linkText><maml:uri /></maml:navigationLink>
  </command:relatedLinks>
</command:command>
"@
}

# Get-Help prints a topic as it is, and takes its fifth line for the synopsis.
function Get-Topic([string] $Path) {
    $isCode = $false
    $lines = foreach ($line in Get-Content -LiteralPath $Path) {
        if ($line -like '``````*') { $isCode = -not $isCode }
        elseif ($isCode) { "        $line" }
        elseif ($line -match '^# (.*)') { 'TOPIC', "    $($Matches[1])" }
        elseif ($line -match '^## (.*)') { $Matches[1].ToUpperInvariant() }
        elseif ($line -notlike '<!--*') { (Get-Plain $line) -replace '(.{1,76})(?: |$)', "    `$1`n" -replace '\n$' }
    }

    $lines -join "`n" -replace '(?m)^([A-Z][A-Z ]+)\n\n', "`$1`n"
}

$sections = @{}
$reference = (Get-Content -LiteralPath $docs/cmdlets.md -Raw).ReplaceLineEndings("`n")
foreach ($part in $reference -split '(?m)^## ' | Select-Object -Skip 1) {
    $name, $text = $part -split '\n', 2
    $sections[$name] = Read-Section $text
}

# A cmdlet with no section builds, and fails the tests.
$commands = (Import-Module $Module -PassThru).ExportedCmdlets.Values |
    Where-Object { $sections[$_.Name] } |
    ForEach-Object { Get-CommandXml $_ $sections[$_.Name] }
$folder = [IO.Directory]::CreateDirectory($Destination).FullName
$help = [xml] "<helpItems schema='maml' xmlns='http://msh'>$commands</helpItems>"
$help.Save((Join-Path $folder 'CliTree.PowerShell.dll-Help.xml'))
Get-Topic $docs/about_CliTree.md | Set-Content -LiteralPath (Join-Path $folder 'about_CliTree.help.txt')
