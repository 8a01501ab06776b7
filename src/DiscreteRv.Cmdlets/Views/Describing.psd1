@{
    'DiscreteRv.DiscreteDistribution' = 'Law = $_.PSTypeNames[0] -replace "^.*[.+]"', 'Mean G6', 'Variance G6', 'Mode number', 'Min number', 'Max number'
    'DiscreteRv.DistributionSummary'  = 'Mean G6', 'Variance G6', 'Sd G6', 'Mode text', 'Entropy G6', 'Min number', 'Max number'
    'DiscreteRv.ValueProbability'     = 'Value text', 'Pmf G10', 'LogPmf G10', 'Cdf G10', 'Sf G10'
    'DiscreteRv.QuantileValue'        = 'Quantile G6', 'Value text'
}
