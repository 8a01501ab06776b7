# Times whole jobs, as `peer,case,ns` rows with the best of five runs. Cases that end in -peak-kib hold memory instead.
# It needs bash, and leaves out each peer that is not installed.
param([Parameter(Mandatory)] [string] $Installed, [string] $Case = '')

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
if (-not $IsLinux) { return }
$env:PATH = "$Installed/tool:$env:PATH"
Import-Module "$Installed/modules/DiscreteRv"
$data = New-Item -ItemType Directory (Join-Path $Installed data) -Force
Set-Location $data

function Measure-Script([string] $Peer, [string] $Name, [scriptblock] $Script, [int] $Repeats = 1, [int] $Runs = 5) {
    if ($Name -match $Case) {
        $best = 1..$Runs | ForEach-Object { [GC]::Collect(); (Measure-Command $Script).TotalNanoseconds } | Measure-Object -Minimum
        "$Peer,$Name,$([long] ($best.Minimum / $Repeats))"
    }
}

function Measure-Shell([string] $Peer, [string] $Name, [string] $Command, [int] $Repeats = 1, [int] $Runs = 5) {
    if ($Name -match $Case) {
        bash -c "$Command >/dev/null" 2>$null
        if ($LASTEXITCODE -eq 0) { Measure-Script $Peer $Name { bash -c "for _ in {1..$Repeats}; do $Command; done >/dev/null" } $Repeats $Runs }
        elseif ($Peer -eq 'discreterv') { throw "$Command failed." }
    }
}

function Measure-Memory([string] $Name, [string] $Command) {
    if ("$Name-peak-kib" -match $Case -and (Test-Path /usr/bin/time)) {
        "discreterv,$Name-peak-kib,$(bash -c "/usr/bin/time -f %M $Command 2>&1 >/dev/null")"
    }
}

foreach ($rows in '1e3', '1e6', '1e7') {
    bash -c "{ echo item,weight; paste -d, <(seq -f item%.0f $rows | tee labels-$rows.txt) <(discreterv sample --dist uniform --min 1 --max 10000 -n $rows --seed 2); } > rows-$rows.csv"
}

foreach ($rows in '1e3', '1e6') {
    Measure-Shell discreterv "job-1e7-draws-of-$rows" "discreterv sample rows-$rows.csv -n 1e7 --threads 1"
    Measure-Shell shuf "job-1e7-draws-of-$rows" "shuf -r -n 10000000 labels-$rows.txt"
}

Measure-Memory job-1e7-draws 'discreterv sample rows-1e3.csv -n 1e7'
Measure-Memory job-1e9-draws 'discreterv sample rows-1e3.csv -n 1e9'

# Weldon's dice, as published by Pearson (1900).
$weldon = 185, 1149, 3265, 5475, 6114, 5194, 3067, 1331, 403, 105, 18
foreach ($scale in 1, 1000000) {
    @('value,count') + (0..10 | ForEach-Object { "$_,$($weldon[$_] * $scale)" }) | Set-Content "weldon-$scale.csv"
    Measure-Shell discreterv "job-bootstrap-counts-x$scale" "discreterv resample weldon-$scale.csv --statistic mean --threads 1" -Repeats 10
    Measure-Memory "job-bootstrap-counts-x$scale" "discreterv resample weldon-$scale.csv --statistic mean"
}

$python = (Test-Path /usr/bin/python3) ? '/usr/bin/python3' : 'python3'
Measure-Shell scipy job-bootstrap-counts-x1 -Runs 2 ("$python -c 'import numpy, scipy.stats; " +
    "scipy.stats.bootstrap((numpy.repeat(range(11), [$($weldon -join ',')]),), numpy.mean, n_resamples=10000, method=`"percentile`", batch=100)'")
Measure-Shell discreterv job-one-draw 'discreterv sample weldon-1.csv' -Repeats 50
Measure-Shell pandas job-one-draw "$python -c 'import pandas'"

foreach ($rows in '1e6', '1e7') {
    $command = "discreterv sample rows-$rows.csv --rows --no-replace -n 1000"
    Measure-Shell discreterv "job-1000-rows-of-$rows" $command
    Measure-Memory "job-1000-rows-of-$rows" $command
}

Measure-Shell miller job-1000-rows-of-1e6 'mlr --csv sample -k 1000 rows-1e6.csv'

$table = New-AliasTable rows-1e3.csv
Measure-Script discreterv powershell-1e6-draws { $script:draws = Get-DiscreteSample $table -Count 1000000 }
Measure-Script get-random powershell-1e6-draws { $script:draws = Get-Random -Maximum 1000 -Count 1000000 }
Measure-Script discreterv powershell-read-1e6-rows { $script:draws = New-AliasTable -Path rows-1e6.csv }
Measure-Script import-csv powershell-read-1e6-rows { $script:draws = Import-Csv rows-1e6.csv } -Runs 3
