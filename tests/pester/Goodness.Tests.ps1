BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Test-Goodness' {
    It 'rejects a die that shows two faces, without merging' {
        $result = Test-Goodness -Items @{ 3 = 15; 4 = 15 } -Distribution Uniform -Min 1 -Max 6 -MinExpected 0
        $result.Df, $result.Passed, $result.PValueMethod | Should -Be 5, $false, 'asymptotic'
    }

    It 'matches bare weights by position, but not to a hashtable' {
        $result = Test-Goodness -Items ([ordered]@{ on = 9400; off = 600 }) -Expected 95, 5
        [Math]::Round($result.Statistic, 6) | Should -Be 21.052632
        Get-Refusal { @{ on = 9400; off = 600 } | Test-Goodness -Expected 95, 5 } | Should -Match 'ordered'
    }

    It 'compares the groups of a property or of a script block' {
        $counts = 20, 30, 50, 30, 30, 40, 25, 45, 30
        $rows = 0..8 | ForEach-Object { [pscustomobject]@{ Arm = [Math]::Floor($_ / 3); Value = $_ % 3; Count = $counts[$_] } }
        foreach ($between in 'Arm', { $_.Arm }) {
            [Math]::Round(($rows | Test-Goodness -Between $between -Value Value -Weight Count).PValue, 7) | Should -Be 0.0235339
        }
    }

    It 'tests leading digits, and a tail' {
        $digits = -0.71, 1.3, 0.0042, 250 | Test-Goodness -LeadingDigits 1 -Distribution Benford -MinExpected 0
        ($digits.Cells | Where-Object Observed).Label | Should -Be 1, 2, 4, 7
        (Test-Goodness claims.csv -Distribution Poisson -Min 1 -Outside Skip -WarningAction Ignore).N | Should -Be 80
    }

    It 'refuses values that are each seen once, and ranges that cross' {
        Get-Refusal { 1500, 1000, 990, 400 | Test-Goodness } | Should -Match '-Weight 1'
        Get-Refusal { Test-Goodness -Items '0-9=50,10-19=50' -Versus '0-4=50,5-19=50' } | Should -Match 'overlap'
    }
}

Describe 'Find-DiscreteDistribution' {
    BeforeAll { $fits = Find-DiscreteDistribution claims.csv -Distribution Poisson, ZeroInflatedPoisson -Seed 1 }

    It 'gives a fit for each distribution, best first' {
        $fits.Law | Should -Be 'zero-inflated poisson', 'poisson'
        [Math]::Round($fits[0].Aic, 6) | Should -Be 516.292868
        [Math]::Round($fits[0].StandardErrors['mean'], 4) | Should -Be 0.1831
        $fits | Out-String -Width 140 | Should -Match 'zero-inflation 0.549348 ± 0.0404'
    }

    It 'is one line of data in CSV, and whole in JSON of the default depth' {
        $rows = $fits | ConvertTo-Csv
        ($rows | ConvertFrom-Csv)[1].Distribution | Should -Be 'poisson(mean=0.985)'
        "$rows" | Should -Not -Match 'DiscreteRv\.|\n'
        $fits | ConvertTo-Json -WarningAction Stop | Should -Not -Match 'GoodnessCell'
    }

    It 'gives its test, which says once how the p-value was found' {
        $fits[0].GoodnessOfFit().PSObject.Properties.Name -like 'PValue?*' | Should -Be PValueMethod
    }

    It 'gives the rows of the tool' {
        $rows = Find-DiscreteDistribution claims.csv -Distribution Geometric, Normal -Seed 1 -Format csv -WarningAction Ignore
        $rows | Should -Be (discreterv fit claims.csv --dist 'geometric,normal' --seed 1 --format csv --quiet)
    }

    It 'pipes into Get-DiscreteSample, which draws from the best' {
        $fits | Get-DiscreteSample -Count 20 -Seed 1 | Should -Be ($fits[0].Distribution | Get-DiscreteSample -Count 20 -Seed 1)
    }

    It 'pipes into Show-Histogram' {
        ($fits | Show-Histogram -Width 100) -join ' ' | Should -Match 'zero-inflated poisson 516.3, poisson 622.5'
    }

    It 'keeps groups apart' {
        $grouped = 1..40 | Find-DiscreteDistribution -Value { $_ % 7 } -By { $_ % 2 } -Distribution Poisson -Seed 1 -WarningAction Ignore
        $grouped.Group | Should -Be 1, 0
        Get-Refusal { $grouped | Get-DiscreteSample } | Should -Match 'several groups'
    }

    It 'ends its report with a command of PowerShell' {
        (Find-DiscreteDistribution claims.csv -Distribution Poisson -Format text)[-1] | Should -Be '  Get-DiscreteSample -Distribution poisson -Mean 0.985'
    }
}
