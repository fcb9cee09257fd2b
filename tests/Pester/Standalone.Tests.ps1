# clitree for a colleague who has no PowerShell: from an empty home to the first Tab, and back.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1
    . $PSScriptRoot/Support/Launchers.ps1

    # A PATH of these programs alone, so that neither pwsh nor the machine's other shells are there.
    function New-Colleague($Programs = @()) {
        $script:user, $script:system = (New-Folder), (New-Folder)
        foreach ($name in @($Programs) + 'sh', 'env', 'git') {
            Assert-Program $name
            $program = @(Get-Command $name -CommandType Application)[0].Source
            $null = New-Item $system/$name -ItemType SymbolicLink -Target $program
        }
        $script:asUser = '-i', '-C', $user, "HOME=$user", "PATH=$user/.local/bin:$system", 'TERM=xterm', 'LANG=C.UTF-8'
    }

    function Invoke-AsUser { env @asUser @args 2>&1 | ForEach-Object { "$_" } }

    function Get-Left { Get-ChildItem $user -Recurse -Force -Name | Where-Object { $_ -notlike '.cache*' } }
}

Describe 'clitree install' -Tag Linux {
    BeforeAll {
        Assert-Program git
        $repository = New-Folder @{
            'deploy'     = "#!/bin/sh`n# SUMMARY: Ship it`necho `"shipped `$1`""
            'report.ps1' = "# SUMMARY: Count things`n1"
        }
        git -C $repository init --quiet
        git -C $repository add --all
        git -C $repository -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm first
        $install = 'install', 'acme', '--repository', $repository
    }

    BeforeEach { Assert-NativeLauncher }

    AfterEach { Stop-Terminal }

    It 'leads from a repository to the first Tab in <Shell>' -ForEach @(
        @{ Shell = 'bash'; Start = '. /usr/share/bash-completion/bash_completion' }
        @{ Shell = 'zsh'; Start = 'fpath+=~/.zfunc; autoload compinit; compinit -u' }
        @{ Shell = 'fish'; Start = 'true' }
    ) {
        if ($Shell -eq 'bash' -and -not $env:CI -and -not (Test-Path /usr/share/bash-completion/bash_completion)) {
            Set-ItResult -Skipped -Because 'bash-completion is not installed'
        }

        New-Colleague $Shell
        env @asUser $NativeProgram @install 2>$TestDrive/said | Should -Be "$user/.local/bin/acme"
        (Get-Content $TestDrive/said) -match 'for Tab' | Should -BeLike "Wrote $user/*acme*, for Tab in a new $Shell.*"
        (Get-ChildItem $user -File -Force) | Should -BeNullOrEmpty

        $bare = @{ bash = '--norc'; zsh = '-f'; fish = '-i' }[$Shell]
        Start-Terminal (@('env') + ($asUser -replace '^PATH=.*', '$&:/usr/bin') + $Shell, $bare)
        Send-Line "$Start; printf 'ready-%s\n' 2"
        Wait-Screen 'ready-2'
        Send-Text 'acme dep'; Send-Key Tab
        Wait-Screen 'acme deploy'
        Send-Line 'web'
        Wait-Screen 'shipped web'
    }

    It 'marks in the menu what needs pwsh, in a folder with an index too' {
        New-Colleague
        $files = @{ 'report.ps1' = "# SUMMARY: Count things`n1" }
        1..30 | ForEach-Object { $files["task$_"] = $Echo }
        $null = Invoke-AsUser $NativeProgram install acme (New-Folder $files)
        Start-Sleep -Milliseconds 40
        1, 2 | ForEach-Object { (Invoke-AsUser acme) -match 'pwsh' | Should -Match '^ +report +Count things \(needs pwsh\)$' }
    }

    It 'says what is left to do, and spares a script of the user''s' {
        New-Colleague fish
        Set-File $user/.config/fish/completions/acme.fish '# mine'
        $said = Invoke-AsUser env "PATH=$system" $NativeProgram install acme --repository $user/missing.git
        $LASTEXITCODE | Should -Be 0
        "$said" | Should -BeLike '*commands are not fetched*not set up for fish*--force*not on PATH*'
        $null = Invoke-AsUser $NativeProgram uninstall acme
        Get-Content $user/.config/fish/completions/acme.fish | Should -Be '# mine'
    }

    It 'sets no Tab up for another folder' {
        New-Colleague bash, fish
        $null = Invoke-AsUser $NativeProgram install acme $repository --destination bin
        Get-Left | Sort-Object | Should -Be bin, bin/acme, bin/clitree
    }

    It 'is taken back whole by uninstall, when the last tree goes' {
        New-Colleague bash, zsh, fish
        $null = New-Item $user/.config -ItemType Directory
        1, 2 | ForEach-Object { $null = Invoke-AsUser $NativeProgram @install }
        $null = Invoke-AsUser clitree install other $repository
        $null = Invoke-AsUser clitree uninstall acme
        (Get-Left) -match 'acme' | Should -BeNullOrEmpty
        Invoke-AsUser other deploy still | Should -Be 'shipped still'
        Invoke-AsUser clitree uninstall other | Should -Contain "$user/.local/bin/clitree"
        Get-Left | Should -Be .config
    }

    It 'leaves the user''s own copy of clitree, the tree''s variables, and what is no launcher' {
        New-Colleague
        Set-File $user/.local/bin/mine $Echo
        Copy-Item $NativeProgram $user/.local/bin
        $null = Invoke-AsUser clitree @install
        $null = Invoke-AsUser acme var set colour green
        $null = Invoke-AsUser clitree uninstall acme
        Invoke-AsUser clitree uninstall mine | Should -BeLike "clitree: There is no launcher of 'mine'*"
        (Get-ChildItem $user/.local/bin).Name | Should -Be clitree, mine
        Get-ChildItem $user/.local/state/acme -Recurse -File | Get-Content | Should -Match 'green'
    }
}

