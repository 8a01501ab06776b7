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

    It 'reads <Code> as <Expected>' -ForEach @(
        @{ Expected = 'a=2 b=1'; Code = "'a', 'a', 'b' | Group-Object | Measure-Histogram" }
        @{ Expected = 'a=2 b=1'; Code = "'a', 'a', 'b' | Group-Object -NoElement | New-AliasTable | Measure-Histogram" }
        @{ Expected = 'a=1 b=3'; Code = "([ordered]@{ a = 1; b = 3 }).GetEnumerator() | Measure-Histogram -Quiet" }
        @{ Expected = 'a=1 b=3'; Code = "'{""a"": 1, ""b"": 3}' | ConvertFrom-Json | Measure-Histogram" }
        @{ Expected = 'a=1 b=3'; Code = "'a', 'b' | Measure-Histogram -Weight 1, 3" }
        @{ Expected = 'a=1 b=3'; Code = "([xml] '<r><i name=""a"" weight=""1""/><i name=""b"" weight=""3""/></r>').r.i | Measure-Histogram" }
        @{ Expected = '0=0.75 1=0.25'; Code = 'Get-DiscreteProbability Bernoulli -Probability 0.25 -At 0, 1 | Measure-Histogram' }
        @{ Expected = '0..10=5'; Code = "'lo,hi,count', '0,10,5' | ConvertFrom-Csv | Invoke-HistogramResample -Lower lo -Upper hi" }
        @{ Expected = 'common=70'; Code = '(Measure-Histogram (Resolve-Path loot.csv) -Encoding ([Text.Encoding]::UTF8))[0]' }
        @{ Expected = 'common=70'; Code = '(Measure-Histogram loot.csv -Encoding utf8NoBOM)[0]' }
        @{ Expected = 'x, y=0.25 z=0.75'; Code = "@{ 'x, y' = 1; z = 3 } | Get-DiscreteProbability -At 'x, y', z | Measure-Histogram" }
        @{ Expected = 'a=2'; Code = "@{ Name = 'a'; Weight = 2 } | Measure-Histogram" }
        @{ Expected = 'b=3'; Code = "'[{""name"": ""a""}, {""name"": ""b"", ""w"": 3}]' | ConvertFrom-Json | Measure-Histogram -Weight w -Missing skip -Quiet" }
        @{ Expected = 'x, y=1 z=1'; Code = "Measure-Histogram -Items 'x, y', z" }
        @{ Expected = 'x, y=2 z=3'; Code = "Measure-Histogram -Items 'x, y=2', z=3" }
        @{ Expected = 'common=70 uncommon=20 rare=8 legendary=2'; Code = 'Measure-Histogram -Items (Import-Csv loot.csv)' }
    ) {
        (Invoke-Expression $Code).ForEach({ "$([DiscreteRv.Cmdlets.Display]::Text($_.Value))=$($_.Count)" }) -join ' ' | Should -BeExactly $Expected
    }

    It 'warns of <Text>' -ForEach @(
        @{ Text = 'does not have "Rare"'; Script = { Get-DiscreteProbability loot.csv -At Rare } }
        @{ Text = '1 null value'; Script = { 1, $null, 2 | Measure-Histogram } }
        @{ Text = 'the same objects recur'; Script = { Import-Csv loot.csv | Get-DiscreteSample -Count 9 | Measure-Histogram } }
        @{ Text = 'each piped file is one value'; Script = { Get-Item loot.csv | Measure-Histogram } }
    ) {
        (& $Script 3>&1)[0].Message | Should -BeLike "*$Text*"
    }

    It 'finds a property that the first object lacks' {
        (Get-Item ., loot.csv | Get-DiscreteSample -Weight Length -Missing skip -Quiet).Name | Should -Be loot.csv
    }

    It 'takes the name of a law in the place of a file' {
        (New-DiscreteDistribution NegativeBinomial -Successes 3 -Probability 0.5).Variance | Should -Be 6
    }

    It 'stops when the pipeline does' {
        Get-DiscreteSample loot.csv -Count 1e18 -Threads 2 | Select-Object -First 2 | Should -HaveCount 2
    }

    It 'sorts a hashtable, so that another process draws the same' {
        $script = '-join (@{ a = 1; b = 2; c = 3; d = 4; e = 5 } | Get-DiscreteSample -Count 40 -Seed 1)'
        Invoke-NewShell $script | Should -BeExactly (Invoke-Expression $script)
    }
}

