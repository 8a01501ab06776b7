@{
    'DiscreteRv.FittedDistribution' = 'Law', 'Aic F2', 'LogLikelihood F2', 'PValue G3', 'Parameters = $(foreach ($key in $_.Parameters.Keys) { "{0}={1:G5}" -f $key, $_.Parameters[$key] }) -join ", "'
    'DiscreteRv.GoodnessResult' = '= "$_".TrimEnd()'
    'DiscreteRv.GoodnessCell'   = 'Label text', 'Observed number', 'Expected G6', 'Residual G6'
}
