@{
    Synopsis    = 'Tests goodness of fit against a law, weights or a second sample.'
    Description = 'With no -Distribution, -Mass, -Expected or -Versus, all observed values are expected equally often. Parameters of -Distribution that are left out are fitted.'
    Parameters  = @{
        Expected = 'What to test against, matched by value: a file, a table, a dictionary, records, a law, or a list such as a=3, b=1.'
        Versus   = 'A second sample: a file, a histogram or values.'
        Quiet    = 'Return only whether the test passed: with groups, whether all did.'
    }
    Examples    = @(
        @{ Task = 'Check a die'; Code = 'Test-Goodness die.csv' }
        @{ Task = 'Check draws against their table'; Code = '$table = New-AliasTable loot.csv', '$table | Get-DiscreteSample -Count 10000 -Seed 42 | Test-Goodness -Expected $table' }
        @{ Task = 'Fit a law, and get a yes or a no'; Code = 'Test-Goodness latency.csv -Distribution Poisson -Quiet' }
    )
}
