# The long checks, which run outside CI.

# Runs the whole battery on one stream, and on 16 neighbouring seeds interleaved. Weak results are run longer until they resolve.
function Invoke-Dieharder {
    $benchmark = Build-Benchmark
    $reports = 1, 16 | ForEach-Object -Parallel {
        $report = Join-Path $using:Artifacts "dieharder-$_.txt"
        bash -c '"$0" words "$1" | dieharder -a -g 200 -k 2 -Y 1 > "$2"' $using:benchmark $_ $report
        $report
    }

    $reports | Sort-Object | ForEach-Object { Test-DieharderReport $_ }
}

# A test that was run longer has a row for each length, and the longest counts. dieharder itself marks diehard_sums
# "Do Not Use": run long enough, it fails AES too.
function Test-DieharderReport([string] $Path) {
    $rows = Get-Content -LiteralPath $Path | Where-Object { $_ -match 'PASSED|WEAK|FAILED' } | ConvertFrom-Csv -Delimiter '|' -Header Name, Size, Length, Samples, P, Verdict
    $final = $rows | Group-Object Name, Size | ForEach-Object {
        $longest = ($_.Group | Measure-Object { [int] $_.Samples } -Maximum).Maximum
        $_.Group | Where-Object { [int] $_.Samples -eq $longest -and $_.Name -ne 'diehard_sums' }
    }

    "${Path}: " + (($final | Group-Object { $_.Verdict.Trim() } | ForEach-Object { "$($_.Count) $($_.Name)" }) -join ', ')
    if (-not $final -or $final.Verdict -match 'FAILED') {
        throw "dieharder failed; see $Path."
    }
}

# Runs the fuzz tests for longer than the unit tests do, and from another seed. A fault is printed with its input.
function Invoke-Fuzzing([int] $Seconds, [int] $Seed) {
    Invoke-Dotnet build tests/unit --configuration Release
    Write-Step "Fuzzing for $Seconds seconds from the seed $Seed"
    $env:DISCRETERV_FUZZ_SECONDS = $Seconds
    $env:DISCRETERV_FUZZ_SEED = $Seed
    try {
        Invoke-Native dotnet $UnitTests -noLogo -showLiveOutput -class DiscreteRv.Tests.FuzzTests
    }
    finally {
        Remove-Item Env:DISCRETERV_FUZZ_SECONDS, Env:DISCRETERV_FUZZ_SEED
    }
}

function Invoke-OnEachKernel {
    Invoke-Dotnet build tests/unit --configuration Release
    Write-Totals @(foreach ($kernel in 'scalar', 'vector128', 'vector256') {
            Write-Step "Forcing the $kernel kernel"
            $env:DISCRETERV_KERNEL = $kernel
            Invoke-UnitTests
        })
}

# Runs the Pester tests in the oldest PowerShell that the manifest claims, on its own runtime.
function Invoke-OnOldestHost {
    Invoke-Dotnet restore tests/unit
    Build-Packages
    $folder = Join-Path $Artifacts oldest-host
    Invoke-Dotnet publish tests/oldest-host --runtime $Platform --self-contained --output $folder

    # PowerShell looks for its own modules beside the executable, and would otherwise borrow this one's.
    $builtIn = Join-Path $folder runtimes ($IsWindows ? 'win' : 'unix') lib net8.0 Modules
    Copy-Item -LiteralPath $builtIn $folder -Recurse -Force
    $shell = Join-Path $folder OldestHost
    Write-Step (Invoke-Native $shell -NoProfile -Command '"PowerShell $($PSVersionTable.PSVersion) on .NET $([Environment]::Version)"')
    Write-Totals @(Use-InstalledPackages { param($installed) Invoke-PesterTests $installed $shell })
}
