BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'Pipeline input' {
    It 'draws eight from three items, with their types' {
        $draws = 1, 2, 3 | Get-DiscreteSample -Count 8
        $draws.Count | Should -Be 8
        $draws | Should -BeOfType int
    }

    It 'returns piped objects themselves, unless -Value is given' {
        $files = Get-ChildItem -File
        $drawn = $files | Get-DiscreteSample -Weight Length -Count 3 -NoReplace
        @($drawn | Where-Object { $file = $_; $files.Where({ [object]::ReferenceEquals($_, $file) }) } | Sort-Object Name -Unique).Count | Should -Be 3
        $files | New-AliasTable -Weight Length | Get-DiscreteSample | Should -BeOfType IO.FileInfo
        $files | Get-DiscreteSample -Value Length -Unweighted | Should -BeOfType long
    }

    It 'keeps objects with the same text apart in a table' {
        ([object]::new(), [object]::new() | New-AliasTable).Count | Should -Be 2
    }

    It 'takes script blocks, once for each object' {
        $script:calls = 0
        $rows = 1..300 | Measure-Histogram -Value { $_ % 2 } -Weight { $script:calls++; $_ }
        $rows.Value + $rows.ForEach('Count') + $script:calls | Should -Be 0, 1, 22650, 22500, 300
    }

    It 'takes hashtables as records when there are several' {
        @{ Name = 'a'; Weight = 0 }, @{ Name = 'b'; Weight = 1 } | Get-DiscreteSample | ForEach-Object Name | Should -Be b
    }

    It 'takes bare numbers as weights only in a table' {
        0, 0, 5 | New-AliasTable | Get-DiscreteSample -Count 2 | Should -Be 2, 2
    }

    It 'draws values from a histogram that another cmdlet made' {
        'x', 'x' | Measure-Histogram | Get-DiscreteSample | Should -BeExactly x
    }

    It 'adds the inclusion probability to a copy' {
        $rows = 4, 3, 2, 1 | ForEach-Object { [pscustomobject]@{ Name = "n$_"; Weight = $_ } }
        $rows | Get-DiscreteSample -Proportional -Inclusion -Count 2 | ForEach-Object { [Math]::Round($_.InclusionProbability * 5, 9) | Should -Be $_.Weight }
        $rows[0].PSObject.Properties.Name | Should -Be Name, Weight
    }

    It 'stops when the pipeline does' {
        Get-DiscreteSample loot.csv -Count 1e18 -Threads 2 | Select-Object -First 2 | Should -HaveCount 2
    }

    It 'sorts a hashtable, so that another process draws the same' {
        $script = '-join (@{ a = 1; b = 2; c = 3; d = 4; e = 5 } | Get-DiscreteSample -Count 40 -Seed 1)'
        Invoke-NewShell $script | Should -BeExactly (Invoke-Expression $script)
    }
}

Describe 'Numbers in another culture' {
    BeforeAll {
        $original = [cultureinfo]::CurrentCulture
        $german = [cultureinfo]::InvariantCulture.Clone()
        $german.NumberFormat.NumberDecimalSeparator, $german.NumberFormat.NumberGroupSeparator = ',', '.'
        [cultureinfo]::CurrentCulture = $german
    }
    AfterAll { [cultureinfo]::CurrentCulture = $original }

    It 'reads <_> as 2.5' -ForEach '2.5', '2,5', 2.5 {
        (Measure-DiscreteDistribution -Distribution Poisson -Mean $_).Mean | Should -Be 2.5
        ([pscustomobject]@{ Name = 'a'; Weight = $_ } | New-AliasTable).Total | Should -Be 2.5
    }

    It 'reads piped text by its whole column' {
        ('1,234', '12,345,678' | ForEach-Object { [pscustomobject]@{ Name = $_; Weight = $_ } } | New-AliasTable).Total | Should -Be 12346912
    }
}

