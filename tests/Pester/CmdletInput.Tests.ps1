BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    $folder = New-Tree @{
        'db/migrate.ps1' = '"migrate"'
        'db/drop.ps1' = '"drop"'
        'db/old/premigrate.ps1' = '"old"'
        'hosts.ps1' = '"hosts"'
        'deploy.ps1' = @'
param([ArgumentCompletions('dev', 'prod')] $Env, [switch] $Force, [string[]] $Tag)
"$Env|$Force|$($Tag -join '+')|$args"
'@
        'echo.sh' = $Echo
    }

    # A command's name must never be taken for this tree.
    Register-CliTree db $folder
    $project = New-Folder @{ '.acme/config.yaml' = 'shared: [{ name: a }, { name: b }]' }
    Push-Location $project
    Set-CliTreeConfig acme db @{ host = 'h'; port = 1 }
    Set-CliTreeConfig acme dbx 2
    Set-CliTreeVariable acme db.host v
    Set-CliTreeVariable acme last w
}

AfterAll {
    Pop-Location
    Remove-CliTreeConfig acme db, dbx
    Remove-CliTreeVariable acme db.host, last
    Unregister-CliTree acme, db
}

Describe 'One cmdlet piped to another' {
    BeforeAll {
        # Every cmdlet that takes the pipeline, with what else it needs.
        $takers = [ordered]@{}
        foreach ($cmdlet in Get-Command -Module CliTree) {
            $attributes = $cmdlet.Parameters.Values.Attributes
            if ($attributes.ValueFromPipeline + $attributes.ValueFromPipelineByPropertyName -contains $true) {
                $takers[$cmdlet.Name] = $cmdlet.Parameters.ContainsKey('WhatIf') ? @{ WhatIf = $true } : @{}
            }
        }

        # It reads the text of anything.
        $takers.Remove('ConvertFrom-CliTreeText')
        $takers['Install-CliTreeLauncher'].Destination = $TestDrive
        $takers['Set-CliTreeConfig'].Value = $takers['Set-CliTreeVariable'].Value = 'new'

        function Test-Refusal($Item, $Taker) {
            $with = $takers[$Taker]
            $failure = Get-Failure { $Item | & $Taker @with 3>$null } | Select-Object -First 1
            "$($failure.FullyQualifiedErrorId)" -match
                '^(InputIgnored|InputObject(NotBound|MissingMandatory)|ParameterArgument|TreeNotFound|InvalidDeclaration)'
        }
    }

    It 'is <Giver> taken by <Taking>, and refused by the rest' -ForEach @(
        @{
            Giver = 'Get-CliTree acme'
            Taking = 'Project$|-CliTree(Cache|Command|Help|Launcher)$|^(Get|Export|Test|Update|Unregister)-CliTree$|' +
                '^(Get|Edit|Set)-CliTreeConfig|Get-CliTreeVariable'
        }
        @{ Giver = 'Get-CliTreeCommand acme db'; Taking = '^(Get|Invoke)-CliTree(Command|Help)$|^Register' }
        @{ Giver = 'Get-CliTreeConfig acme db.host'; Taking = '^(Get|Set|Remove)-CliTree(Config|Variable)' }
        @{ Giver = 'Get-CliTreeVariable acme db.host'; Taking = '^(Get|Set|Remove)-CliTree(Config|Variable)' }
        @{ Giver = 'Get-CliTreeProject acme .'; Taking = 'Project$' }
        @{ Giver = 'Get-CliTreeBranch uniq'; Taking = '^Register' }
        @{ Giver = 'New-CliTreeCommand db { }'; Taking = '^Register' }
        @{ Giver = 'Get-CliTreeHelp acme db'; Taking = '^$' }
        @{ Giver = 'Resolve-CliTreeCommand acme hosts'; Taking = '^$' }
        @{ Giver = 'Get-CliTreeCompletion ''acme ho'''; Taking = '^$' }
        @{ Giver = '[CliTree.Problem]::new(''Error'', ''Id'', ''db'', ''db'')'; Taking = '^$' }
    ) {
        $item = & ([scriptblock]::Create($Giver))

        $willing = $takers.Keys | Where-Object { -not (Test-Refusal $item $_) }

        "$willing" | Should -Be "$(@($takers.Keys) -match $Taking)"
    }

    It 'refuses <_>' -ForEach @(
        'Get-CliTreeCommand acme hosts | Invoke-CliTreeCommand acme'
        'Get-CliTree acme | Set-CliTreeConfig db a 1'
        '''x'' | Set-CliTreeVariable acme a 1'
        '''db.host'' | Remove-CliTreeConfig acme dbx'
        'Get-CliTreeConfig acme db.host | Remove-CliTreeConfig -Key dbx'
    ) {
        (Get-Failure ([scriptblock]::Create($_))).FullyQualifiedErrorId | Should -BeLike 'InputIgnored*'
        Get-CliTreeConfig acme dbx -ValueOnly | Should -Be 2
    }

    It 'gives <Result> for <Line>' -ForEach @(
        @{ Line = 'Get-CliTreeCommand acme db | Get-CliTreeCommand migrate | Invoke-CliTreeCommand'; Result = 'migrate' }
        @{ Line = 'Get-CliTreeCommand acme db | Get-CliTreeCommand acme migrate'; Result = 'db migrate' }
        @{ Line = 'Get-CliTreeCommand acme db | Get-CliTreeCommand old pre*'; Result = 'db old premigrate' }
        @{ Line = '(Get-CliTreeCommand acme db | Get-CliTreeHelp drop).Name'; Result = 'acme db drop' }
        @{ Line = 'Get-CliTree acme | Get-CliTreeCommand hosts'; Result = 'hosts' }
        @{ Line = '''acme'' | Get-CliTreeCommand db drop'; Result = 'db drop' }
        @{ Line = 'Get-CliTree acme | Invoke-CliTreeCommand -ArgumentList hosts'; Result = 'hosts' }
        @{ Line = 'Get-CliTreeCommand acme db | Invoke-CliTreeCommand -ArgumentList drop'; Result = 'drop' }
    ) {
        "$(& ([scriptblock]::Create($Line)))" | Should -Be $Result
    }

    It 'fails on a name that the piped group does not have' {
        "$(Get-Failure { Get-CliTreeCommand acme db | Get-CliTreeCommand nothing })" | Should -BeLike '*nothing*'
    }

    It 'trusts the current project for a piped tree, not one at the tree''s folder' {
        (Get-CliTree acme | Approve-CliTreeProject -PassThru).Path | Should -Be $project
        Revoke-CliTreeProject acme
    }
}

Describe 'A wildcard' {
    It 'gives <Result> for <Line>' -ForEach @(
        @{ Line = '(Get-CliTreeConfig acme db.*).Key | Sort-Object'; Result = 'db.host db.port' }
        @{ Line = '(Get-CliTreeConfig acme d?).Key | Sort-Object'; Result = 'db.host db.port' }
        @{ Line = 'Get-CliTreeConfig acme *.HOST -ValueOnly'; Result = 'h' }
        @{ Line = '(Get-CliTreeConfig acme * -Scope Project).Key'; Result = 'shared' }
        @{ Line = 'Get-CliTreeConfig acme shared[*].name -ValueOnly'; Result = 'a b' }
        @{ Line = 'Get-CliTreeConfig acme none* 2>&1'; Result = '' }
        @{ Line = '(Get-CliTreeVariable acme *).Key'; Result = 'db.host last' }
        @{ Line = 'Get-CliTreeVariable acme l?st -ValueOnly'; Result = 'w' }
        @{ Line = 'Get-CliTreeCommand acme *migrate* -Recurse'; Result = 'db migrate db old premigrate' }
        @{ Line = 'Get-CliTreeCommand acme o* -Recurse'; Result = 'db old db old premigrate' }
        @{ Line = 'Get-CliTreeCommand acme db pre* -Recurse'; Result = 'db old premigrate' }
        @{ Line = 'Get-CliTreeCommand acme *migrate*'; Result = '' }
        @{ Line = '(Get-CliTreeBranch k*).Name'; Result = 'keg' }
    ) {
        "$(& ([scriptblock]::Create($Line)))" | Should -Be $Result
    }

    It 'removes no variable, and says so' {
        Remove-CliTreeVariable acme * 3>&1 | Should -BeLike '*pipe in Get-CliTreeVariable*'
        Get-CliTreeVariable acme last -ValueOnly | Should -Be w
    }
}

Describe 'Invoke-CliTreeCommand' {
    BeforeAll {
        $hash = [ordered]@{ Env = 'a b'; Force = $true; Tag = 'x', 'y' }
        $off = @{ Force = $false; Env = $null }
        function Invoke-Wrapped { Invoke-CliTreeCommand acme @args }
    }

    It 'reads <_> as the tree does' -ForEach @(
        'deploy @hash', 'deploy @off', 'deploy -Env:prod', 'deploy -Force:$false -Tag:a,b -Env: x'
    ) {
        $expected = & ([scriptblock]::Create("acme $_"))

        & ([scriptblock]::Create("Invoke-CliTreeCommand acme $_")) | Should -BeExactly $expected
        & ([scriptblock]::Create("Invoke-Wrapped $_")) | Should -BeExactly $expected
    }

    It 'gives a program <_> as the tree does' -Tag Posix -ForEach 'echo @hash', 'echo -x:1', 'echo ''-x:'' 1' {
        $expected = & ([scriptblock]::Create("acme $_"))

        & ([scriptblock]::Create("Invoke-CliTreeCommand acme $_")) | Should -BeExactly $expected
    }

    It 'shares that with Resolve-CliTreeCommand' -Tag Posix {
        (Resolve-CliTreeCommand acme echo -x:1).Arguments | Should -Be '-x:1'
    }
}

Describe 'A program whose output is read' -Tag Posix {
    It 'gets the text of a table' {
        Register-CliTree shop (New-Folder @{ count = "#!/bin/sh`n# OUTPUT: json`ngrep -c web1" })

        [pscustomobject]@{ Host = 'web1' } | Format-Table | shop count | Should -Be 1
        Unregister-CliTree shop
    }
}

Describe 'Tab on a cmdlet' {
    It 'offers <Value> for <Line>' -ForEach @(
        @{ Line = 'Register-CliTree x -Contract fol'; Value = 'folder' }
        @{ Line = 'Register-CliTree x -Contract folder, def'; Value = 'default' }
        @{ Line = 'Register-CliTree x -DisableBuiltIn whi'; Value = 'which' }
        @{ Line = 'New-CliTreeCommand x -Function Get-Failu'; Value = 'Get-Failure' }
        @{ Line = 'New-CliTreeCommand x -Module CliTre'; Value = 'CliTree' }
        @{ Line = 'New-CliTreeCommand x -Module Microsoft.PowerShell.Sec'; Value = 'Microsoft.PowerShell.Security' }
    ) {
        Get-Tab $Line | Should -Be $Value
    }

    It 'offers the values of an exported function' {
        $complete = { 'web', 'worker', 'api' }
        $to, $via = '<to>', '--via <host>' | ForEach-Object { @{ Notation = $_; Complete = $complete } }
        $ship = New-CliTreeCommand ship { } -Argument '<from>', $to -Option $via
        Register-CliTree shop $folder -Command $ship
        $module = Export-CliTree shop Module "$TestDrive/Shop" -WarningAction Ignore | Import-Module -PassThru
        $deploy, $ship = 'deploy', 'ship' | ForEach-Object { @($module.ExportedFunctions.Keys) -like "*$_*" }

        Get-Tab "$deploy -Env " | Should -Be dev, prod
        Get-Tab "$deploy -Env p" | Should -Be prod
        Get-Tab "$ship -Via a" | Should -Be api
        Get-Tab "$ship x w" | Should -Be web, worker
        Remove-Module $module
        Unregister-CliTree shop
    }
}
