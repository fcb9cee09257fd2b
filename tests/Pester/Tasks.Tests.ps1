# Compares the lists of tasks, and their runs, with those of the real runners.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1

    # Makes a trusted repository, and goes to a folder inside it.
    function Enter-Project($Files) {
        $show = "$Echo`necho `"in `$(pwd -P)`""
        $project = New-Folder ($Files + @{ '.git/HEAD' = ''; 'src/README' = ''; 'show' = $show })
        $env:CLITREE_TRUST = $project
        Set-Location "$project/src"
        Register-CliTree acme -ProjectTasks
        $project
    }

    function Get-Task {
        Get-CliTreeCommand acme -Recurse | Where-Object Kind -EQ Task
    }

    function Format-Task($Name, $Summary, $Aliases) { "$Name | $Summary | $($Aliases | Sort-Object)" }

    $awkward = 'a b', '', '$HOME', "it's", 'a;b'
    $shown = $awkward | ForEach-Object { "[$_]" }
}

Describe 'Tasks' -Tag Posix {
    BeforeEach { Push-Location }

    AfterEach {
        Pop-Location
        $env:CLITREE_TRUST = $null
    }

    It 'lists and runs what just does' {
        Assert-Program just
        $project = Enter-Project @{
            'Justfile'    = @'
set positional-arguments
set allow-duplicate-recipes
import 'more.just'
import? 'absent.just'
stamp := `touch evaluated`
kind := if os() == "linux" {
"a:b"
} else { 'c' }
alias b := build

# Databases
mod db

# Not about it

plain:
    @echo plain

# First line
# Build it
[group('make'), no-exit-message]
build target="all" +flags='-O': plain
    #!/bin/sh
    echo "{{target}}"

[doc("Say \"what\" it got")]
@say *words:
    ./show "$@"

# Left out of the list
[doc]
set $level \
    other=(stamp + "x"):

[no-cd]
here:
    @pwd -P

[windows]
only-there:
[private]
secret:
_helper:
'@
            'more.just'   = "# Overridden`nplain:`n`n# Imported`nextra:"
            'db/mod.just' = "alias m := migrate`n# Move on`nmigrate step:`n    @echo step {{step}}"
        }
        function Get-Recipe($Module, $Path) {
            foreach ($recipe in $Module.recipes.Values | Where-Object { -not $_.private }) {
                $aliases = $Module.aliases.Values | Where-Object target -EQ $recipe.name | ForEach-Object name
                (Format-Task "$Path$($recipe.name)" $recipe.doc $aliases) + " | $($recipe.parameters.name)"
            }
            $Module.modules.GetEnumerator() | ForEach-Object { Get-Recipe $_.Value "$Path$($_.Key) " }
        }
        $theirs = Get-Recipe (just --dump --dump-format json | ConvertFrom-Json -AsHashtable) '' | Sort-Object

        $ours = Get-Task | ForEach-Object {
            $parameters = (Get-CliTreeHelp acme $_.FullName).Arguments.Label -replace '\W' | Where-Object Length
            (Format-Task $_.FullName $_.Summary $_.Aliases) + " | $parameters"
        }

        $theirs.Count | Should -Be 7
        $ours | Sort-Object | Should -Be $theirs
        "$project/evaluated" | Should -Not -Exist
        acme say @awkward | Should -Be (just say @awkward)
        acme say @awkward | Select-Object -SkipLast 1 | Should -Be $shown
        acme here | Should -Be (just here)
        acme db m 3 | Should -Be 'step 3'
    }

    It 'lists and runs what Task does' {
        Assert-Program task
        $project = Enter-Project @{
            'Taskfile.yml'       = @'
version: '3'
silent: true
includes:
  docs: { taskfile: ./docs, aliases: [d], excludes: [draft] }
  flat: { taskfile: flat.yml, flatten: true }
  inner: { taskfile: flat.yml, internal: true }
  absent: { taskfile: absent.yml, optional: true }
tasks:
  short: echo short
  say:
    desc: Say what it got
    aliases: [s, tell]
    cmds: ['./show {{.CLI_ARGS}}']
  deploy:
    requires: { vars: [ENV] }
    cmd: echo "to {{.ENV}} {{.MORE}}"
  secret: { internal: true, cmd: 'true' }
'@
            'docs/Taskfile.yaml' = @'
version: '3'
includes: { deep: ../flat.yml }
tasks:
  default: { desc: Build the docs, cmd: echo docs }
  serve: { aliases: [up], cmd: 'true' }
  draft: 'true'
'@
            'flat.yml'           = "version: '3'`ntasks:`n  lint: { desc: Check, cmd: 'true' }"
        }
        $theirs = (task --list-all --json | ConvertFrom-Json).tasks |
            ForEach-Object { Format-Task $_.name $_.desc $_.aliases } | Sort-Object

        $ours = Get-Task | ForEach-Object { Format-Task $_.Name $_.Summary $_.Aliases } | Sort-Object

        $theirs.Count | Should -Be 7
        $ours | Should -Be $theirs
        acme say @awkward | Should -Be ($shown + "in $project")
        acme say --flag | Should -Be (task say '--' --flag)
        acme say -- x | Should -Be (task say '--' x)
        acme deploy prod MORE=too | Should -Be 'to prod too'
        acme deploy ENV=dev | Should -Be (task deploy ENV=dev)
        acme d | Should -Be docs
    }

    It 'lists and runs what npm does' {
        Assert-Program npm
        $project = Enter-Project @{
            'package.json' = '{ "scripts": { "say": "./show", "test:unit": "exit 3", "pretest:unit": "true" } }'
            '.npmrc'       = "loglevel=silent`nupdate-notifier=false`ncache=$TestDrive/npm"
        }
        $theirs = (npm run --json --loglevel notice | ConvertFrom-Json -AsHashtable).GetEnumerator() |
            ForEach-Object { Format-Task $_.Key $_.Value } | Sort-Object

        $theirs.Count | Should -Be 3
        Get-Task | ForEach-Object { Format-Task $_.Name $_.Summary } | Sort-Object | Should -Be $theirs
        acme say --flag @awkward | Should -Be (@('[--flag]') + $shown + "in $project")
        acme say -- x | Should -Be '[x]', "in $project"
        acme test:unit
        $LASTEXITCODE | Should -Be 3
    }

    It 'lists the phony targets that make knows, and runs them from the top' {
        Assert-Program make
        $project = Enter-Project @{
            'Makefile'   = @"
NOW := `$(shell touch evaluated)
PARTS = mk
CHECKS := lint \
    vet
include `$(PARTS)/*.mk
.PHONY: say `$(CHECKS) twice
say: ; @./show "`$(WORD)"
`$(CHECKS): app
`t@echo `$@: done
twice:: ; @true
twice:: ; @true
app: app.o
%.o: %.c ; cc -c `$<
define LATER
never: ; @true
endef
"@
            'mk/more.mk' = ".PHONY: more`nmore: LEVEL := 2`nmore:`n`t@true"
        }

        $ours = (Get-Task).Name | Sort-Object
        "$project/evaluated" | Should -Not -Exist
        $phony = make -C $project -npq say | Select-String '^\.PHONY: (.*)'

        $ours | Should -Be (-split $phony.Matches[0].Groups[1].Value | Sort-Object)
        $ours.Count | Should -Be 5
        acme say 'WORD=a b' | Should -Be '[a b]', "in $project"
    }

    It 'lists and runs what Invoke-Build does' {
        $packages = dotnet msbuild "$Checkout/tests/Unit" -getProperty:NuGetPackageRoot
        $modules = New-Folder @{ pwsh = "#!/bin/sh`nexec '$($Pwsh -join "' '")' `"`$@`"" }
        $module = Get-ChildItem "$packages/invoke-build" -Recurse -Filter InvokeBuild.psd1 | Select-Object -Last 1
        Copy-Item $module.Directory "$modules/InvokeBuild" -Recurse
        $project = Enter-Project @{
            'shop.build.ps1' = @'
param([string] $Word, [switch] $Loud)
. $PSScriptRoot/more.ps1

# Synopsis: Say what it got
task Say { "[$Word] $Loud in $PWD" }

# Only a remark
task Fail { throw 'no' }
'@
            'more.ps1'       = "<#`n.Synopsis`n  From elsewhere`n#>`ntask 'Two words' Say"
        }
        $theirs = & "$modules/InvokeBuild/Invoke-Build.ps1" ? | ForEach-Object { Format-Task $_.Name $_.Synopsis }
        $saved = $env:PATH, $env:PSModulePath
        try {
            $env:PATH, $env:PSModulePath = $saved | ForEach-Object { "${modules}:$_" }

            $theirs.Count | Should -Be 3
            Get-Task | ForEach-Object { Format-Task $_.Name $_.Summary } | Sort-Object |
                Should -Be ($theirs | Sort-Object)
            acme say -Word "it’s `$(1)'; 2" -Loud | Should -Contain "[it’s `$(1)'; 2] True in $project"
            $null = acme fail 2>&1
            $LASTEXITCODE | Should -Be 1
        }
        finally {
            $env:PATH, $env:PSModulePath = $saved
        }
    }

    It 'are trusted by the cmdlets where there is no .acme' {
        $project = Enter-Project @{ Makefile = 'build: ; @true' }
        $env:CLITREE_TRUST = $null
        (Get-CliTreeCommand acme build).Kind | Should -Be Untrusted

        Approve-CliTreeProject acme

        (Get-CliTreeCommand acme build).Kind | Should -Be Task
        (Get-CliTreeProject acme $project).Trusted | Should -BeTrue
        Revoke-CliTreeProject acme
    }

    It 'work from bash through the native launcher' {
        Assert-NativeLauncher
        Assert-Program make
        $null = Enter-Project @{ Makefile = 'build: ; @echo built' }
        $bin = New-Folder
        $null = & $NativeProgram install acme --project-tasks --destination $bin

        Invoke-Bash "cd '$PWD'; acme build; acme complete bu | head -1" | Should -Be built, build
    }
}