Describe 'clitree, in a root with no libraries, no shell and no users' -Tag Linux {
    BeforeAll {
        # It runs a line there, in namespaces of its own, and sees of this system only /proc and /dev.
        function Invoke-InRoot {
            $enter = 'r=$1; shift; mount --rbind /proc "$r/proc" && mount --rbind /dev "$r/dev" && exec env -i $V "$(command -v chroot)" "$r" "$@"'
            env "V=$variables" "PATH=${env:PATH}:/usr/sbin" unshare --map-root-user --mount sh -c $enter sh $root @args 2>&1 |
                ForEach-Object { "$_" }
        }
    }

    BeforeEach {
        Assert-NativeLauncher
        Assert-Program unshare
        unshare --map-root-user --mount true 2>$null
        if ($LASTEXITCODE -and -not $env:CI) { Set-ItResult -Skipped -Because 'this user may not make namespaces' }

        $root = New-Folder @{
            'proc/.keep'        = ''
            'dev/.keep'         = ''
            'tmp/.keep'         = ''
            'etc/nsswitch.conf' = 'passwd: sss files'
            'tools/clitree.yaml' = "settings:`n  token: { generate: password }`ncommands:`n  self: { exec: [/clitree, --version] }"
            'acme'              = "#!/clitree --launcher`n# The rest is PowerShell, and registers the tree acme`n" +
            "Register-CliTree -Name:'acme' -Path:@('/tools') -ProjectCommands:`$true " +
            "-Command:@((Get-CliTreeBranch -Name:'uniq'), (Get-CliTreeBranch -Name:'keg'))"
        }
        Copy-Item $NativeProgram $root
        $variables = 'HOME=/home'
    }

    It 'installs a tree, completes and starts a program' {
        (Invoke-InRoot /clitree install team /tools)[-1] | Should -Be /home/.local/bin/team
        (Invoke-InRoot /home/.local/bin/team complete sel)[0] | Should -BeLike 'self*'
        Invoke-InRoot /home/.local/bin/team self | Should -BeLike 'clitree *'
    }

    It 'makes random values and hashes' {
        $ids = 1, 2 | ForEach-Object { Invoke-InRoot /acme uniq uuid }
        $ids | Should -Match '^[0-9a-f]{8}-[0-9a-f]{4}-4'
        $ids[0] | Should -Not -Be $ids[1]
        Invoke-InRoot /acme uniq base32 | Should -Match '^[0-9A-V]{32}$'
        $null = Invoke-InRoot /acme config init
        Invoke-InRoot /acme config get token | Should -Match '^\w{32}$'
        $null = Invoke-InRoot /acme keg init
        $null = Invoke-InRoot /acme keg create --title First
        $LASTEXITCODE | Should -Be 0
    }

    It 'judges the owner of a project, and runs with no home' {
        Set-File $root/.acme/config.yaml 'colour: green'
        $variables = ''
        Invoke-InRoot /acme config get colour | Should -Be green
    }
}
