BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'The parameters of distributions' {
    It 'give the same draws as <Flags>' -ForEach @(
        @{
            Flags = '--dist beta-binomial --trials 20 --probability 0.4 --correlation 0.7'
            Given = @{ Distribution = 'BetaBinomial'; Trials = 20; Probability = 0.4; Correlation = 0.7 }
        }
        @{ Flags = '--dist benford --digits 2'; Given = @{ Distribution = 'Benford'; Digits = 2 } }
        @{
            Flags = '--dist negative-binomial --mean 4 --successes 1.5 --zero-inflation 0.3'
            Given = @{ Distribution = 'NegativeBinomial'; Mean = 4; Successes = 1.5; ZeroInflation = 0.3 }
        }
    ) {
        $printed = discreterv sample @($Flags -split ' ') -n 20 --seed 1
        Get-DiscreteSample @Given -Count 20 -Seed 1 | Should -Be $printed
    }

    It 'add the zeros after the range, and a later range conditions them too' {
        $hurdle = New-DiscreteDistribution Poisson -Mean 2 -Min 1 -ZeroInflation 0.6
        $hurdle.Pmf(0) | Should -Be 0.6
        $hurdle | Get-DiscreteSample -Min 1 -Count 50 -Seed 1 | Should -Not -Contain 0
    }

    It 'are named as parameters in an error' {
        { Get-DiscreteSample -Distribution Poisson -Mean 1 -ZeroInflation 2 -ErrorAction Stop } |
            Should -Throw '*-ZeroInflation must be from 0 to 1*'
    }

    It 'lead from a cdf back to its value' {
        $law = New-DiscreteDistribution Binomial -Trials 5006279 -Probability 1.1e-6
        $cdf = ($law | Get-DiscreteProbability -At 15).Cdf
        ($law | Get-DiscreteProbability -Quantile $cdf).Value | Should -Be 15
    }
}
