@{
    Synopsis    = 'Sets the weight of a value in a dynamic sampler, or adds to it.'
    Description = 'The value may be new. A refused update changes nothing.'
    Parameters  = @{ Value = 'The value, or several.'; Weight = 'Its new weight.'; Add = 'What to add to its weight, which may be negative.' }
    Inputs      = 'A sampler, or records with a Value and a Weight.'
    Outputs     = 'Nothing, or the sampler with -PassThru.'
    Examples    = @(
        @{ Task = 'Make a value likelier'; Code = 'New-DynamicSampler loot.csv | Set-DiscreteWeight -Value rare -Add 10 -PassThru' }
        @{ Task = 'Set many weights from records'; Code = '$sampler = New-DynamicSampler', '(New-DynamicSampler loot.csv).GetWeights() | Set-DiscreteWeight $sampler', '$sampler.Total' }
    )
}