Describe 'Errors' {
    It 'are records with an id, a category and a target: <Id>' -ForEach @(
        @{ Id = 'InvalidWeight'; Category = 'InvalidData'; Text = '*object 2, column "Weight": "-1" is negative*'; Script = { 1, -1 | ForEach-Object { [pscustomobject]@{ Name = 'a'; Weight = $_ } } | New-AliasTable } }
        @{ Id = 'InvalidOption'; Category = 'InvalidArgument'; Text = '-NoReplace cannot be used with -Proportional*'; Script = { Get-DiscreteSample loot.csv -NoReplace -Proportional } }
        @{ Id = 'NotFound'; Category = 'ObjectNotFound'; Text = '*-Weight "--odds" is no column*'; Script = { Get-DiscreteSample loot.csv -Weight '--odds' } }
        @{ Id = 'NotFound'; Category = 'ObjectNotFound'; Text = '*no such file*'; Script = { Measure-Histogram nowhere.csv } }
        @{ Id = 'NothingToDraw'; Category = 'InvalidOperation'; Text = '*no input*'; Script = { @() | Get-DiscreteSample } }
        @{ Id = 'LimitExceeded'; Category = 'LimitsExceeded'; Text = '*-Max*'; Script = { Get-DiscreteSample -Distribution Geometric -Probability 1e-25 } }
    ) {
        $record = Get-Refusal $Script
        $record.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        $record.CategoryInfo.Category | Should -Be $Category
        $record.Exception.Message | Should -BeLike $Text
        $null -ne $record.TargetObject | Should -BeTrue
    }

    It 'refuse a fractional count instead of rounding it' {
        (Get-Refusal { Get-DiscreteSample loot.csv -Count 2.5 }).Exception.Message | Should -BeLike '*-Count must be a whole number*'
    }

    It 'leave a dynamic sampler as it was' {
        $sampler = New-DynamicSampler loot.csv
        foreach ($update in { Set-DiscreteWeight $sampler rare -1 }, { Remove-DiscreteWeight $sampler mythic }, { $sampler | Get-DiscreteSample -Take -Count 5 }) {
            $null = Get-Refusal $update
        }

        $sampler.Total, $sampler.Count | Should -Be 100, 4
    }
}

Describe 'Long work' {
    It 'shows progress and stops on Ctrl+C: <_>' -ForEach @(
        'Get-DiscreteSample -Items a, b -Count 1e18 -Output $args[0]'
        'Test-Goodness -Items a=9, b=12 -Simulate 1e9'
    ) {
        $shell = [powershell]::Create().AddScript($_).AddArgument($IsWindows ? 'NUL' : '/dev/null')
        $running = $shell.BeginInvoke()
        while (-not $running.IsCompleted -and -not $shell.Streams.Progress.Where({ $_.Activity -match 'Sample|Goodness' })) { Start-Sleep -Milliseconds 50 }
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be Stopped
    }
}

Describe 'Streams' {
    It 'go on from one call to the next, and from a saved state' {
        $whole = Get-DiscreteSample latency.csv -Count 20 -Seed 5
        $random = New-RandomStream -Seed 5
        $first = Get-DiscreteSample latency.csv -Count 7 -Random $random
        $first + (Get-DiscreteSample latency.csv -Count 13 -Random ($random.SaveState() | New-RandomStream)) | Should -Be $whole
    }
}

Describe 'CsvHelper 33' {
    It 'works when it is loaded <_> the module' -ForEach 'before', 'after' {
        $steps = 'Add-Type -Path $env:DISCRETERV_OLDER_CSVHELPER; [CsvHelper.CsvParser]::new([IO.StringReader]::new("a,b"), [cultureinfo]::InvariantCulture).Read()', '(New-AliasTable loot.csv).Total'
        $results = Invoke-NewShell ($steps[$_ -eq 'before' ? (0, 1, 0, 1) : (1, 0, 1, 0)] -join '; ')
        $results | Sort-Object | Should -Be '100', '100', 'True', 'True'
    }
}

Describe 'Display and completion' {
    It 'shows <Text>' -ForEach @(
        @{ Text = 'legendary\s+0.02\s+0.08 common'; Script = { New-AliasTable loot.csv } }
        @{ Text = 'Passed: '; Script = { Test-Goodness die.csv } }
        @{ Text = 'a\\u001b\s+1'; Script = { "a`e" | Measure-Histogram } }
        @{ Text = 'Poisson\s+4\s+4'; Script = { New-DiscreteDistribution -Distribution Poisson -Mean 4 } }
        @{ Text = 'common\s+│█+\s+70'; Script = { Import-Csv loot.csv | Show-Histogram -Width 40 } }
    ) {
        & $Script | Out-String | Should -Match $Text
    }

    It 'completes <Typed>' -ForEach @(
        @{ Typed = 'Get-DiscreteSample -Distribution po'; Expected = 'poisson' }
        @{ Typed = 'New-DynamicSampler -Method tr'; Expected = 'tree' }
        @{ Typed = 'Get-DiscreteSample customers.csv -Weight rev'; Expected = 'revenue' }
        @{ Typed = 'Import-Csv loot.csv | New-AliasTable -Weight c'; Expected = 'chance' }
    ) {
        (TabExpansion2 $Typed $Typed.Length).CompletionMatches.CompletionText | Should -Be $Expected
    }
}
