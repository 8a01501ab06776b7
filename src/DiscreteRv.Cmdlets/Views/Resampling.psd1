@{
    'DiscreteRv.Cmdlets.ReplicateCount' = 'Replicate number', 'Value text', 'Count number'
    'DiscreteRv.BootstrapInterval'      = 'Statistic text', 'Estimate G6', 'Bias G6', 'StandardError G6', 'Lower G6', 'Upper G6'
}
