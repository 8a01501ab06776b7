@{
    'DiscreteRv.FittedDistribution' = 'Law', 'Aic F2', 'LogLikelihood F2', 'PValue G3', 'Parameters = "$_" -replace "^.*? [(]|[)]$"'
    'DiscreteRv.GoodnessResult' = '= "$_".TrimEnd()'
    'DiscreteRv.GoodnessCell'   = 'Label text', 'Observed number', 'Expected G6', 'Residual G6'
}
