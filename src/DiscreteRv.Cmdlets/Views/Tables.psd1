# How results are shown. build/Write-Views.ps1 says what a column can be.
@{
    'DiscreteRv.Cmdlets.ValueCount'   = 'Value text', 'Count number'
    'DiscreteRv.AliasCell'            = 'Value text', 'Probability G6', 'Threshold G6', 'Alias text'
    'DiscreteRv.ValueWeight'          = 'Value text', 'Weight G6'
    'DiscreteRv.LiveSampler'          = 'Method', 'Count number', 'Total G6'
    'DiscreteRv.RandomStream'         = 'Seed number', 'Position number', 'IsSecure number'
    'DiscreteRv.MethodTiming'         = 'Method', 'Kind', 'BuildNs N0', 'DrawNs N1', 'UpdateNs N1', 'Bytes N0', 'Comparisons N2', 'Note'
    'DiscreteRv.Cmdlets.WeightTable'  = '= $_.Preview'
}
