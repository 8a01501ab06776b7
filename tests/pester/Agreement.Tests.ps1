BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'The tool and the module' {
    It 'are the installed ones' {
        (Get-Command discreterv).Source | Should -Not -BeLike "$Root*"
        (Get-Module DiscreteRv).ModuleBase | Should -Not -BeLike "$Root*"
        discreterv --version | Should -Be "$((Get-Module DiscreteRv).Version)"
    }

    It 'run the main job with the same draws' {
        'rownames,deaths,Freq', '1,0,109', '2,1,65', '3,2,22', '4,3,3', '5,4,1' | Set-Content kicks.csv
        discreterv sample kicks.csv -n 1e6 --seed 1 --output tool.txt
        $draws = Import-Csv kicks.csv | New-AliasTable | Get-DiscreteSample -Count 1e6 -Seed 1
        ([string]::Join("`n", $draws) + "`n") -ceq (Get-Content tool.txt -Raw) | Should -BeTrue
    }

    It 'draw the same for <Flags>' -ForEach @(
        @{ Flags = 'loot.csv --method huffman'; Script = { Get-DiscreteSample loot.csv -Method huffman @args } }
        @{ Flags = 'loot.csv --shard 2/3'; Script = { Import-Csv loot.csv | Get-DiscreteSample -Value item -Shard 2/3 @args } }
        @{ Flags = '--items a=1,b=2,c=3'; Script = { @{ c = 3; a = 1; b = 2 } | Get-DiscreteSample @args } }
        @{ Flags = '--items c=3,a=1'; Script = { Get-DiscreteSample -Items ([ordered]@{ c = 3; a = 1 }) @args } }
        @{ Flags = '--items x,y,x'; Script = { 'x', 'y', 'x' | Get-DiscreteSample @args } }
        @{ Flags = 'latency.csv --no-replace'; Script = { New-AliasTable latency.csv | Get-DiscreteSample -NoReplace @args } }
        @{ Flags = 'latency.csv --proportional -q'; Script = { (Import-Csv latency.csv | Get-DiscreteSample -Proportional -Quiet @args).ms } }
        @{ Flags = 'ages.csv --bins --max 99'; Script = { Import-Csv ages.csv | Get-DiscreteSample -Bins -Max 99 @args } }
        @{ Flags = '--dist poisson --mean 1e12'; Script = { Get-DiscreteSample -Distribution Poisson -Mean 1e12 @args } }
        @{ Flags = '--dist negative-binomial --successes 2.5 --probability 1/3 --min 2'; Script = { New-DiscreteDistribution -Distribution NegativeBinomial -Successes 2.5 -Probability 1/3 | Get-DiscreteSample -Min 2 @args } }
        @{ Flags = '--mass k^2 --min 1 --max 9'; Script = { Get-DiscreteSample -Mass { $k * $_ } -Min 1 -Max 9 @args } }
    ) {
        $tool = discreterv sample ($Flags -split ' ') -n 30 --seed 18446744073709551615
        $tool.Count | Should -BeGreaterOrEqual 10
        (& $Script -Count 30 -Seed 18446744073709551615) -join ' ' | Should -BeExactly ($tool -join ' ')
    }

    It 'give the same table for <Flags>' -ForEach @(
        @{ Flags = 'sample loot.csv -n 1e15 --counts --seed 1'; Script = { Get-DiscreteSample loot.csv -Count 1e15 -Counts -Seed 1 } }
        @{ Flags = 'sample customers.csv --rows --weight revenue --no-replace --by region -n 2 --seed 1'; Script = { Import-Csv customers.csv | Get-DiscreteSample -Weight revenue -NoReplace -By region -Count 2 -Seed 1 } }
        @{ Flags = 'sample customers.csv --rows -n 4 --seed 1'; Script = { Get-DiscreteSample customers.csv -Rows -Count 4 -Seed 1 } }
        @{ Flags = 'count customers.csv --value region --unweighted'; Script = { Import-Csv customers.csv | Measure-Histogram -Value region -Unweighted } }
        @{ Flags = 'table loot.csv'; Script = { (New-AliasTable loot.csv).Cells } }
        @{ Flags = 'resample die.csv --replicates 3 --seed 1'; Script = { Invoke-HistogramResample die.csv -Replicates 3 -Seed 1 -Threads 2 } }
        @{ Flags = 'resample latency.csv --statistic mean,p99 --interval bca --seed 1'; Script = { Invoke-HistogramResample latency.csv -Statistic mean, p99 -Interval bca -Seed 1 } }
        @{ Flags = 'describe latency.csv --at 10,20'; Script = { Get-DiscreteProbability latency.csv -At 10, 20 } }
        @{ Flags = 'describe latency.csv --format csv'; Script = { Measure-DiscreteDistribution latency.csv } }
    ) {
        $tool = @(discreterv ($Flags -split ' '))
        $module = @(& $Script | ConvertTo-Csv -UseQuotes Never)
        $module[0] | Should -Be ($tool[0] -replace '_')
        $module[1..999] | Should -Be $tool[1..999]
    }

    It 'write the same file' {
        discreterv sample loot.csv -n 300000 --seed 2 --output tool.json
        Get-DiscreteSample loot.csv -Count 300000 -Seed 2 -Threads 2 -Output module.json
        (Get-FileHash module.json).Hash | Should -Be (Get-FileHash tool.json).Hash
    }

    It 'change weights with the same draws' {
        $tool = 'draw 5', 'set b 9', 'add a 2', 'draw 5', 'take', 'draw' | discreterv live --items a=1,b=2,c=3 --seed 1
        $sampler, $random = (New-DynamicSampler -Items a=1, b=2, c=3), (New-RandomStream -Seed 1)
        $module = @($sampler | Get-DiscreteSample -Count 5 -Random $random)
        Set-DiscreteWeight $sampler b 9
        $sampler | Set-DiscreteWeight -Value a -Add 2
        $module += $sampler | Get-DiscreteSample -Count 5 -Random $random
        $module += $sampler | Get-DiscreteSample -Take -Random $random
        $module + ($sampler | Get-DiscreteSample -Random $random) | Should -Be $tool
    }

    It 'draw the same on the <_> kernel' -ForEach 'scalar', 'vector128', 'vector256' {
        foreach ($source in 'latency.csv', '--dist poisson --mean 4', '--dist poisson --mean 1e12') {
            $usual = discreterv sample ($source -split ' ') -n 5000 --seed 1
            try {
                $env:DISCRETERV_KERNEL = $_
                $forced = discreterv sample ($source -split ' ') -n 5000 --seed 1 --verbose 2>details.txt
            }
            finally { $env:DISCRETERV_KERNEL = $null }
            Get-Content details.txt -Raw | Should -Match $_
            "$forced" | Should -BeExactly "$usual"
        }
    }
}

