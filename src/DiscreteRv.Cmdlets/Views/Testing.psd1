@{
    'DiscreteRv.GoodnessResult' = 'report'
    'DiscreteRv.GoodnessCell'   = 'Label text', 'Observed number', 'Expected G6', 'Residual G6'
}
