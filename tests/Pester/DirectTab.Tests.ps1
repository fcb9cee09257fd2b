BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $patient = @{ TabTime = 60; ProbeTime = 60 }
    $marks = New-Folder
    $modules = New-Folder @{ 'Loud.psm1' = "`$null = New-Item '$marks/module' -Force" }
    $files = @{
        'p.ps1'         = @'
[CmdletBinding()]
param(
    [switch] $Force, [bool] $Flag, [string] $PathToRepo, [string] $Path, [Alias('Zone')] [string] $Region,
    [ValidateSet('red', 'light green')] [string[]] $Color,
    [ArgumentCompleter({ "'two words'" })] $Quoted,
    [ArgumentCompleter({ 'sword', 'password' -match $args[2] })] $Inside,
    [ArgumentCompleter({ "in-$($args[4].Region)" })] $Server,
    [ArgumentCompleter({ Split-Path $PSScriptRoot -Leaf; $CliTree.Tree })] $Place,
    [ArgumentCompleter({ 'a b', 'c' | ForEach-Object { [CliTree.Completion.Candidate]::new($_, '', 0) } })] $Ours,
    $Registered
)
$PSBoundParameters.GetEnumerator() | Sort-Object Key | ForEach-Object { "$($_.Key)=$($_.Value)" }
'@
        'dynamic.ps1'   = @"
using namespace System.Management.Automation
[CmdletBinding()]
param([Shade] `$Shade, [ArgumentCompleter({ `$null = New-Item '$marks/completer' -Force; 'mine' })] `$Own)
dynamicparam {
    `$null = New-Item '$marks/dynamic' -Force
    `$all = [RuntimeDefinedParameterDictionary]::new()
    `$all.Add('Extra', [RuntimeDefinedParameter]::new('Extra', [string], [Attribute[]] [Parameter]::new()))
    `$all
}
end { enum Shade { Dark; Light } }
"@
        'Get-Tint.ps1'  = @'
enum Tint { Pale; Deep }
class Sizes2 : Management.Automation.IValidateSetValuesGenerator { [string[]] GetValidValues() { return 'S', 'M' } }
function Get-Tint { param([Tint] $Tint, [ValidateSet([Sizes2])] $Size, $Registered) $Tint }
'@
        'requires.ps1'  = "#Requires -Modules '$modules/Loud.psm1'`nparam([Loud.Kind] `$Kind, [DayOfWeek] `$Day)"
        'db/clitree.yaml' = "options: ['--url <text>']`nshortcuts: { east: [q, --region=east] }"
        'db/q.ps1'      = 'param($Region, [ArgumentCompleter({ "in-$($args[4].Region)" })] $Server)'
    }
    $tools = New-Tree $files @{ Limit = $patient }
    Push-Location (New-Folder @{ 'apple.txt' = ''; 'data.json' = ''; 'w[1].txt' = ''; 'sub/my notes.md' = '' })

    # The lines that Tab would leave, one for each candidate. A bar in the line is the cursor.
    function Get-TabbedLine($Line) {
        $cursor = $Line.Contains('¦') ? $Line.IndexOf('¦') : $Line.Length
        $text = $Line.Replace('¦', '')
        $answer = TabExpansion2 $text $cursor
        foreach ($match in $answer.CompletionMatches) {
            $text.Remove($answer.ReplacementIndex, $answer.ReplacementLength).
                Insert($answer.ReplacementIndex, $match.CompletionText)
        }
    }
}

AfterAll { Pop-Location; Unregister-CliTree * }

