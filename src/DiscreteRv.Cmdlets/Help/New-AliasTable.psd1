@{
    Synopsis    = 'Builds an alias table, to draw from many times.'
    Description = '
        The table holds values and their weights. Records give the values of a column, other objects give themselves, and bare numbers are weights whose values are
        their indexes from 0. Its Cells show each value, probability, threshold and alias, and its Sample method draws one value quickly in a loop.'
    Outputs     = 'One table, with its Values, Weights and Cells. It pipes into the other cmdlets, and passes through jobs and Export-Clixml.'
    Examples    = @(
        @{ Task = 'Build once, and draw often'; Code = '$table = Import-Csv loot.csv | New-AliasTable -Value Item -Weight Chance', '$table | Get-DiscreteSample -Count 5' }
        @{ Task = 'Draw in a loop'; Code = '$table, $random = (1, 2, 7 | New-AliasTable), (New-RandomStream -Seed 1)', 'foreach ($turn in 1..3) { $table.Sample($random) }' }
    )
}
