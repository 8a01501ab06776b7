BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'New-DiscreteRecord' {
    It 'refuses a script block as the key' {
        { [pscustomobject]@{ id = 1 } | New-DiscreteRecord 'z=row' -Key { $_.id } } | Should -Throw '*not a script block*'
    }

    It 'keeps a spreadsheet from running a cell of the input' {
        $row = [pscustomobject]@{ a = '=1+1' }
        ($row | New-DiscreteRecord 'z=row' -Format csv | ConvertFrom-Csv).a | Should -Be "'=1+1"
        ($row | New-DiscreteRecord 'z=row' -Format csv -NoEscape | ConvertFrom-Csv).a | Should -Be '=1+1'
    }

    It 'agrees with the tool on new rows, as objects and as text' {
        $expected = discreterv generate -n 9000 --columns orders.columns --seed 5 --format jsonl
        (New-DiscreteRecord -Count 9000 -Columns orders.columns -Seed 5 -Format jsonl) -join "`n" | Should -BeExactly ($expected -join "`n")
        $records = New-DiscreteRecord -Count 50 -Columns orders.columns -Random (New-RandomStream -Seed 5)
        $fromTool = $expected[0..49] | ConvertFrom-Json
        foreach ($name in 'id', 'region', 'product', 'units', 'total', 'coupon') {
            $records.$name | Should -Be $fromTool.$name
        }

        $records.day.ForEach('ToString', 'yyyy-MM-dd') | Should -Be $fromTool.day
    }

    It 'agrees with the tool on a file and on piped objects, with <Flags>' -ForEach @(
        @{ Flags = '--threads 2'; Parameters = @{ Threads = 2 } }
        @{ Flags = '--key store'; Parameters = @{ Key = 'store' } }
        @{ Flags = '--shard 1/2'; Parameters = @{ Shard = '1/2' } }
    ) {
        $draw = 'x=poisson(mean=sales * 100)'
        $expected = (discreterv generate stores.csv -c $draw --seed 5 $Flags.Split() | ConvertFrom-Csv).x
        (New-DiscreteRecord $draw stores.csv -Seed 5 @Parameters).x | Should -Be $expected
        (Import-Csv stores.csv | New-DiscreteRecord $draw -Seed 5 @Parameters).x | Should -Be $expected
    }

    It 'draws from tables and distributions as from their texts' {
        $ready = [ordered]@{ a = New-AliasTable loot.csv; b = New-DiscreteDistribution Poisson -Mean 4; c = [ordered]@{ x = 1; y = 3 }; d = 5, 6, 7 }
        $texts = "a=file('loot.csv')", 'b=poisson(mean=4)', 'c=items(x=1, y=3)', 'd=items(5, 6, 7)'
        New-DiscreteRecord $ready -Count 30 -Seed 1 | ConvertTo-Csv | Should -Be (New-DiscreteRecord $texts -Count 30 -Seed 1 | ConvertTo-Csv)
    }

    It 'gives numbers, dates, Booleans and nulls their types' {
        $record = New-DiscreteRecord 'n=row', 'x=3 * 0.1', 'd=2026-01-31', 'b=items(false)', 'k=items(443)', 't=items(007)', 'no=row(blank=1)'
        $record.psobject.Properties.Value.ForEach({ $null -eq $_ ? 'null' : $_.GetType().Name }) |
            Should -Be 'Int64', 'Double', 'DateTime', 'Boolean', 'Int64', 'String', 'null'
        $record.x | Should -Be 0.3
        $record | Should -BeOfType ([Management.Automation.PSCustomObject])
    }

    It 'gives a script block the record so far, and later columns its result' {
        $columns = [ordered]@{ id = 'row'; square = { $_.id * $_.id + $_.Value }; next = 'square + 1' }
        (10, 20 | New-DiscreteRecord $columns).next | Should -Be 12, 25
    }

    It 'copies piped objects, and keeps the identity of their values' {
        $tag = [Collections.ArrayList]::new()
        $original = [pscustomobject]@{ Tag = $tag; Start = [datetime] '2026-01-31 10:30' }
        $copy = $original | New-DiscreteRecord 'End=Start + 1'
        [object]::ReferenceEquals($copy.Tag, $tag) | Should -BeTrue
        $copy.End | Should -Be ([datetime] '2026-02-01')
        $original.psobject.Properties.Name | Should -Be 'Tag', 'Start'
        (@{ a = 1 }, @{ a = 2; b = 3 } | New-DiscreteRecord 'y=a * 2' -Format csv) | Should -Be 'a,b,y', '1,,2', '2,3,4'
    }

    It 'streams' {
        (New-DiscreteRecord 'id=row' -Count 1e15 | Select-Object -First 1).id | Should -Be 1
        $seen = [Collections.Generic.List[int]]::new()
        $null = 1..5 | ForEach-Object { $seen.Add($_); $_ } | New-DiscreteRecord 'id=row' | Select-Object -First 2
        $seen | Should -Be 1, 2
    }

    It 'goes on with a stream, writes nothing under -WhatIf, and gives nothing for nothing' {
        $random = New-RandomStream -Seed 1
        $draws = 1..2 | ForEach-Object { (New-DiscreteRecord 'x=uniform(min=1, max=1e15)' -Random $random).x }
        $draws[0] | Should -Not -Be $draws[1]
        New-DiscreteRecord 'id=row' -Output never.csv -WhatIf
        'never.csv' | Should -Not -Exist
        @() | New-DiscreteRecord 'id=row' | Should -BeNullOrEmpty
    }

    It 'refuses with the cause: <Cause>' -ForEach @(
        @{ Cause = 'did you mean poisson'; Script = { New-DiscreteRecord @{ x = 'poison(mean=1)' } } }
        @{ Cause = 'input object 2'; Script = { 1, -1 | New-DiscreteRecord 'x=poisson(mean=Value)' } }
        @{ Cause = '-Count makes new rows'; Script = { 1 | New-DiscreteRecord 'x=row' -Count 2 } }
        @{ Cause = 'already has a column'; Script = { @{ a = 1 }, @{ x = 1 } | New-DiscreteRecord 'x=row' } }
        @{ Cause = 'no order'; Script = { New-DiscreteRecord @{ z = 'row'; a = { $_.z } } -Strict } }
        @{ Cause = 'keeps the name'; Script = { New-DiscreteRecord 'psobject=row' } }
    ) {
        (Get-Refusal $Script).Exception.Message | Should -Match $Cause
    }
}
