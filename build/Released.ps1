# Holds the packages to what earlier releases did.

# Release 1.0.0.
$ReleasedCommit = '69a129b'

function Test-ReleasedBehaviour([switch] $Portable) {
    Invoke-Dotnet build tests/unit --configuration Release
    Build-Packages -Portable:$Portable
    $results = @(Test-ReleasedProgram)
    $results += Use-InstalledPackages {
        param($installed)
        Invoke-Corpus (Join-Path $installed tool discreterv)
        Invoke-PesterTests $installed -Filter Corpus
    }

    Write-Totals $results
}

# Compiles a program against the released package, and runs that same binary on the released library and on the new one.
function Test-ReleasedProgram {
    Write-Step 'Running a program that was compiled against release 1.0.0'
    $folder = Join-Path $Artifacts released
    $program = Join-Path $folder program
    Reset-Folder $folder
    Build-ReleasedPackage $folder
    Invoke-Dotnet build tests/released-program --configuration Release --output $program "-p:ReleasedFolder=$folder"
    $before = Invoke-Native dotnet (Join-Path $program ReleasedProgram.dll)

    # The module's folders hold Core and all that it needs.
    Get-ChildItem -LiteralPath $ModuleFolder -Filter *.dll -Recurse | Copy-Item -Destination $program
    $after = Invoke-Native dotnet (Join-Path $program ReleasedProgram.dll)
    $changes = @(Compare-Object $before $after -CaseSensitive -SyncWindow 0)
    $changes | Out-Host
    @{ Passed = [int] ($changes.Count -eq 0); Failed = [int] ($changes.Count -gt 0); Skipped = 0 }
}

function Build-ReleasedPackage([string] $Folder) {
    $archive = Join-Path $Folder source.zip
    $source = Join-Path $Folder source
    Invoke-Native git archive --output $archive $ReleasedCommit
    [IO.Compression.ZipFile]::ExtractToDirectory($archive, $source)
    Invoke-Dotnet pack (Join-Path $source src DiscreteRv.Core) --output (Join-Path $Folder feed) '-p:RunAnalyzers=false'
}

# Records the lines of the two corpora that have no result yet. Run it at a release: what it records is then promised.
function Add-CorpusRecords {
    Invoke-Dotnet build tests/unit --configuration Release
    Build-Packages
    Write-Totals @(Use-InstalledPackages {
            param($installed)
            Use-Environment @{ DISCRETERV_TOOL = Join-Path $installed tool discreterv; DISCRETERV_RECORD = '1' } {
                Invoke-UnitTests '-class', '*.CorpusTests', '-explicit', 'only'
                Invoke-PesterTests $installed -Filter Corpus
            }
        })
}
