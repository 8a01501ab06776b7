@{
    'DiscreteRv.Cmdlets.ReplicateCount' = 'Replicate number', 'Value text', 'Count number'
    'DiscreteRv.BootstrapInterval'      = 'Statistic text', 'Estimate G6', 'Bias G6', 'StandardError G6', 'Lower G6', 'Upper G6'
    'DiscreteRv.BootstrapDifference'    = 'Statistic text', 'First G6', 'Second G6', 'Estimate G6', 'Lower G6', 'Upper G6'
    'DiscreteRv.RarefactionPoint'       = 'Size number', 'Statistic text', 'Mean G6', 'StandardError G3', 'Lower G6', 'Upper G6'
}
