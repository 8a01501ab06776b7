# Booleans, enums and nested values mean what they hold.
BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'Booleans' {
    BeforeAll {
        $rows = 1..100 | ForEach-Object { [pscustomobject]@{ ok = $_ -le 80; side = 'ab'[$_ % 2].ToString() } }
        $rows | ConvertTo-Json | Set-Content ok.json
    }

    It 'match their text in any letter case, and keep their labels' {
        $test = $rows | Test-Goodness -Value ok -Expected 'true=8,FALSE=2'
        $test.Statistic | Should -Be 0
        $test.Cells.Label | Should -BeExactly 'True', 'False'
        ($rows | Test-Goodness -Value { $_.ok } -Expected 'true=8,false=2').Statistic | Should -Be 0
        ($rows | Test-Goodness -Value ok -Versus ok.json).Statistic | Should -Be 0
        (Test-Goodness ok.json -Value ok -Versus $rows).Statistic | Should -Be 0
        ($rows | Test-Goodness -Value side -By ok -Versus ok.json -WarningAction Stop).Statistic | Should -Be 0, 0
        $rows | Invoke-HistogramResample -Value ok -Statistic share -Versus ok.json -Seed 1 | Should -HaveCount 2
    }

    It 'are not the texts of other inputs' {
        (Test-Goodness -Items 'True=8,False=8' -Expected 'true=1,false=1' -WarningAction Ignore).Passed | Should -BeFalse
    }

    It 'are the same keys as in JSON' {
        foreach ($seed in 1..8) {
            $rows | Get-DiscreteSample -Key ok -Seed $seed | Should -HaveCount (Get-DiscreteSample ok.json -Key ok -Seed $seed).Count
        }
    }
}

Describe 'Serialized enums' {
    It 'go by their names' {
        $live = 0..69 | ForEach-Object { [pscustomobject]@{ day = [DayOfWeek] ($_ % 7) } }
        $copies = Copy-Serialized $live
        ($copies | Test-Goodness -Value day -Versus $live).Statistic | Should -Be 0
        ($copies.day | Measure-Histogram -Format csv) | Should -Be ($live.day | Measure-Histogram -Format csv)
        $copies.day | Measure-Histogram | Out-String | Should -Match 'Monday +10'
        foreach ($mode in @{ Key = 'day'; Format = 'jsonl' }, @{ By = 'day'; Quota = 'Monday=2'; Format = 'csv' }) {
            $copies | Get-DiscreteSample @mode -Seed 1 -Quiet | Should -Be ($live | Get-DiscreteSample @mode -Seed 1 -Quiet)
        }

        $copies[1] | New-DiscreteRecord 'id=row' -Format jsonl | Should -Be '{"day":"Monday","id":1}'
    }
}

Describe 'Nested values' {
    BeforeAll {
        class Place { [int] $Floor }
        $json = 0..11 | ForEach-Object { '{"id":' + $_ + ',"u":{"n":"a","p":{"q":' + $_ % 3 + '}},"t":["x y",null,true,1.5]}' }
        $rows = $json | ConvertFrom-Json
    }

    It 'are keys and groups by content: <_>' -ForEach @(
        'u', { @{ q = $_.u.p.q; n = 1 } }, { , @(, @($_.u.p.q)) }, { [Place] @{ Floor = $_.u.p.q } }, { [xml] "<a>$($_.u.p.q)</a>" }
    ) {
        $column = $_
        $rows | Get-DiscreteSample -Key $column -Seed 1 | Should -HaveCount 4
        $rows | Get-DiscreteSample -By $column | Should -HaveCount 3
    }

    It 'are the keys that they are to the tool' {
        Set-Content nested.jsonl $json
        $rows | Get-DiscreteSample -Key u -Seed 2 -Format jsonl | Should -Be (discreterv sample nested.jsonl --key u --seed 2 --format jsonl)
        $json | ConvertFrom-Json -AsHashtable | Get-DiscreteSample -Key { $_ } -Count 5 -Seed 1 | Should -HaveCount 5
        ($rows | New-DiscreteRecord 'x=uniform(min=1, max=1e9)' -Key u -Seed 1).x | Sort-Object -Unique | Should -HaveCount 3
    }

    It 'match between two samples, whatever their order' {
        $first = $rows[(0, 1, 1) * 20]
        ($first | Test-Goodness -Value u -Unweighted -Versus $first[59..0]).Statistic | Should -Be 0
    }

    It 'are kept in JSON' {
        $rows | Get-DiscreteSample -Fraction 1 -KeepOrder -Format jsonl | Should -BeExactly $json
        $json | ConvertFrom-Json -AsHashtable | Get-DiscreteSample -Format jsonl -Unweighted | Should -BeIn $json
        $null = $rows | Get-DiscreteSample -NoReplace -Count 0 -Unweighted -Rest rest.jsonl
        Get-Content rest.jsonl | Should -BeExactly $json
        $rows[0] | New-DiscreteRecord @{ v = { @{ a = 1, 2 } } } -Format jsonl | Should -BeExactly ($json[0] -replace '}$', ',"v":{"a":[1,2]}}')
    }

    It 'that hold themselves are cut with a warning, and are no keys' {
        $parent = [pscustomobject]@{ children = $null }
        $parent.children = 1..20 | ForEach-Object { [pscustomobject]@{ id = $_; parent = $parent } }
        $parent.children | Get-DiscreteSample -Shuffle -Format jsonl -WarningVariable notes 3>$null | ConvertFrom-Json | Should -HaveCount 20
        $notes | Should -HaveCount 1
        ($parent.children | Measure-Histogram -Value parent -Unweighted).Count | Should -Be 20
        Get-Refusal { $parent.children | Get-DiscreteSample -Key parent -Seed 1 } | Should -Match 'holds itself'
    }
}
