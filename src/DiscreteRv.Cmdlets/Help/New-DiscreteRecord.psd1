@{
    Synopsis    = 'Makes records with random columns, or adds such columns to objects.'
    Description = @'
Makes -Count new records, or adds the columns to a copy of each piped object or to each row of a file.

A draw is row; a distribution, as in poisson(mean=2, min=1); items(A=1, B=3); file('loot.csv', weight=chance), with any
input option; file('sales.csv', by=region), from the group that the row names; date(min=2026-01-01, max=2026-12-31);
sum(DRAW, times=N); or a formula in earlier columns, as in units * 2.5. Arguments may be such formulas too, and
blank=0.05 leaves a cell null with that chance.
'@
    Inputs      = 'Records, dictionaries or other objects, whose properties the draws can use. A bare value is the property Value.'
    Outputs     = 'A custom object for each row. Whole numbers are Int64, other numbers Double, days DateTime, and blanks null.'
    Syntax      = @(
        'Column! Count Seed Output Format'
        'Column! InputObject! Key Seed'
        'Column! Path! Key Seed Output Format'
        'Columns! Count Seed Shard Threads Output'
    )
    Parameters  = @{
        Column      = 'An ordered dictionary from names to draws, or texts such as ''id=row''. A value is the text of a draw; a distribution; a table, a dictionary of weights or a list of values; a script block, which gets the record so far as $_; or a constant.'
        Path        = 'Files to whose rows the columns are added.'
        InputObject = 'Objects to add the columns to. They are copied, and not changed.'
    }
    Examples    = @(
        @{ Task = 'Make test data'; Code = 'New-DiscreteRecord -Count 5 -Column ([ordered]@{ id = ''row''; units = ''poisson(mean=2, min=1)''; total = ''units * 2.5'' })' }
        @{ Task = 'Add a column to objects'; Code = 'Import-Csv stores.csv | New-DiscreteRecord ''demand=poisson(mean=sales * 1.1)''' }
        @{ Task = 'Give each user an arm for good'; Code = 'Import-Csv users.csv | New-DiscreteRecord ''arm=items(A=1, B=1)'' -Key user -Seed 1' }
        @{ Task = 'Use a table and a script block'; Code = 'New-DiscreteRecord -Count 3 -Column ([ordered]@{ item = New-AliasTable loot.csv; tag = { $_.item.ToUpper() } })' }
    )
}