# Reference results from SciPy and R. The counts are von Bortkiewicz's horse kicks and Weldon's dice.
Describe 'Both front ends give the reference test result' {
    BeforeAll {
        $data = @{ kicks = 109, 65, 22, 3, 1; weldon = 185, 1149, 3265, 5475, 6114, 5194, 3067, 1331, 403, 105, 18 }
        function Save-Counts([string] $Name, [string] $Counts) {
            $value = 0
            @('value,count') + (($data[$Counts] ?? ($Counts -split ' ')) | ForEach-Object { "$(($value++)),$_" }) | Set-Content $Name
        }
    }

    It 'for <Counts> with <Flags> <Other>' -ForEach @(
        @{ Counts = 'kicks'; Flags = '--dist poisson'; Other = ''; Statistic = 0.06278383105; Df = 1; P = 0.8021488833 }
        @{ Counts = 'kicks'; Flags = '--dist poisson --min-expected 0'; Other = ''; Statistic = 0.5999289707; Df = 3; P = 0.8964486337 }
        @{ Counts = 'weldon'; Flags = '--dist binomial --trials 12 --probability 1/3'; Other = ''; Statistic = 35.49429859; Df = 10; P = 0.0001027877989 }
        @{ Counts = 'weldon'; Flags = '--dist binomial --trials 12 --probability 1/3 --test g'; Other = ''; Statistic = 35.10328489; Df = 10; P = 0.0001198973883 }
        @{ Counts = 'weldon'; Flags = '--dist binomial --trials 12'; Other = ''; Statistic = 8.180308499; Df = 9; P = 0.5160827001 }
        @{ Counts = '315 108 101 32'; Flags = '--expected other.csv'; Other = '9 3 3 1'; Statistic = 0.4700239808; Df = 3; P = 0.9254258951 }
        @{ Counts = '30 20 10'; Flags = '--expected other.csv'; Other = '1 1 1'; Statistic = 10; Df = 2; P = 0.006737947 }
        @{ Counts = '6 4 0'; Flags = '--expected other.csv'; Other = '1 1 0'; Statistic = 0.4; Df = 1; P = 0.5270892569 }
        @{ Counts = '6 4 1'; Flags = '--expected other.csv'; Other = '1 1 0'; Statistic = $null; Df = $null; P = 0 }
        @{ Counts = '2 2 6'; Flags = '--expected other.csv --test exact'; Other = '5 3 2'; Statistic = $null; Df = $null; P = 0.0107787825 }
        @{ Counts = '30 20 10'; Flags = '--versus other.csv'; Other = '20 25 25'; Statistic = 8.263794407; Df = 2; P = 0.01605239526 }
        @{ Counts = '50 50'; Flags = '--dist bernoulli --probability 0.5 --test ks'; Other = ''; Statistic = 0; Df = $null; P = 1 }
    ) {
        Save-Counts data.csv $Counts
        Save-Counts other.csv $Other
        $tool = discreterv test data.csv ($Flags -split ' ') --format json | ConvertFrom-Json
        $parameters = @{}
        $Flags -split ' ?--' -ne '' | ForEach-Object { $name, $value = -split $_; $parameters[$name -replace '-'] = $value }
        $module = Import-Csv data.csv | Test-Goodness @parameters
        foreach ($result in @($tool.statistic, $tool.df, $tool.p_value), @($module.Statistic, $module.Df, $module.PValue)) {
            [Math]::Abs($result[2] - $P) | Should -BeLessOrEqual (1e-7 * $P)
            if ($null -ne $Statistic) { [Math]::Abs($result[0] - $Statistic) | Should -BeLessThan 1e-7 }
            if ($null -ne $Df) { $result[1] | Should -Be $Df }
        }
    }

    It 'for the bootstrap and for bins' {
        Save-Counts weldon.csv weldon
        $weldon = (Invoke-HistogramResample weldon.csv -Statistic mean -Seed 1), (discreterv resample weldon.csv --statistic mean --seed 1 --format json | ConvertFrom-Json)
        $weldon | ForEach-Object { [Math]::Round($_.Estimate, 8) | Should -Be 4.05223143 }
        $weldon[0].StandardError, $weldon[1].standard_error | ForEach-Object { [Math]::Abs($_ / 0.010124 - 1) | Should -BeLessThan 0.035 }

        $flat = @(5) * 20 | Invoke-HistogramResample -Statistic mean -Interval bca -WarningVariable notes -WarningAction SilentlyContinue
        $flat.Lower, $flat.Upper, $notes.Count | Should -Be 5, 5, 1
        (@(5) * 20 | discreterv resample --statistic mean --interval bca -q)[1] | Should -Be 'mean,5,0,0,5,5'

        # Each bound is five standard errors away.
        'bin,n', '"[0,1)",5', '"[1,10)",5' | Set-Content bins.csv
        [Math]::Abs(((Get-DiscreteSample bins.csv -Bins -Count 1e4 -Seed 1) -lt 1).Count - 5000) | Should -BeLessThan 250
        [Math]::Abs(((Get-DiscreteSample bins.csv -Bins -Density -Count 1e4 -Seed 1) -lt 1).Count - 1000) | Should -BeLessThan 150
        [Math]::Abs(([double[]] (discreterv sample bins.csv --bins --density -n 1e4 --seed 1) -lt 1).Count - 1000) | Should -BeLessThan 150
    }
}
