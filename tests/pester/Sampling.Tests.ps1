BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'Sampling rows' {
    It 'gives the rows of the tool for <Flags>' -ForEach @(
        @{ Flags = '--fraction 25% --by region'; Options = @{ Fraction = 0.25; By = 'region' } }
        @{ Flags = '--fraction 25% --weight revenue --keep-order'; Options = @{ Fraction = '25%'; Weight = 'revenue'; KeepOrder = $true } }
        @{ Flags = '--shuffle'; Options = @{ Shuffle = $true } }
        @{ Flags = '--by region --quota north=2,south=1'; Options = @{ By = 'region'; Quota = @{ north = 2; south = 1 } } }
        @{ Flags = '--by region --rows --no-replace --allocate -n 5'; Options = @{ By = 'region'; Rows = $true; NoReplace = $true; Allocate = $true; Count = 5 } }
        @{ Flags = '--key id --fraction 0.5'; Options = @{ Key = 'id'; Fraction = 0.5 } }
        @{ Flags = '--key region -n 2'; Options = @{ Key = 'region'; Count = 2 } }
    ) {
        $expected = (discreterv sample customers.csv --seed 3 -q @(-split $Flags) | ConvertFrom-Csv).id
        $expected | Should -Not -BeNullOrEmpty
        (Get-DiscreteSample customers.csv -Seed 3 -Quiet @Options).id | Should -Be $expected
        (Import-Csv customers.csv | Get-DiscreteSample -Seed 3 -Quiet @Options).id | Should -Be $expected
    }

    It 'splits objects into themselves' {
        $all = 1..10 | ForEach-Object { [version]::new($_, 0) }
        $train = $all | Get-DiscreteSample -Fraction 0.7 -RestVariable test
        $train.Count | Should -Be 7
        $test.Major | Should -Be (1..10 | Where-Object { $_ -notin $train.Major })
        [object]::ReferenceEquals($test[0].psobject.BaseObject, $all[$test[0].Major - 1].psobject.BaseObject) | Should -BeTrue
        $null = 11, 12 | Get-DiscreteSample -Fraction 0 -RestVariable +test
        $test.Count | Should -Be 5
    }

    It 'writes the rest to a file, except under -WhatIf' {
        Get-DiscreteSample customers.csv -Fraction 0.5 -Rest rest.csv -WhatIf
        'rest.csv' | Should -Not -Exist
        $drawn = Import-Csv customers.csv | Get-DiscreteSample -Fraction 0.5 -Rest rest.csv
        @($drawn.id) + (Import-Csv rest.csv).id | Sort-Object | Should -Be ((Import-Csv customers.csv).id | Sort-Object)
    }

    It 'refuses a split that would replace its input' {
        Copy-Item customers.csv whole.csv
        { Get-DiscreteSample whole.csv -Fraction 0.5 -Rest whole.csv } | Should -Throw '*-Rest would replace*'
        { Get-DiscreteSample whole.csv -Fraction 0.5 -Rest part.csv -Output whole.csv } | Should -Throw '*-Output would replace*'
        Get-Content whole.csv | Should -Be (Get-Content customers.csv)
    }

    It 'keeps the Booleans and nulls of whole rows in JSON' {
        $json = '{"id":1,"ok":true,"no":false,"n":null,"word":"True","empty":""}'
        $modes = @{ Shuffle = $true }, @{ Fraction = 1 }, @{ Key = 'id'; Seed = 1 }, @{ By = 'ok'; Quota = 'True=1' }
        foreach ($mode in $modes) {
            $json | ConvertFrom-Json | Get-DiscreteSample @mode -Format jsonl | Should -BeExactly $json
        }
    }

    It 'rounds a computed share as it was meant' {
        (1..6 | Get-DiscreteSample -Fraction (5 / 6)).Count | Should -Be 5
        (1..10 | Get-DiscreteSample -Fraction (0.1 + 0.2)).Count | Should -Be 3
        'a', 'a' | Get-DiscreteSample -Shuffle -Format csv | Should -Be value, a, a
        @() | Get-DiscreteSample -Shuffle | Should -BeNullOrEmpty
    }

    It 'passes on the objects of a share of keys before the input ends' {
        $seen = [Collections.Generic.List[int]]::new()
        $null = 1..5000 | ForEach-Object { $seen.Add($_); $_ } | Get-DiscreteSample -Key { $_ } -Fraction 0.5 -Seed 1 | Select-Object -First 1
        $seen.Count | Should -BeLessThan 5000
    }

    It 'takes the largest count, and a header alone' {
        (1..100 | Get-DiscreteSample -NoReplace -AtMost -Count ([long]::MaxValue)).Count | Should -Be 100
        'id,name' | Set-Content header.csv
        Get-DiscreteSample header.csv -Rows -Count 0 -Format csv | Should -Be 'id,name'
    }

    It 'converts with -As' {
        Get-DiscreteSample die.csv -As int | Should -BeOfType int
        Get-DiscreteSample -Distribution Poisson -Mean 3 -As byte | Should -BeOfType byte
        (Get-DiscreteSample die.csv -Count 9 -Counts -As int)[0].Value | Should -BeOfType int
        (Get-Refusal { Get-DiscreteSample -Items 1.5, 2.5 -As int }).Exception.Message | Should -BeLike '-As cannot convert*'
        Get-DiscreteSample -Items 'false=1' -As bool | Should -BeFalse
        (Get-Refusal { Get-DiscreteSample loot.csv -As int }).Exception.Message | Should -BeLike '-As cannot convert*'
    }

    It 'gives the data of a DataRow or a file with -Inclusion' {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('name'), $table.Columns.Add('pay', [int]), $table.Rows.Add('a', 1), $table.Rows.Add('b', 0)
        $table.Rows | Get-DiscreteSample -Weight pay -Proportional -Inclusion | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'name,pay,InclusionProbability', 'a,1,1'

        $drawn = Get-Item die.csv | Get-DiscreteSample -Weight Length -Proportional -Inclusion
        $drawn.Value | Should -BeOfType IO.FileInfo
        ($drawn | ConvertTo-Csv | ConvertFrom-Csv).Name | Should -Be die.csv
    }
}
