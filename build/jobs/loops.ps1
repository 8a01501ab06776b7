# One draw at a time in a PowerShell loop, beside the call of Get-Random that does the same job. Rows are for one call.

$calls = 20000
$items = 'red', 'green', 'blue'
$table = New-AliasTable -Items $items
$loops = [ordered]@{
    'powershell-loop-table'  = { foreach ($i in 1..$calls) { $null = Get-DiscreteSample $table } },
        { foreach ($i in 1..$calls) { $null = Get-Random -InputObject $items } }
    'powershell-loop-piped'  = { foreach ($i in 1..$calls) { $null = $items | Get-DiscreteSample } },
        { foreach ($i in 1..$calls) { $null = $items | Get-Random } }
    'powershell-loop-number' = { foreach ($i in 1..$calls) { $null = Get-DiscreteSample -Distribution uniform -Min 1 -Max 6 } },
        { foreach ($i in 1..$calls) { $null = Get-Random -Minimum 1 -Maximum 7 } }
}
foreach ($name in $loops.Keys) {
    Measure-Script discreterv $name $loops[$name][0] -Repeats $calls
    Measure-Script get-random $name $loops[$name][1] -Repeats $calls
}
