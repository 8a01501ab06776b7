# Runs the checks and the tests, and adds up their results.

$UnitTests = Join-Path $Artifacts bin DiscreteRv.Tests release DiscreteRv.Tests.dll
$ThisShell = 'dotnet', (Join-Path $PSHOME pwsh.dll)

function Invoke-AllTests([switch] $Portable) {
    Write-Step 'Building with the analyzers, and checking the format'
    Invoke-Dotnet build DiscreteRv.slnx --configuration Release
    Invoke-Dotnet format DiscreteRv.slnx --verify-no-changes --no-restore
    $results = @(Invoke-UnitTests)
    Build-Packages -Portable:$Portable
    $results += Use-InstalledPackages { param($installed) Invoke-PesterTests $installed }
    Write-Totals $results
}

# Runs the unit tests with some arguments for xunit, through a command that starts them.
function Invoke-UnitTests([string[]] $Filter = @(), [string[]] $Runner = @('dotnet', $UnitTests)) {
    Write-Step "Running the unit tests $Filter"
    $report = Join-Path $Artifacts unit-tests.xml
    [IO.File]::Delete($report)
    $command, [string[]] $rest = $Runner + @('-noLogo', '-result-xml', $report) + $Filter
    & $command @rest | Out-Host
    $hasFailed = $LASTEXITCODE -ne 0
    $totals = (Select-Xml -LiteralPath $report -XPath //assembly).Node
    $failed = [int] $totals.failed + [int] $totals.errors
    @{ Passed = [int] $totals.passed; Failed = [Math]::Max($failed, [int] $hasFailed); Skipped = [int] $totals.skipped }
}

# Runs the recorded commands on an executable.
function Invoke-Corpus([string] $Tool) {
    Use-Environment @{ DISCRETERV_TOOL = $Tool } { Invoke-UnitTests '-class', '*.CorpusTests' }
}

# Installs the packages outside the checkout, and gives that folder to a script block.
function Use-InstalledPackages([scriptblock] $Action) {
    $installed = [IO.Directory]::CreateTempSubdirectory('discreterv-').FullName
    try {
        Install-Packages -Into $installed
        & $Action $installed
    }
    finally {
        Remove-Item -LiteralPath $installed -Recurse -Force
    }
}

# Runs Pester on an installed tool and module, in a clean process of the given PowerShell.
function Invoke-PesterTests([string] $Installed, [string[]] $Shell = $ThisShell, [string] $Filter) {
    Write-Step 'Running the Pester tests on the installed packages'
    $report = Join-Path $Installed totals.json

    # Outside Windows a bare * would be expanded to the names of files, so no filter is passed for all.
    $command, [string[]] $rest = $Shell + @('-NoLogo', '-NoProfile', '-File', 'tests/pester/Run.ps1', $Installed, $report)
    if ($Filter) {
        $rest += $Filter
    }

    & $command @rest | Out-Host
    Get-Content -LiteralPath $report | ConvertFrom-Json -AsHashtable
}

function Write-Totals([hashtable[]] $Results) {
    $passed, $failed, $skipped = foreach ($kind in 'Passed', 'Failed', 'Skipped') { ($Results | Measure-Object $kind -Sum).Sum }
    "$passed passed, $failed failed" + ($skipped ? ", $skipped skipped" : '')
    if ($failed) {
        exit 1
    }
}
