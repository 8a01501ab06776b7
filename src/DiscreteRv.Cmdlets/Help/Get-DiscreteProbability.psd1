@{
    Synopsis    = 'Gives probabilities or quantiles of a law or of weights.'
    Description = 'Probabilities keep their relative accuracy far into the tails.'
    Examples    = @(
        @{ Task = 'Look far into a tail'; Code = 'Get-DiscreteProbability -Distribution Poisson -Mean 4 -At 3, 99' }
        @{ Task = 'Find the median and the 99th percentile'; Code = 'Get-DiscreteProbability latency.csv -Quantile 0.5, 0.99' }
    )
}
