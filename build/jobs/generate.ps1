# Generated tables. The first is the one that benchmarks/peers/files times DuckDB on.

$columns = [ordered]@{
    id = 'row'
    region = 'items(north, south, east, west)'
    units = 'uniform(min=1, max=100)'
    returned = 'bernoulli(probability=0.3)'
}
$flags = $columns.Keys.ForEach({ "-c '$_=$($columns[$_])'" }) -join ' '
Measure-Shell discreterv generate-1e7-rows "discreterv generate -n 1e7 $flags"
Measure-Memory generate-1e6-rows "discreterv generate -n 1e6 $flags"
Measure-Memory generate-1e8-rows "discreterv generate -n 1e8 $flags"

foreach ($times in '1e4', '1e15') {
    Measure-Shell discreterv "generate-1e5-sums-of-$times" "discreterv generate -n 1e5 -c 'loss=sum(items(10=90, 200=9, 5000=1), times=$times)'"
}

$columns.day = 'date(min=2026-01-01, max=2026-12-31)'
Measure-Script discreterv powershell-1e5-records { $script:records = New-DiscreteRecord -Column $columns -Count 100000 }
Measure-Script get-random powershell-1e5-records -Runs 2 {
    $regions = 'north', 'south', 'east', 'west'
    $firstDay = [datetime] '2026-01-01'
    $script:records = foreach ($id in 1..100000) {
        [pscustomobject]@{
            id = $id
            region = Get-Random -InputObject $regions
            units = Get-Random -Minimum 1 -Maximum 101
            returned = [int] ((Get-Random -Maximum 1.0) -lt 0.3)
            day = $firstDay.AddDays((Get-Random -Maximum 365))
        }
    }
}
