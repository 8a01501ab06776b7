@{
    Synopsis    = 'Makes a distribution, as an object to reuse.'
    Description = 'The distribution comes from a name and its parameters, from a mass function, or from a table whose values are whole numbers. Its methods include Pmf, Cdf, Sf, Quantile and Sample.'
    Outputs     = 'A distribution, or one for each Group. It pipes into the other cmdlets, and passes through jobs and Export-Clixml.'
    Examples    = @(
        @{ Task = 'Make a distribution once, and use it twice'; Code = '$law = New-DiscreteDistribution -Distribution Zipf -Exponent 1.1 -Max 1000', '$law | Get-DiscreteSample -Count 5', '$law.Pmf(1)' }
        @{ Task = 'Make a distribution of your own'; Code = 'New-DiscreteDistribution -Mass { [Math]::Pow(0.5, $k) } -Min 1 | Measure-DiscreteDistribution' }
    )
}
