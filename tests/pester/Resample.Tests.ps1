BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'Invoke-HistogramResample' {
    BeforeAll {
        $rows = Import-Csv releases.csv
        $few = @{ Seed = 1; Replicates = 200 }
        $species = [ordered]@{ a = 50; b = 30; c = 15; d = 4; e = 1 }
    }

    It 'compares groups as the tool does' {
        $tool = discreterv resample releases.csv --between version --statistic mean,p99 --ratio --seed 1 --replicates 200 -q | ConvertFrom-Csv
        $module = $rows | Invoke-HistogramResample -Between version -Statistic mean, p99 -Ratio @few -Quiet
        $module.Group | Should -Be 'v2', 'v2'
        $module.Lower | Should -Be ([double[]] $tool.lower)
        $module.First | Should -Be ([double[]] $tool.first)
    }

    It 'takes the second sample as objects' {
        $old, $new = $rows.Where({ $_.version -eq 'v1' }, 'Split')
        $versus = $old | Invoke-HistogramResample -Value ms -Versus $new -Statistic mean @few
        $versus | Should -BeOfType DiscreteRv.BootstrapDifference
        $versus.Upper | Should -Be (Invoke-HistogramResample releases.csv -Between version -Statistic mean @few).Upper
    }

    It 'compares a statistic of your own' {
        $own = { ($_ | Measure-Object Count -Sum).Sum }
        (Invoke-HistogramResample -Items @{ a = 40 } -Versus @{ a = 70 } -Statistic $own -Replicates 5 -Quiet).Estimate | Should -Be 30
    }

    It 'gives a rarefaction curve, and the mean at another size in a warning' {
        $curve = Invoke-HistogramResample -Items $species -Statistic distinct -Sizes 10, 5e1 @few
        $curve.Mean.ForEach({ [Math]::Round($_, 5) }) | Should -Be 3.24409, 4.44126
        $one = Invoke-HistogramResample -Items $species -Statistic distinct -NoReplace -Size 10 -Interval basic @few -WarningVariable notes 3>$null
        $one.Upper | Should -BeLessOrEqual 5
        "$notes" | Should -BeLike '*3.24409*'
    }

    It 'gives an exact interval for a share of 0' {
        $share = (Invoke-HistogramResample -Items ([ordered]@{ a = 0; b = 50 }) -Statistic share -Interval exact @few)[0]
        [Math]::Round($share.Upper, 7) | Should -Be 0.0711217
    }

    It 'draws Poisson counts, and keeps a small histogram whole' {
        Invoke-HistogramResample -Items 'a=0.5,b=40,c=1e9' -Poisson -Seed 1 | ForEach-Object Count | Should -Be 0, 29, 999974584
        Invoke-HistogramResample -Items 'a=2,b=3' -NoReplace -Size 9 -AtMost -Quiet | ForEach-Object Count | Should -Be 2, 3
    }

    It 'pipes differences and curves into Show-Histogram' {
        $difference = Invoke-HistogramResample releases.csv -Between version -Statistic mean @few
        ($difference | Show-Histogram -Width 100)[0] | Should -Be 'v2: Bootstrap distribution of the difference in mean'
        ($difference | Out-String -Width 80) | Should -Match 'Group\s+Statistic\s+First\s+Second\s+Estimate\s+Lower\s+Upper'

        Invoke-HistogramResample releases.csv -By version -Statistic distinct -Sizes 10, 100 @few | Show-Histogram -Plot curves.svg
        ([xml] (Get-Content curves.svg -Raw)).svg.polyline | Should -HaveCount 2
    }
}