Describe 'The second input of a test' {
    It 'may be <_>' -ForEach @(
        'Test-Goodness -Items a=30, b=20, c=10 -Expected a=1, b=1, c=1'
        "Test-Goodness -Items a=30, b=20, c=10 -Expected 'a=1,b=1,c=1'"
        "Test-Goodness -Items a=30, b=20, c=10 -Expected ('{""a"": 1, ""b"": 1, ""c"": 1}' | ConvertFrom-Json)"
    ) {
        (Invoke-Expression $_).Statistic | Should -Be 10
    }

    It 'may be a list in the tool too' {
        (discreterv test --items 'a=30,b=20,c=10' --versus 'a=20,b=25,c=25' --format json | ConvertFrom-Json).statistic.ToString('F6', [cultureinfo]::InvariantCulture) | Should -Be '8.263794'
    }

    It 'is read like the first if it is records, and as it is if it is values' {
        $rows = Import-Csv customers.csv
        ($rows | Test-Goodness -Value { $_.region } -Unweighted -Versus $rows).PValue | Should -Be 1
        ($rows | Test-Goodness -Value region -Unweighted -Versus $rows.region).PValue | Should -Be 1
    }

    It 'has warnings that name parameters' {
        (0, 0, 1, 2 | Test-Goodness Geometric).Warnings[1] | Should -BeLike '*; -Failures counts from 0'
    }
}

Describe 'A dynamic sampler' {
    It 'is changed by position, down a pipeline, and from records' {
        $sampler = New-DynamicSampler
        Set-DiscreteWeight $sampler a 1
        Set-DiscreteWeight $sampler b, c, d 2 -PassThru | Set-DiscreteWeight -Value b -Add 3 -PassThru | Remove-DiscreteWeight -Value c, d
        $null = Get-Refusal { [pscustomobject]@{ Value = 'a'; Weight = 1 }, [pscustomobject]@{ Value = 'b' } | Set-DiscreteWeight $sampler }
        'value,weight', 'e,0.5', 'f,4' | ConvertFrom-Csv | Set-DiscreteWeight $sampler
        $sampler.GetWeights().ForEach({ "$($_.Value)=$($_.Weight)" }) | Should -Be 'a=1', 'b=5', 'e=0.5', 'f=4'
    }
}

Describe 'Results' {
    It 'hold lists that can be indexed, and parameters in any letter case' {
        (New-AliasTable loot.csv).Cells[2].Value | Should -Be rare
        (New-DynamicSampler loot.csv).GetWeights()[2].Weight | Should -Be 8
        (Test-Goodness latency.csv -Distribution Poisson -Mean 17).Parameters.Mean | Should -Be 17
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

    It 'say <Text>' -ForEach @(
        @{ Text = 'second source'; Script = { 1..10 | Get-DiscreteSample 5 } }
        @{ Text = 'give them as -Items'; Script = { Get-DiscreteSample red, green } }
        @{ Text = 'one weight for each value'; Script = { 'a', 'b' | Get-DiscreteSample -Weight 1, 2, 3 } }
        @{ Text = 'the values are more'; Script = { 'a', 'b', 'c' | Get-DiscreteSample -Weight 1, 2 } }
        @{ Text = 'takes one column'; Script = { Import-Csv customers.csv | Get-DiscreteSample -Value region, name } }
        @{ Text = 'name a property with -Value'; Script = { [object]::new(), [object]::new() | Measure-Histogram } }
        @{ Text = '-Unweighted is for reading weights'; Script = { New-AliasTable loot.csv | Get-DiscreteSample -Unweighted } }
        @{ Text = 'must end in .svg'; Script = { Show-Histogram die.csv -Plot die.png } }
        @{ Text = 'name the picture with -Plot'; Script = { 1, 2 | Show-Histogram -Path die.svg } }
    ) {
        (Get-Refusal $Script).Exception.Message | Should -BeLike "*$Text*"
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
        'Get-DiscreteSample -Items a=1, b=2 -Method sequential -Count 1e18 -Output $args[0]'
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
        @{ Text = 'legendary\s+0.02\s+0.08\s+common'; Script = { New-AliasTable loot.csv } }
        @{ Text = 'Passed: '; Script = { Test-Goodness die.csv } }
        @{ Text = 'a\\u001b\s+1'; Script = { "a`e" | Measure-Histogram } }
        @{ Text = 'Poisson\s+4\s+4'; Script = { New-DiscreteDistribution -Distribution Poisson -Mean 4 } }
        @{ Text = 'common\s+│█+\s+70'; Script = { Import-Csv loot.csv | Show-Histogram -Width 40 } }
    ) {
        & $Script | Out-String | Should -Match $Text
    }

    It 'saves a titled picture under the location of the shell' {
        $null = New-Item -ItemType Directory pictures
        Test-Goodness die.csv | Show-Histogram -Title 'My die' -Plot pictures/die.svg
        'pictures/die.svg' | Should -FileContentMatch 'My die'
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
