# Paths lead into out/CliTree, so that the checkout can be imported after a build. The build drops that prefix from the module's own copy.
@{
    # PowerShell would load a RootModule ahead of the loader, which picks the precompiled assemblies.
    NestedModules        = 'out/CliTree/CliTree.Loader.dll', 'out/CliTree/CliTree.PowerShell.dll'
    ModuleVersion        = '0.3.0'
    GUID                 = '5b0c7f0e-6a54-4a0f-9d57-1d3c8f2a9e41'
    Author               = 'The CliTree authors'
    Copyright            = 'Copyright (c) The CliTree authors. MIT licence.'
    Description          = 'Turns folders of scripts, existing programs and embedded commands into one command with menus, help, Tab completion, layered configuration and object pipelines.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = 'Core'
    CmdletsToExport      = @(
        'Approve-CliTreeProject',
        'Clear-CliTreeCache',
        'ConvertFrom-CliTreeText',
        'Edit-CliTreeConfig',
        'Export-CliTree',
        'Get-CliTree',
        'Get-CliTreeBranch',
        'Get-CliTreeCommand',
        'Get-CliTreeCompletion',
        'Get-CliTreeConfig',
        'Get-CliTreeHelp',
        'Get-CliTreeProject',
        'Get-CliTreeVariable',
        'Install-CliTreeLauncher',
        'Invoke-CliTreeCommand',
        'New-CliTree',
        'New-CliTreeCommand',
        'Register-CliTree',
        'Remove-CliTreeConfig',
        'Remove-CliTreeVariable',
        'Resolve-CliTreeCommand',
        'Revoke-CliTreeProject',
        'Set-CliTreeConfig',
        'Set-CliTreeVariable',
        'Test-CliTree',
        'Unregister-CliTree',
        'Update-CliTree'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    PrivateData          = @{ PSData = @{ Tags = 'CLI', 'Subcommands', 'Completion', 'Help', 'PSEdition_Core' } }
}
