# The module's archive is unpacked once for each user, into a folder that is named after its content.
$script:_files = & {
    $archive = [IO.Path]::ChangeExtension($PSCommandPath, '.zip')
    $digest = (Get-FileHash -LiteralPath $archive).Hash.Substring(0, 16)
    $state = [CliTree.Storage.StandardFolders]::State([CliTree.Surroundings]::OfProcess($PSScriptRoot))
    $folder = Join-Path $state $script:_tree modules $digest
    if (-not [IO.Directory]::Exists($folder)) {
        $draft = "$folder.$([IO.Path]::GetRandomFileName())"
        [CliTree.Storage.StandardFolders]::CreatePrivate($draft)
        [IO.Compression.ZipFile]::ExtractToDirectory($archive, $draft)

        # Another session may have been quicker.
        try { [IO.Directory]::Move($draft, $folder) }
        catch [IO.IOException] { [IO.Directory]::Delete($draft, $true) }
    }

    $folder
}
