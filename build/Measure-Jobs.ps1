# Times whole jobs, as `peer,case,ns` rows with the best of five runs. Cases that end in -peak-kib hold memory instead.
# It needs bash, and leaves out each peer that is not installed. The cases are in the scripts of the folder jobs, which
# run in a scratch folder and use the functions below.
param([Parameter(Mandatory)] [string] $Installed, [string] $Case = '')

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
if (-not $IsLinux) { return }
$env:PATH = "$Installed/tool:$env:PATH"
Import-Module "$Installed/modules/DiscreteRv"
$data = New-Item -ItemType Directory (Join-Path $Installed data) -Force
Set-Location $data
$python = (Test-Path /usr/bin/python3) ? '/usr/bin/python3' : 'python3'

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
        "discreterv,$Name-peak-kib,$(bash -c "/usr/bin/time -f %M $Command 2>&1 >/dev/null | tail -n 1")"
    }
}

# The file of so many rows of `item,weight`, made on first use. Its items alone are in labels-ROWS.txt.
function Get-RowsFile([string] $Rows) {
    $file = "rows-$Rows.csv"
    if (-not (Test-Path $file)) {
        $items = "seq -f item%.0f $Rows | tee labels-$Rows.txt"
        $weights = "discreterv sample --dist uniform --min 1 --max 10000 -n $Rows --seed 2"
        bash -c "{ echo item,weight; paste -d, <($items) <($weights); } > $file"
    }

    $file
}

foreach ($jobs in Get-ChildItem -LiteralPath (Join-Path $PSScriptRoot jobs) -Filter *.ps1) {
    & $jobs.FullName
}
