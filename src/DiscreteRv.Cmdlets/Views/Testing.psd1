@{
    'DiscreteRv.FittedDistribution' = 'Law', 'Aic F2', 'LogLikelihood F2', 'PValue G3', 'Parameters text'
    'DiscreteRv.GoodnessResult' = 'report'
    'DiscreteRv.GoodnessCell'   = 'Label text', 'Observed number', 'Expected G6', 'Residual G6'
}
