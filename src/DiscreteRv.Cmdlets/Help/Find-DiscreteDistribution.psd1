@{
    Synopsis    = 'Fits distributions to counts, and ranks them from the best.'
    Description = 'Each is fitted by maximum likelihood, tested, and ranked by AIC (Akaike''s information criterion). Parameters that are given are held fixed, in every distribution that has them. -Verbose tells which were left out, and why. Piped into Get-DiscreteSample the results stand for the best, and Show-Histogram draws the first three over the data.'
    Inputs      = 'Whole numbers, records with a value and a count, a dictionary of counts, a histogram, or files.'
    Outputs     = 'A FittedDistribution for each distribution that suits the data, best first.'
    Syntax      = @(
        'Source Distribution By Alpha Simulate Seed'
        'Source Distribution! Mean Trials Probability Successes Exponent Sigma'
        'Source Min! Max Outside'
    )
    Examples    = @(
        @{ Task = 'See which distribution fits'; Code = 'Find-DiscreteDistribution claims.csv' }
        @{ Task = 'Draw from the best'; Code = 'Find-DiscreteDistribution claims.csv | Get-DiscreteSample -Count 5' }
        @{ Task = 'See two over the data'; Code = 'Find-DiscreteDistribution claims.csv -Distribution Poisson, NegativeBinomial | Show-Histogram' }
    )
}
