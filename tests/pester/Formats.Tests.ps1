BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $Formats = Join-Path $Root tests reference formats

    function Format-Count { ($input | ForEach-Object { "$($_.Value)=$($_.Count)" }) -join '|' }
}

Describe 'Running totals and upper edges' {
    BeforeAll { $rows = 'Ms,Count', '10,3', '20,8' | ConvertFrom-Csv }

    It 'takes the differences of piped totals' {
        $rows | Measure-Histogram -Cumulative | Format-Count | Should -Be '10=3|20=5'
    }

    It 'orders the totals of a hashtable by number, and refuses one that has no order' {
        @{ '5' = 50; '10' = 30; '20' = 10 } | Measure-Histogram -Cumulative | Format-Count | Should -Be '5=20|10=20|20=10'
        [ordered]@{ low = 3; high = 8 } | Measure-Histogram -Cumulative | Format-Count | Should -Match 'high=5'
        (Get-Refusal { @{ low = 3; high = 8 } | Measure-Histogram -Cumulative }).Exception.Message | Should -Match 'ordered'
    }

    It 'makes bins of piped edges' {
        $rows | Measure-Histogram -Upper Ms -Cumulative -Min 5 | Format-Count | Should -Be '[5, 10]=3|(10, 20]=5'
    }

    It 'draws numbers from the bins' {
        $draws = $rows | Get-DiscreteSample -Upper Ms -Count 50 -Seed 1
        $draws | Should -BeOfType double
        ($draws | Measure-Object -Maximum).Maximum | Should -BeLessThan 20
    }

    It 'knows a property le' {
        $buckets = [pscustomobject]@{ le = 0.5; count = 3 }, [pscustomobject]@{ le = 1.5; count = 4 }
        $buckets | Measure-Histogram | Format-Count | Should -Be '[0, 0.5]=3|(0.5, 1.5]=1'
    }

    It 'names the object whose total falls' {
        $refusal = Get-Refusal { 'V,Count', 'a,3', 'b,8', 'c,7', 'd,9' | ConvertFrom-Csv | Measure-Histogram -Cumulative }
        $refusal.Exception.Message | Should -Match 'object 3.*falls'
    }
}

Describe 'Formats' {
    It 'reads Prometheus text as the tool does' {
        Measure-Histogram metrics.prom -Metric http_seconds -By version -Format csv |
            Should -Be (discreterv count metrics.prom --metric http_seconds --by version)
        (Get-Refusal { Measure-Histogram metrics.prom }).Exception.Message | Should -Match '-Metric'
    }

    It 'refuses a metric for piped lines' {
        $refusal = Get-Refusal { Get-Content metrics.prom | Measure-Histogram -Metric http_seconds }
        $refusal.Exception.Message | Should -Match '-Metric.*-Path'
    }

    It 'reads a workbook' {
        (Measure-Histogram (Join-Path $Formats cells-1904.xlsx))[0, 1] | Format-Count | Should -Be 'merged=23|09:00:00=13'
    }

    It 'reads every type of <_> in the installed tool as the module does' -ForEach 'types.parquet', 'types-v2.parquet', 'cells-1904.xls' {
        $file = Join-Path $Formats $_
        discreterv sample $file --rows --weight count -n 30 --seed 1 --format csv |
            Should -Be (Get-DiscreteSample -Path $file -Rows -Weight count -Count 30 -Seed 1 -Format csv)
    }

    It 'loads the libraries for Parquet only when it is read, and apart from other modules' {
        $loaded = '[AppDomain]::CurrentDomain.GetAssemblies().Where{ $_.GetName().Name -in "Parquet", "Snappier", "ZstdSharp" }'
        $results = Invoke-NewShell @"
            `$null = Measure-Histogram loot.csv
            $loaded.Count
            'types', 'types-v2' | ForEach-Object { (Measure-Histogram (Join-Path '$Formats' "`$_.parquet") -Value item)[0].Count }
            $loaded.ForEach{ [Runtime.Loader.AssemblyLoadContext]::GetLoadContext(`$_).Name }
"@
        $results | Should -Be '0', '5', '5', 'DiscreteRv', 'DiscreteRv', 'DiscreteRv'
    }
}
