# The source of Get-Help. A parameter that is not described here takes the help of its flag, from Core's catalogue.
# The examples run as tests, in the examples folder.
@{
    Parameters = @{
        Source      = 'A file, the name of a law, or a table, law, sampler, dictionary or list of objects.'
        Path        = 'Files to read: CSV or other delimited text, JSON or .xlsx, gzipped or not. Several files are merged.'
        LiteralPath = 'Files to read, with no wildcards.'
        InputObject = 'Records, other objects, bare values, a dictionary of weights, or a table, law, histogram or sampler that another cmdlet made.'
        Items       = "Values and weights in place of a file: a dictionary, a list of values or objects, or text such as 'heads=3,tails=1'."
        Value       = 'The column or property of values, its position from 1, or a script block that gets the object as $_.'
        Weight      = 'The column or property of weights, its position from 1, a script block that gets the object as $_, or a list with one weight for each object. By default, the one named weight, count, freq, frequency, probability, prob, chance or n.'
        By          = 'Make the draws from each group of this column, property or script block.'
        Mass        = 'A law of your own from -Min (0): a formula in k, or a script block that gets the value as $k or $_. With -Max the masses are weights; without, they must sum to 1.'
        Random      = 'A stream from New-RandomStream, which goes on from one call to the next.'
        Format      = 'Return lines of text in this format instead of objects: text, csv, tsv, json or jsonl.'
        Quiet       = 'Hide the notes on how the input was read, which are otherwise warnings.'
        Sampler     = 'A sampler from New-DynamicSampler.'
        PassThru    = 'Return the sampler.'
    }
    Cmdlets    = @{
        'Get-DiscreteSample'           = @{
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
        'New-AliasTable'               = @{
            Synopsis    = 'Builds an alias table, to draw from many times.'
            Description = '
                The table holds values and their weights. Records give the values of a column, other objects give themselves, and bare numbers are weights whose values are
                their indexes from 0. Its Cells show each value, probability, threshold and alias, and its Sample method draws one value quickly in a loop.'
            Examples    = @(
                @{ Task = 'Build once, and draw often'; Code = '$table = Import-Csv loot.csv | New-AliasTable -Value Item -Weight Chance', '$table | Get-DiscreteSample -Count 5' }
                @{ Task = 'Draw in a loop'; Code = '$table, $random = (1, 2, 7 | New-AliasTable), (New-RandomStream -Seed 1)', 'foreach ($turn in 1..3) { $table.Sample($random) }' }
            )
        }
        'Measure-Histogram'            = @{
            Synopsis    = 'Tallies values, or merges histograms.'
            Description = 'Returns a Value and a Count for each distinct value. Numbers come out in rising order, and other values in order of first appearance.'
            Examples    = @(
                @{ Task = 'Tally draws'; Code = 'Get-DiscreteSample loot.csv -Count 1000 | Measure-Histogram' }
                @{ Task = 'Tally a property'; Code = 'Get-ChildItem -File | Measure-Histogram -Value Extension' }
                @{ Task = 'Merge histograms'; Code = 'Measure-Histogram die.csv, die.csv' }
            )
        }
        'Invoke-HistogramResample'     = @{
            Synopsis    = 'Draws replicates of a histogram, or finds bootstrap intervals.'
            Description = 'Works on the counts, so the time does not grow with their total. With -Statistic it returns an estimate, a bias, a standard error and an interval for each statistic.'
            Parameters  = @{
                Statistic = 'Any of mean, median, variance, sd, p99 (any percentile), entropy, distinct and share. A script block, or a dictionary of named ones, gets the Value and Count rows of a replicate as $_ and returns a number.'
            }
            Examples    = @(
                @{ Task = 'Find intervals for the mean and the 99th percentile'; Code = 'Invoke-HistogramResample latency.csv -Statistic mean, p99 -Seed 1' }
                @{ Task = 'Draw three replicates'; Code = 'Invoke-HistogramResample die.csv -Replicates 3' }
                @{ Task = 'Bootstrap a statistic of your own'; Code = 'Invoke-HistogramResample die.csv -Replicates 200 -Statistic @{ tallest = { ($_ | Measure-Object Count -Maximum).Maximum } }' }
            )
        }
        'Test-Goodness'                = @{
            Synopsis    = 'Tests goodness of fit against a law, weights or a second sample.'
            Description = 'With no -Distribution, -Mass, -Expected or -Versus, all observed values are expected equally often. Parameters of -Distribution that are left out are fitted.'
            Parameters  = @{
                Expected = 'What to test against, matched by value: a file, a table, a dictionary, records, a law, or a list such as a=3, b=1.'
                Versus   = 'A second sample: a file, a histogram or values.'
                Quiet    = 'Return only whether the test passed, and hide notes.'
            }
            Examples    = @(
                @{ Task = 'Check a die'; Code = 'Test-Goodness die.csv' }
                @{ Task = 'Check draws against their table'; Code = '$table = New-AliasTable loot.csv', '$table | Get-DiscreteSample -Count 10000 -Seed 42 | Test-Goodness -Expected $table' }
                @{ Task = 'Fit a law, and get a yes or a no'; Code = 'Test-Goodness latency.csv -Distribution Poisson -Quiet' }
            )
        }
        'Measure-DiscreteDistribution' = @{
            Synopsis    = 'Gives the mean, variance, mode, entropy and range of a law or of weights.'
            Description = 'The entropy is in bits. Values that are not numbers have only a mode and an entropy.'
            Examples    = @(
                @{ Task = 'Summarise a histogram'; Code = 'Measure-DiscreteDistribution latency.csv' }
                @{ Task = 'Summarise a zero-truncated Poisson law'; Code = 'Measure-DiscreteDistribution -Distribution Poisson -Mean 4 -Min 1' }
            )
        }
        'Get-DiscreteProbability'      = @{
            Synopsis    = 'Gives probabilities or quantiles of a law or of weights.'
            Description = 'Probabilities keep their relative accuracy far into the tails.'
            Examples    = @(
                @{ Task = 'Look far into a tail'; Code = 'Get-DiscreteProbability -Distribution Poisson -Mean 4 -At 3, 99' }
                @{ Task = 'Find the median and the 99th percentile'; Code = 'Get-DiscreteProbability latency.csv -Quantile 0.5, 0.99' }
            )
        }
        'New-DiscreteDistribution'     = @{
            Synopsis    = 'Makes a law, as an object to reuse.'
            Description = 'The law comes from a name and its parameters, from a mass function, or from a table whose values are whole numbers. Its methods include Pmf, Cdf, Sf, Quantile and Sample.'
            Examples    = @(
                @{ Task = 'Make a law once, and use it twice'; Code = '$law = New-DiscreteDistribution -Distribution Zipf -Exponent 1.1 -Max 1000', '$law | Get-DiscreteSample -Count 5', '$law.Pmf(1)' }
                @{ Task = 'Make a law of your own'; Code = 'New-DiscreteDistribution -Mass { [Math]::Pow(0.5, $k) } -Min 1 | Measure-DiscreteDistribution' }
            )
        }
        'New-RandomStream'             = @{
            Synopsis    = 'Makes one random stream for many calls, or restores a saved one.'
            Description = 'Pass the stream as -Random. Its SaveState method gives a line of text, from which -State goes on in this or any later release.'
            Parameters  = @{ State = 'Text from the SaveState method of a stream.' }
            Examples    = @(
                @{ Task = 'Make a whole script repeatable'; Code = '$random = New-RandomStream -Seed 7', 'Get-DiscreteSample loot.csv -Random $random', 'Get-DiscreteSample die.csv -Random $random' }
                @{ Task = 'Save a stream, and go on later'; Code = '$state = (New-RandomStream -Seed 7).SaveState()', 'Get-DiscreteSample loot.csv -Random (New-RandomStream -State $state)' }
            )
        }
        'New-DynamicSampler'           = @{
            Synopsis    = 'Makes a sampler whose weights can change between draws.'
            Description = 'Change it with Set-DiscreteWeight and Remove-DiscreteWeight, and draw with Get-DiscreteSample. In a tight loop its Set, Add, Remove, Draw and Take methods are quicker. Values are text.'
            Examples    = @(
                @{ Task = 'Change a weight between draws'; Code = '$sampler = New-DynamicSampler loot.csv', 'Set-DiscreteWeight $sampler legendary 50', '$sampler | Get-DiscreteSample -Count 5' }
                @{ Task = 'Export the current weights as CSV'; Code = '$sampler = @{ a = 1; b = 3 } | New-DynamicSampler', '$sampler.GetWeights() | ConvertTo-Csv' }
            )
        }
        'Set-DiscreteWeight'           = @{
            Synopsis    = 'Sets the weight of a value in a dynamic sampler, or adds to it.'
            Description = 'The value may be new. A refused update changes nothing.'
            Parameters  = @{ Value = 'The value, or several.'; Weight = 'Its new weight.'; Add = 'What to add to its weight, which may be negative.' }
            Examples    = @(
                @{ Task = 'Make a value likelier'; Code = 'New-DynamicSampler loot.csv | Set-DiscreteWeight -Value rare -Add 10 -PassThru' }
                @{ Task = 'Set many weights from records'; Code = '$sampler = New-DynamicSampler', '(New-DynamicSampler loot.csv).GetWeights() | Set-DiscreteWeight $sampler', '$sampler.Total' }
            )
        }
        'Remove-DiscreteWeight'        = @{
            Synopsis    = 'Removes a value from a dynamic sampler.'
            Description = 'A value that the sampler does not have is an error.'
            Parameters  = @{ Value = 'The value, or several.' }
            Examples    = @(
                @{ Task = 'Stop drawing a value'; Code = 'New-DynamicSampler loot.csv | Remove-DiscreteWeight -Value common -PassThru | Get-DiscreteSample -Count 5' }
            )
        }
        'Measure-DiscreteSampler'      = @{
            Synopsis    = 'Times every method on your own weights.'
            Description = 'Returns a row for each method. One that does not suit the weights says why, and a slow one is cut short.'
            Examples    = @(
                @{ Task = 'Compare three methods'; Code = 'Measure-DiscreteSampler loot.csv -Method alias, guide, buckets' }
            )
        }
        'Show-Histogram'               = @{
            Synopsis    = 'Draws bars in the terminal, or in an SVG file.'
            Description = 'Takes values, a histogram, a table, a law, the result of Test-Goodness, or intervals from Invoke-HistogramResample. The bars fit the window, and NO_COLOR turns colour off.'
            Parameters  = @{ Plot = 'Write an SVG file instead.'; Title = 'The title.'; Width = 'The width of the bars, in characters.' }
            Examples    = @(
                @{ Task = 'Look at a law'; Code = 'Show-Histogram -Distribution Poisson -Mean 4' }
                @{ Task = 'Save observed against expected as a picture'; Code = 'Test-Goodness die.csv | Show-Histogram -Plot die.svg' }
            )
        }
    }
}
