# The benchmark: the library's cases, compiled as the tool is, and then whole jobs beside the programs that people use for them.

function Build-Benchmark {
    $folder = Join-Path $Artifacts benchmark
    $native = (Test-NativeBuild) ? @('--runtime', $Platform, "-p:NativeRid=$Platform") : @()
    Write-Step "Building the benchmark$($native ? ' as native code' : '')"
    Invoke-Dotnet publish benchmarks --output $folder @native
    Join-Path $folder DiscreteRv.Benchmarks
}

function Invoke-Benchmark([string] $Case, [string] $Peers) {
    $benchmark = Build-Benchmark
    $installed = Join-Path $Artifacts installed
    Build-Packages
    Install-Packages -Into $installed
    $rows = @(Invoke-Native $benchmark $Case) + @(Invoke-CleanShell build/Measure-Jobs.ps1 -Installed $installed -Case "(?:$Case)")
    $rows
    Write-Ratios ($rows | ConvertFrom-Csv) ($Peers ? (Import-Csv -LiteralPath $Peers) : @())
}

# Each of our rows against the fastest other row of its case, on standard error.
function Write-Ratios([object[]] $Ours, [object[]] $Peers) {
    $ratios = foreach ($group in @($Ours) + @($Peers) -ne $null | Group-Object case) {
        $us, $others = $group.Group.Where({ $_.peer -eq 'discreterv' }, 'Split')
        $best = $others | Sort-Object { [double] $_.ns } | Select-Object -First 1
        if ($us -and $best) {
            [pscustomobject]@{ Case = $group.Name; Ours = $us[0].ns; Peer = $best.peer; Theirs = $best.ns; Ratio = [Math]::Round($best.ns / $us[0].ns, 2) }
        }
    }

    [Console]::Error.WriteLine(($ratios | Format-Table | Out-String -Width 200))
}
