@{
    Synopsis    = 'Draws from weights, objects, rows or a law.'
    Description = '
        Draws with replacement, unless -NoReplace or -Proportional is given. Piped objects come back as themselves unless -Value is given, and are
        weighted only by -Weight or by a property with a usual name. A file gives values, or whole rows with -Rows. For a seed, the draws are those of discreterv sample.

        -NoReplace draws one after another, each by its weight among those left, as in a raffle. -Proportional makes each item''s chance of being in the sample
        proportional to its weight, as in an audit. For two of the weights 4, 3, 2, 1, the first includes them with chances 0.716, 0.608, 0.441, 0.235,
        and the second with 0.8, 0.6, 0.4, 0.2.'
    Parameters  = @{ Take = 'Remove the drawn values from a dynamic sampler.' }
    Examples    = @(
        @{ Task = 'Make five repeatable draws from a file'; Code = 'Get-DiscreteSample loot.csv -Count 5 -Seed 42' }
        @{ Task = 'Count a billion tosses'; Code = '@{ heads = 3; tails = 1 } | Get-DiscreteSample -Count 1e9 -Counts' }
        @{ Task = 'Pick three different files, the larger more often'; Code = 'Get-ChildItem -File | Get-DiscreteSample -Weight Length -Count 3 -NoReplace' }
        @{ Task = 'Give the values and their weights as two lists'; Code = 'Get-DiscreteSample -Items red, green, blue -Weight 5, 3, 2 -Count 4' }
        @{ Task = 'Draw from a law'; Code = 'Get-DiscreteSample -Distribution Binomial -Trials 10 -Probability 0.3 -Count 5' }
        @{ Task = 'Take an audit sample from each region'; Code = 'Import-Csv customers.csv | Get-DiscreteSample -Weight revenue -Proportional -Inclusion -By region -Count 2' }
    )
}
