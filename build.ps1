#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, packs, installs and measures DiscreteRv. docs/development.md describes each task.
#>
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('build', 'test', 'pack', 'install', 'bench', 'validate', 'calibrate', 'fuzz', 'dieharder', 'kernels', 'oldest',
        'released', 'record', 'windows', 'arm', 'slurm')]
    [string] $Task = 'build',

    # For bench: a file of the peers' `peer,case,ns` rows, to print ratios against.
    [Parameter(Position = 1)]
    [string] $Peers,

    # For bench and calibrate: a pattern that chooses cases. For windows: a wildcard that chooses Pester files.
    [string] $Case = '',

    # For fuzz: how long to run, and a seed that repeats a run.
    [int] $Seconds = 600,
    [int] $Seed = (Get-Random),

    # For pack, install, test and released: leave the native tool out.
    [switch] $Portable
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
if ($Peers) {
    $Peers = [IO.Path]::GetFullPath($Peers, $env:DISCRETERV_CALLER_FOLDER ?? $PWD.Path)
}

Push-Location -LiteralPath $PSScriptRoot
try {
    foreach ($part in 'Common', 'Pack', 'Test', 'Bench', 'Trust', 'Released', 'Platforms') {
        . (Join-Path $PSScriptRoot build "$part.ps1")
    }

    switch ($Task) {
        'build' { Build-Module }
        'test' { Invoke-AllTests -Portable:$Portable }
        'pack' { Build-Packages -Portable:$Portable }
        'install' { Build-Packages -Portable:$Portable; Install-Packages }
        'bench' { Invoke-Benchmark -Case $Case -Peers $Peers }
        'validate' { Invoke-Native (Build-Benchmark) validate }
        'calibrate' { Invoke-Native (Build-Benchmark) calibrate $Case }
        'fuzz' { Invoke-Fuzzing -Seconds $Seconds -Seed $Seed }
        'dieharder' { Invoke-Dieharder }
        'kernels' { Invoke-OnEachKernel }
        'oldest' { Invoke-OnOldestHost }
        'released' { Test-ReleasedBehaviour -Portable:$Portable }
        'record' { Add-CorpusRecords }
        'windows' { Invoke-OnWindows -Case $Case }
        'arm' { Invoke-OnArm }
        'slurm' { Invoke-OnSlurm }
    }
}
finally {
    Pop-Location
}
