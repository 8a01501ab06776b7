@{
    Synopsis    = 'Tallies values, or merges histograms.'
    Description = 'Returns a Value and a Count for each distinct value. Numbers come out in rising order, and other values in order of first appearance.'
    Outputs     = 'A Value and a Count for each distinct value, with a Group before them under -By.'
    Examples    = @(
        @{ Task = 'Tally draws'; Code = 'Get-DiscreteSample loot.csv -Count 1000 | Measure-Histogram' }
        @{ Task = 'Tally a property'; Code = 'Get-ChildItem -File | Measure-Histogram -Value Extension' }
        @{ Task = 'Merge histograms'; Code = 'Measure-Histogram die.csv, die.csv' }
    )
}