Describe 'Tab on a .ps1' {
    It 'turns <Typed> into <Result>' -ForEach @(
        @{ Typed = 'p -Force:'; Result = 'p -Force:$true', 'p -Force:$false' }
        @{ Typed = 'p -Force:t'; Result = 'p -Force:$true' }
        @{ Typed = 'p --force='; Result = 'p --force=$true', 'p --force=$false' }
        @{ Typed = 'p -Flag '; Result = 'p -Flag $true', 'p -Flag $false' }
        @{ Typed = 'p -Quoted '; Result = "p -Quoted 'two words'" }
        @{ Typed = 'p -Inside ord'; Result = 'p -Inside sword', 'p -Inside password' }
        @{ Typed = 'p -Server ¦ -Region west'; Result = 'p -Server in-west -Region west' }
        @{ Typed = 'p --server=¦ --region west'; Result = 'p --server=in-west --region west' }
        @{ Typed = 'p -Ours a'; Result = "p -Ours 'a b'" }
        @{ Typed = 'p -Color (1),r'; Result = 'p -Color (1),red' }
        @{ Typed = 'p -Zo'; Result = 'p -Zone' }
        @{ Typed = 'p -ea St'; Result = 'p -ea Stop' }
        @{ Typed = 'p -PathToRepo ap'; Result = 'p -PathToRepo ./apple.txt'; Needs = 'Posix' }
        @{ Typed = 'p -Path .\ap'; Result = 'p -Path ./apple.txt'; Needs = 'Posix' }
        @{ Typed = 'p -Path *.json'; Result = 'p -Path ./data.json'; Needs = 'Posix' }
        @{ Typed = 'p -Path w'; Result = 'p -Path ''./w`[1`].txt'''; Needs = 'Posix' }
        @{ Typed = 'p --no-force --color=l'; Result = "p --no-force --color='light green'" }
        @{ Typed = 'p --color=red,l'; Result = "p --color=red,'light green'" }
        @{ Typed = 'p --path-'; Result = 'p --path-to-repo' }
        @{ Typed = 'db east -Server '; Result = 'db east -Server in-east' }
        @{ Typed = 'db --url x q -S'; Result = 'db --url x q -Server' }
        @{ Typed = 'db q --u'; Result = @() }
    ) {
        Assert-Platform $Needs
        (Get-TabbedLine "acme $Typed") -replace '^acme ' | Should -BeExactly $Result
    }

    It 'completes on a drive of PowerShell''s own' -Tag Posix {
        $null = New-PSDrive Notes FileSystem $PWD/sub
        Get-Tab 'acme p -Path Notes:/' | Should -Be "'Notes:/my notes.md'"
    }

    It 'gives a completer the values of variables, whatever their names' {
        $options, $line, $table = 'north', 'south', @{ Where = 'up' }
        foreach ($case in ('$options', 'north'), ('$line', 'south'), ('$table.Where', 'up')) {
            $typed = "acme p -Region $($case[0]) -Server "
            (TabExpansion2 $typed).CompletionMatches.CompletionText | Should -Be "in-$($case[1])"
        }
    }

    It 'gives a completer its own folder and the tree' {
        Get-Tab 'acme p -Place ' | Should -Be (Split-Path $tools -Leaf), acme
    }

    It 'asks a completer that is registered for the script' {
        Register-ArgumentCompleter -CommandName p.ps1 -ParameterName Registered -ScriptBlock { 'for-script' }
        Get-Tab 'acme p -Registered ' | Should -Be for-script
    }

    It 'serves the function that a file only defines, with the file''s own types' {
        Register-ArgumentCompleter -CommandName Get-Tint -ParameterName Registered -ScriptBlock { 'for-tint' }
        Get-Tab 'acme Get-Tint -Tint ' | Should -Be Deep, Pale
        Get-Tab 'acme Get-Tint -Size ' | Should -Be M, S
        Get-Tab 'acme Get-Tint -Registered ' | Should -Be for-tint
        'function:Get-Tint' | Should -Not -Exist
    }

    It 'follows an edit of the parameters' {
        Set-File $tools/edited.ps1 'param($Before)'
        Get-Tab 'acme edited -B' | Should -Be '-Before'
        Set-File $tools/edited.ps1 'param($Behind)'
        Get-Tab 'acme edited -B' | Should -Be '-Behind'
    }

    It 'leaves the functions of the session as they were' {
        Get-Tab 'acme p -Zo' | Should -Be '-Zone'
        'function:CliTreeCommand' | Should -Not -Exist
        function global:CliTreeCommand([string] $Zoo) { 'mine' }
        function global:Get-Tint([string] $Tinge) { 'mine too' }
        try {
            Get-Tab 'acme p -Zo' | Should -Be '-Zone'
            Get-Tab 'acme Get-Tint -Ti' | Should -Be '-Tint'
            (CliTreeCommand), (Get-Tint) | Should -Be mine, 'mine too'
        }
        finally { Remove-Item function:CliTreeCommand, function:Get-Tint }
    }

    It 'evaluates no cast, operator or property, as PowerShell would' {
        $global:Reads = 0
        $watched = [pscustomobject]@{} | Add-Member ScriptProperty Value { ++$global:Reads } -PassThru
        $writer = "([IO.StreamWriter] '$marks/cast')"
        foreach ($value in $writer, "@{ a = $writer }", "('$marks/cast' -as [IO.StreamWriter])", '$watched.Value') {
            Get-Tab "acme p -Region $value -Server " | Should -Be 'in-'
            Get-Tab "acme p -Region:$value -Server " | Should -Be 'in-'
        }

        "$marks/cast" | Should -Not -Exist
        $global:Reads | Should -Be 0
        Remove-Variable Reads -Scope Global
        $null = Get-Tab "& $tools/p.ps1 -Region $writer -Server "
        "$marks/cast" | Should -Exist
    }

    It 'offers only what a run accepts, in either spelling' {
        $lines = '-Force:', '--force=', '-Flag ', '--flag ', '--flag=', '-Color ', '--color=', '--color=red,',
            '-Quoted '
        foreach ($tabbed in $lines | ForEach-Object { Get-TabbedLine "acme p $_" }) {
            $bound = @(& ([scriptblock]::Create("$tabbed -ErrorAction Stop")))
            $name = $tabbed -replace '^acme p -+(\w+).*', '$1'
            $bound -like "$name=*" | Should -HaveCount 1 -Because $tabbed
            $bound | Should -HaveCount 2 -Because $tabbed
        }
    }
}

