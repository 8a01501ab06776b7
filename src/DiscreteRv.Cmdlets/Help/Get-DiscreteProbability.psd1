@{
    Synopsis    = 'Gives probabilities or quantiles of a distribution or of weights.'
    Description = 'Probabilities keep their relative accuracy far into the tails.'
    Outputs     = 'For each value of -At, its Pmf, LogPmf, Cdf and Sf. For each -Quantile, its Value.'
    Examples    = @(
        @{ Task = 'Look far into a tail'; Code = 'Get-DiscreteProbability -Distribution Poisson -Mean 4 -At 3, 99' }
        @{ Task = 'Find the median and the 99th percentile'; Code = 'Get-DiscreteProbability latency.csv -Quantile 0.5, 0.99' }
    )
}
