@{
    Synopsis    = 'Tests goodness of fit against a distribution, weights or other samples.'
    Description = 'With no -Distribution, -Mass, -Expected, -Versus or -Between, all observed values are expected equally often. Parameters of -Distribution that are left out are fitted.'
    Inputs      = 'Observations, records with a value and a count, a dictionary of counts, a histogram, or files.'
    Outputs     = 'A GoodnessResult, or one for each group. With -Quiet, a Boolean.'
    Syntax      = @(
        'Source By Test Alpha MinExpected Simulate Seed Quiet'
        'Source Distribution! Mean Trials Probability Min Max Outside LeadingDigits Test'
        'Source Expected! Test'
        'Source Versus! Test'
        'Source Between! Test'
    )
    Parameters  = @{
        Expected = 'What to test against: a file, a table, a dictionary, records, a distribution or a list such as a=3, b=1, matched by value; or numbers such as 95, 5, matched by position.'
        Versus   = 'A second sample: a file, a histogram or values.'
        Quiet    = 'Return only whether the test passed: with groups, whether all did.'
    }
    Examples    = @(
        @{ Task = 'Check a die'; Code = 'Test-Goodness die.csv' }
        @{ Task = 'Check a 95 to 5 split'; Code = 'Test-Goodness -Items ([ordered]@{ on = 9400; off = 600 }) -Expected 95, 5' }
        @{ Task = 'Check draws against their table'; Code = '$table = New-AliasTable loot.csv', '$table | Get-DiscreteSample -Count 10000 -Seed 42 | Test-Goodness -Expected $table' }
        @{ Task = 'Fit a distribution, and get a yes or a no'; Code = 'Test-Goodness latency.csv -Distribution Poisson -Quiet' }
    )
}
