@{
    Synopsis    = 'Makes a sampler whose weights can change between draws.'
    Description = 'Change it with Set-DiscreteWeight and Remove-DiscreteWeight, and draw with Get-DiscreteSample. In a tight loop its Set, Add, Remove, Draw and Take methods are quicker. Values are text.'
    Outputs     = 'A sampler, for Set-DiscreteWeight, Remove-DiscreteWeight and Get-DiscreteSample.'
    Examples    = @(
        @{ Task = 'Change a weight between draws'; Code = '$sampler = New-DynamicSampler loot.csv', 'Set-DiscreteWeight $sampler legendary 50', '$sampler | Get-DiscreteSample -Count 5' }
        @{ Task = 'Export the current weights as CSV'; Code = '$sampler = @{ a = 1; b = 3 } | New-DynamicSampler', '$sampler.GetWeights() | ConvertTo-Csv' }
    )
}
