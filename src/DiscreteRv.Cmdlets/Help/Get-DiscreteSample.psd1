@{
    Synopsis    = 'Draws from weights, objects, rows or a distribution.'
    Description = '
        Draws with replacement, unless -NoReplace or -Proportional is given. Piped objects come back as themselves unless -Value is
        given, and are weighted only by -Weight or by a property with a usual name. A file gives values, or whole rows with -Rows.
        For a seed, the draws are those of discreterv sample.

        -Fraction, -Shuffle, -Quota and -Key take whole objects or rows without replacement, and weight them only by -Weight.

        -NoReplace draws one after another, each by its weight among those left, as in a raffle. -Proportional makes each item''s
        chance of being in the sample proportional to its weight, as in an audit. For two of the weights 4, 3, 2, 1, the first
        includes them with chances 0.716, 0.608, 0.441, 0.235, and the second with 0.8, 0.6, 0.4, 0.2.'
    Outputs     = 'The piped objects themselves, text or rows from a file, Int64 from a distribution, or ValueCount with -Counts.'
    Syntax      = @(
        'Source Count Value Weight Rows By Allocate Counts As Seed'
        'Source NoReplace! Count Rows Weight By Allocate AtMost KeepOrder Rest RestVariable Seed'
        'Source Proportional! Count Weight By Inclusion AtMost Seed'
        'Source Fraction! By Weight KeepOrder Rest RestVariable Seed'
        'Source Shuffle! By Weight Seed'
        'Source Quota! By! Weight AtMost KeepOrder Rest RestVariable Seed'
        'Source Key! Fraction Count KeepOrder Rest RestVariable Seed'
        'Source Bins! Density Min Max Count Seed'
        'Source Method SizeFactor Base Count Threads Shard Secure Random Output Format'
        'Source Take! Count Seed'
        'Distribution! Mean Trials Probability Min Max Count Counts As Seed'
        'Mass! Min Max Count Seed'
    )
    Parameters  = @{
        As           = 'Convert each drawn value to this type, as in -As int. Values from a file are text otherwise. Numbers follow -Decimal.'
        Key          = 'Choose keys, not objects, by a hash of the seed and this property or script block. Objects with one key go together.'
        Quota        = 'With -By, the number of objects from each group: a dictionary, a list such as F=10, M=20, a file, records, or the results of Group-Object or Measure-Histogram.'
        RestVariable = 'Without replacement, put what was not drawn in this variable, in the order of the input. A + before the name appends.'
        Take         = 'Remove the drawn values from a dynamic sampler.'
    }
    Examples    = @(
        @{ Task = 'Make five repeatable draws from a file'; Code = 'Get-DiscreteSample loot.csv -Count 5 -Seed 42' }
        @{ Task = 'Count a billion tosses'; Code = '@{ heads = 3; tails = 1 } | Get-DiscreteSample -Count 1e9 -Counts' }
        @{ Task = 'Pick three different files, the larger more often'; Code = 'Get-ChildItem -File | Get-DiscreteSample -Weight Length -Count 3 -NoReplace' }
        @{ Task = 'Give the values and their weights as two lists'; Code = 'Get-DiscreteSample -Items red, green, blue -Weight 5, 3, 2 -Count 4' }
        @{ Task = 'Draw from a distribution'; Code = 'Get-DiscreteSample -Distribution Binomial -Trials 10 -Probability 0.3 -Count 5' }
        @{ Task = 'Shuffle a list'; Code = '1..10 | Get-DiscreteSample -Shuffle' }
        @{ Task = 'Split rows 80 to 20'; Code = '$train = Import-Csv customers.csv | Get-DiscreteSample -Fraction 0.8 -RestVariable test' }
        @{ Task = 'Take the same customers every day'; Code = 'Import-Csv customers.csv | Get-DiscreteSample -Key id -Fraction 25% -Seed 1' }
        @{ Task = 'Take an audit sample from each region'; Code = 'Import-Csv customers.csv | Get-DiscreteSample -Weight revenue -Proportional -Inclusion -By region -Count 2' }
    )
}
