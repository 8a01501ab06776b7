@{
    Synopsis    = 'Removes a value from a dynamic sampler.'
    Description = 'A value that the sampler does not have is an error.'
    Parameters  = @{ Value = 'The value, or several.' }
    Inputs      = 'A sampler, or records with a Value.'
    Outputs     = 'Nothing, or the sampler with -PassThru.'
    Examples    = @(
        @{ Task = 'Stop drawing a value'; Code = 'New-DynamicSampler loot.csv | Remove-DiscreteWeight -Value common -PassThru | Get-DiscreteSample -Count 5' }
    )
}
