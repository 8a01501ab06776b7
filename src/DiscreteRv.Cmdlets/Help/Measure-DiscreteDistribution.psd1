@{
    Synopsis    = 'Gives the mean, variance, mode, entropy and range of a distribution or of weights.'
    Description = 'The entropy is in bits. Values that are not numbers have only a mode and an entropy.'
    Outputs     = 'The Mean, Variance, Sd, Mode, Entropy, Min and Max: once, or for each Group.'
    Examples    = @(
        @{ Task = 'Summarise a histogram'; Code = 'Measure-DiscreteDistribution latency.csv' }
        @{ Task = 'Summarise a zero-truncated Poisson distribution'; Code = 'Measure-DiscreteDistribution -Distribution Poisson -Mean 4 -Min 1' }
    )
}
