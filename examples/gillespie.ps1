<#
.SYNOPSIS
Simulates a population with immigration, births and deaths, by Gillespie's direct method.

.DESCRIPTION
Each event's weight is its rate. The wait for the next event is exponential in the total rate, and the event is a draw
by weight. Only the rates that depend on the population change. Import the DiscreteRv module first.

.EXAMPLE
./gillespie.ps1 -Duration 50 | Export-Csv population.csv
#>
[CmdletBinding()]
param(
    [ValidateRange('NonNegative')] [int] $Population = 10,
    [ValidateRange('NonNegative')] [double] $Immigration = 2,
    [ValidateRange('NonNegative')] [double] $Birth = 0.4,
    [ValidateRange('NonNegative')] [double] $Death = 0.5,
    [ValidateRange('Positive')] [double] $Duration = 5,
    [uint64] $Seed = 1
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

$random = New-RandomStream -Seed $Seed
$sampler = New-DynamicSampler -Items ([ordered]@{
        immigration = $Immigration
        birth       = $Birth * $Population
        death       = $Death * $Population
    })

$time = 0.0
$size = $Population
while ($sampler.Total -gt 0) {
    $time -= [Math]::Log(1 - $random.NextDouble()) / $sampler.Total
    if ($time -gt $Duration) { break }

    $happened = $sampler | Get-DiscreteSample -Random $random
    $size += if ($happened -eq 'death') { -1 } else { 1 }
    Set-DiscreteWeight -Sampler $sampler -Value birth -Weight ($Birth * $size)
    Set-DiscreteWeight -Sampler $sampler -Value death -Weight ($Death * $size)
    [pscustomobject]@{ Time = $time; Event = $happened; Population = $size }
}
