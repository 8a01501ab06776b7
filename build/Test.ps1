# Runs the checks and the tests, and adds up their results.

$UnitTests = Join-Path $Artifacts bin DiscreteRv.Tests release DiscreteRv.Tests.dll

function Invoke-AllTests([switch] $Portable) {
    Write-Step 'Building with the analyzers, and checking the format'
    Invoke-Dotnet build DiscreteRv.slnx --configuration Release
    Invoke-Dotnet format DiscreteRv.slnx --verify-no-changes --no-restore
    $results = @(Invoke-UnitTests)
    Build-Packages -Portable:$Portable
    $results += Invoke-PesterTests 'dotnet', (Join-Path $PSHOME pwsh.dll)
    Write-Totals $results
}

function Invoke-UnitTests {
    Write-Step 'Running the unit tests'
    $report = Join-Path $Artifacts unit-tests.xml
    Remove-Item $report -ErrorAction Ignore
    dotnet $UnitTests -noLogo -result-xml $report | Out-Host
    $totals = (Select-Xml -Path $report -XPath //assembly).Node
    @{ Passed = [int] $totals.passed; Failed = [Math]::Max([int] $totals.failed + [int] $totals.errors, [int] ($LASTEXITCODE -ne 0)); Skipped = [int] $totals.skipped }
}

# Pester runs on the packed tool and module, installed outside the checkout, in a clean process of the given PowerShell.
function Invoke-PesterTests([string[]] $Shell) {
    Write-Step 'Running the Pester tests on the installed packages'
    $installed = [IO.Directory]::CreateTempSubdirectory('discreterv-').FullName
    try {
        Install-Packages -Into $installed
        $report = Join-Path $installed totals.json
        $command, [string[]] $rest = $Shell + @('-NoLogo', '-NoProfile', '-File', 'tests/pester/Run.ps1', $installed, $report)
        & $command @rest | Out-Host
        Get-Content $report | ConvertFrom-Json -AsHashtable
    }
    finally {
        Remove-Item -LiteralPath $installed -Recurse -Force
    }
}

function Write-Totals([hashtable[]] $Results) {
    $passed, $failed, $skipped = foreach ($kind in 'Passed', 'Failed', 'Skipped') { ($Results | Measure-Object $kind -Sum).Sum }
    "$passed passed, $failed failed" + ($skipped ? ", $skipped skipped" : '')
    if ($failed) {
        exit 1
    }
}