Describe 'What Tab may run' {
    BeforeEach { Remove-Item $marks/* }

    AfterAll { Remove-Module Loud -ErrorAction Ignore }

    It 'is by default a completer, and neither dynamicparam nor a required module' {
        Get-Tab 'acme dynamic -Ex' | Should -BeNullOrEmpty
        Get-Tab 'acme dynamic -Shade ' | Should -Be Dark, Light
        Get-Tab 'acme dynamic -Own ' | Should -Be mine
        Get-Tab 'acme requires -Day M' | Should -Be Monday
        Get-Tab 'acme requires -K' | Should -Be '-Kind'
        (Get-ChildItem $marks).Name | Should -Be completer
    }

    It 'is all of them under -Probe Always' {
        Register-CliTree bold $tools -Probe Always -Limit $patient
        Get-Tab 'bold dynamic -Ex' | Should -Be '-Extra'
        (Get-ChildItem $marks).Name | Should -Be dynamic
    }

    It 'is none of them under -Probe Never' -Tag Posix {
        Register-CliTree shy $tools -Probe Never -Limit $patient
        Get-Tab 'shy dynamic -Shade ' | Should -Be Dark, Light
        Get-Tab 'shy dynamic -Own ap' | Should -Be ./apple.txt
        shy complete dynamic -Own '' | Should -Be ':4'
        Get-ChildItem $marks | Should -BeNullOrEmpty
    }
}

Describe 'Tab on what is mounted' {
    BeforeAll {
        $module = New-Module { function Get-Hidden { param($Item, [ValidateSet('in', 'out')] $Way) } }
        $hidden = & $module { Get-Command Get-Hidden }
        $block = { param([ArgumentCompleter({ "'two words'", 'sword' })] $Pick) $Pick }
        Register-CliTree box -Limit $patient -Command @(
            New-CliTreeCommand hidden -Function $hidden
            New-CliTreeCommand variable -Function Get-Variable
            New-CliTreeCommand list -Function Get-ChildItem
            New-CliTreeCommand select -Function Select-Object
            New-CliTreeCommand block $block
        )
        Remove-Module $module
    }

    It 'serves a function that the session cannot see, and its registered completer' {
        Register-ArgumentCompleter -CommandName Get-Hidden -ParameterName Item -ScriptBlock { 'for-function' }
        Get-Tab 'box hidden -Way o' | Should -Be out
        Get-Tab 'box hidden ' | Should -Be for-function
    }

    It 'keeps a function that was defined anew after it was mounted' {
        function global:Get-Changed($Old) { 'old' }
        try {
            Register-CliTree stale -Command (New-CliTreeCommand changed -Function Get-Changed) -Limit $patient
            Get-Tab 'stale changed -O' | Should -Be '-Old'
            Remove-Item function:Get-Changed
            function global:Get-Changed($New) { 'new' }
            $null = Get-Tab 'stale changed -O'
            Get-Changed | Should -Be new
        }
        finally { Remove-Item function:Get-Changed }
    }

    It 'gives a cmdlet''s own values, its dynamic parameters, and what it infers from the pipeline' {
        Get-Tab 'box variable PSVersionT' | Should -Be PSVersionTable
        Get-Tab 'box list -Direc' | Should -Be '-Directory'
        Get-Tab 'Get-Date | box select DayOfW' | Should -Be DayOfWeek
    }

    It 'takes the answers of a script block''s completer as they are' {
        Get-Tab 'box block -Pick ord' | Should -Be "'two words'", sword
    }
}

Describe 'Tab beside the direct call' -Tag Posix {
    It 'leaves the same lines, for generated parameters and cursors' {
        $random = [Random]::new($env:CLITREE_TEST_SEED ?? 13)
        function Get-Any($From) { $From[$random.Next($From.Count)] }

        # The tree offers Booleans in more places, which is tested above.
        function Get-Outcome($Call, $Place, $Typed) {
            $lines = @(Get-TabbedLine $Place.Replace('CALL', "$Call $Typed")) -notmatch '\$(true|false)'
            $lines -replace [regex]::Escape($Call), 'CALL' -join "`n"
        }

        $kinds = @(
            '', '[string]', '[int]', '[string[]]', '[switch]', '[DayOfWeek]', '[IO.FileMode[]]', '[hashtable]'
            "[ValidateSet('one', 'two words', 'it''s')]", "[ValidateSet('one', 'only')] [string[]]"
            "[ArgumentCompletions('up', '''up there''')]", "[ValidateRange('Monday', 'Tuesday')] [DayOfWeek]"
            '[ArgumentCompleter({ "$($args[1])/$($args[2])/$(($args[4].Keys | Sort-Object) -join ''+'')" })]'
            '[ArgumentCompleter({ })]'
        )
        $settings = @(
            '', '', '', '[Parameter()]', '[Parameter(Position = 0)]', '[Parameter(DontShow)]'
            "[Parameter(ParameterSetName = 'A')]", "[Parameter(Mandatory, ParameterSetName = 'B')]"
            '[Parameter(ValueFromPipeline)]', '[Parameter(ValueFromRemainingArguments)]', "[Alias('ALIAS')]"
        )
        $values = 'one', 'o', 'M', "'two w", '"two words"', 'ap', 'w', 'sub/', './', '*.j', '1', 'one,o', 'one,',
            '$HOME/',
            '$word', '-', '--', '@table', '@{}', '(1)', "''"
        $around = @('CALL') * 4 + '1 | CALL', 'CALL | Out-Null', 'if ($x) { CALL }', "`$a = 1`nCALL; 2", '$r = (CALL)'
        $word, $table = 'one', @{}
        $folder = New-Folder
        Register-CliTree made $folder -Limit $patient
        $offered = 0
        $differences = @()
        foreach ($round in 1..(12 * ($env:CLITREE_TEST_ROUNDS ?? 1))) {
            $names = @('Name', 'Names', 'DryRun', 'Env', 'V' | Where-Object { $random.Next(3) }) + 'Path'
            $declared = foreach ($name in $names) {
                # Only one parameter may take the remaining arguments.
                $possible = $name -eq 'Names' ? $settings : $settings -notlike '*Remaining*'
                (Get-Any $possible).Replace('ALIAS', "z$name") + "$(Get-Any $kinds) `$$name"
            }

            # A required module makes Tab use its stand-in for the file.
            $head = (Get-Any '', '', "#Requires -Modules Microsoft.PowerShell.Utility`n") + (Get-Any '',
                '[CmdletBinding()]')
            Set-File $folder/db/s$round.ps1 "$head param($($declared -join ', '))"
            $flags = @($names) + 'Na', 'e', 'ea', 'zPath', 'Other' | ForEach-Object { "-$_" }
            foreach ($attempt in 1..20) {
                $words = 0..$random.Next(4) | ForEach-Object {
                    Get-Any (Get-Any $flags), (Get-Any $flags), (Get-Any $values),
                        "$(Get-Any $flags):$(Get-Any $values)", ''
                }
                $typed = $words -join ' '
                $typed = $typed.Insert((Get-Any $typed.Length, $random.Next($typed.Length + 1)), '¦')

                # On -- Tab offers CliTree's own spelling.
                if ($typed -match '--¦|-¦-') { continue }
                $place = Get-Any $around

                # PowerShell's own Tab throws on a few lines.
                $direct = try { Get-Outcome "& '$folder/db/s$round.ps1'" $place $typed } catch { continue }
                $mounted = Get-Outcome "made db s$round" $place $typed
                if ($mounted -cne $direct) {
                    $differences += "$place with $typed, for $(Get-Content $folder/db/s$round.ps1)" +
                        "`n  direct: $($direct -replace '\n', ' / ')`n  tree:   $($mounted -replace '\n', ' / ')"
                }

                $offered += $direct ? 1 : 0
            }
        }

        $differences | Select-Object -First 10 | Should -BeNullOrEmpty
        $offered | Should -BeGreaterThan 100
    }
}
