# The module treats paths, encodings, -WhatIf, jobs and parallel runspaces as PowerShell's own cmdlets do.
BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'Paths' {
    It 'may escape their brackets' {
        Copy-Item loot.csv 'data[1].csv'
        (New-AliasTable './data`[1`].csv').Total | Should -Be (Import-Csv './data`[1`].csv' | Measure-Object chance -Sum).Sum
        Measure-Histogram loot.csv -Output './out`[1`].csv'
        Test-Path -LiteralPath 'out[1].csv' | Should -BeTrue
    }

    It 'must be of the file system: <_>' -ForEach 'Measure-Histogram loot.csv -Output Variable:x', 'Measure-Histogram Env:PATH' {
        (Get-Refusal ([scriptblock]::Create($_))).Exception.Message | Should -BeLike '*provider, not of a file*'
    }

    It 'may be on a drive of PowerShell''s' {
        (New-AliasTable TestDrive:/examples/loot.csv).Total | Should -Be 100
    }
}

Describe '-WhatIf' {
    It 'writes nothing: <_>' -ForEach 'Get-DiscreteSample loot.csv -Output never.csv', 'Show-Histogram loot.csv -Plot never.svg' {
        $null = [powershell]::Create().AddScript("Set-Location '$PWD'; `$WhatIfPreference = `$true; $_").Invoke()
        Get-ChildItem never* | Should -BeNullOrEmpty
        Invoke-Expression $_
        Get-ChildItem never* | Remove-Item -Verbose 4>&1 | Should -HaveCount 1
    }
}

Describe '-Encoding' {
    It 'ansi is the code page of the culture' {
        $original = [cultureinfo]::CurrentCulture
        try {
            try { [cultureinfo]::CurrentCulture = 'ru-RU' } catch { Set-ItResult -Skipped -Because 'this system has no cultures' }
            [IO.File]::WriteAllBytes("$PWD/ansi.csv", [Text.Encoding]::GetEncoding(1251).GetBytes("value,count`nда,1`n"))
            (Measure-Histogram ansi.csv -Encoding ansi).Value | Should -BeExactly 'да'
        }
        finally {
            [cultureinfo]::CurrentCulture = $original
        }
    }

    It 'oem is that of Import-Csv' {
        Set-Content oem.csv 'value,count', 'Süd,1' -Encoding oem
        (Measure-Histogram oem.csv -Encoding oem).Value | Should -BeExactly (Import-Csv oem.csv -Encoding oem).value
    }

    It 'as a default does not stop a draw from a distribution' {
        $PSDefaultParameterValues = @{ '*:Encoding' = 'utf8' }
        Get-DiscreteSample Poisson -Mean 0 | Should -Be 0
    }
}

Describe 'Output' {
    It 'streams in a format' {
        Get-DiscreteSample -Items a -Count 1e18 -Format csv | Select-Object -First 2 | Should -Be value, a
    }

    It 'is shown in ConstrainedLanguage' {
        $script = 'Import-Module DiscreteRv; $ExecutionContext.SessionState.LanguageMode = "ConstrainedLanguage"'
        $shell = [powershell]::Create().AddScript($script)
        $null = $shell.Invoke()
        $shell.Commands.Clear()
        $shown = $shell.AddScript('Measure-Histogram -Items apple=25 | Out-String; Test-Goodness -Items a=9, b=9 | Out-String').Invoke()
        "$shown" | Should -Match '(?s)apple\s+25.*Passed: '
    }
}

Describe 'Jobs and Clixml' {
    It 'add no columns' {
        $rows = 'a', 'a', 'b' | Measure-Histogram
        $received = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($rows)) |
            Add-Member -PassThru -NotePropertyMembers ([ordered]@{ PSComputerName = 'localhost'; RunspaceId = New-Guid; PSShowComputerName = $false })
        ($received | ConvertTo-Csv -UseQuotes Never)[0] | Should -BeLike '*Value,Count*'
        $received[0].PSObject.Properties.Name | Should -HaveCount 5
        ($received | Measure-Histogram -Strict).ForEach({ "$($_.Value)=$($_.Count)" }) | Should -Be 'a=2', 'b=1'
        ($received | Measure-Histogram -By PSComputerName -Value Value).Group | Should -Be localhost, localhost
    }

    It 'keep <_>' -ForEach @(
        'New-AliasTable loot.csv'
        "[ordered]@{ 1 = 0.5; 2 = 0.25 } | New-AliasTable"
        'Get-ChildItem *.csv | New-AliasTable -Weight Length'
        'New-DiscreteDistribution Binomial -Trials 100 -Probability 0.3 -Min 25'
        "New-DiscreteDistribution -Mass '0.5^k' -Min 1"
        'New-DiscreteDistribution die.csv'
        'Find-DiscreteDistribution claims.csv -Distribution Poisson, Geometric -Quiet'
    ) {
        $source = Invoke-Expression $_
        $source | Export-Clixml source.xml
        "$(Import-Clixml source.xml | Get-DiscreteSample -Count 30 -Seed 1)" | Should -BeExactly "$($source | Get-DiscreteSample -Count 30 -Seed 1)"
    }

    It 'carry a table, a distribution and a stream into another process' {
        $random = New-RandomStream -Seed 1
        $random.Skip(5)
        @{ Table = New-AliasTable loot.csv; Law = New-DiscreteDistribution Poisson -Mean 40; Random = $random } | Export-Clixml all.xml
        $draw = '1..3 | ForEach-Object { $all.Table, $all.Law | ForEach-Object { Get-DiscreteSample $_ -Random $all.Random } }'
        $there = Invoke-NewShell "`$all = Import-Clixml all.xml; $draw"
        $all = Import-Clixml all.xml
        $all.Random | Should -BeOfType DiscreteRv.RandomStream
        $all.Random = $random
        $there | Should -Be (Invoke-Expression $draw)
    }

    It 'say that the picture of a result does not travel' {
        Test-Goodness die.csv | Export-Clixml test.xml
        (Get-Refusal { Import-Clixml test.xml | Show-Histogram }).Exception.Message | Should -BeLike '*was serialized*'
    }

    It 'say that a script block does not travel' {
        New-DiscreteDistribution -Mass { [Math]::Pow(0.5, $k) } -Min 1 | Export-Clixml script.xml
        (Get-Refusal { Import-Clixml script.xml | Get-DiscreteSample }).Exception.Message | Should -BeLike '*script block*'
    }
}

Describe 'Parallel runspaces' {
    It 'take turns at one stream' {
        $random = New-RandomStream -Seed 1
        $draws = 1..4 | ForEach-Object -ThrottleLimit 4 -Parallel { Get-DiscreteSample uniform -Min 0 -Max 1e18 -Count 5000 -Random $using:random }
        [Collections.Generic.HashSet[long]]::new([long[]] $draws).Count, $random.Position | Should -Be 20000, 20000
    }

    It 'take turns at one dynamic sampler' {
        $sampler = 1..2000 | ForEach-Object { "v$_" } | New-DynamicSampler
        $taken = 1..4 | ForEach-Object -ThrottleLimit 4 -Parallel { $using:sampler | Get-DiscreteSample -Take -Count 500 }
        [Collections.Generic.HashSet[string]]::new([string[]] $taken).Count, $sampler.Count | Should -Be 2000, 0
    }

    It 'can each have a substream' {
        $words = 0, 1, 2 | ForEach-Object { (New-RandomStream -Seed 1 -Substream $_).NextUInt64() }
        $words + (New-RandomStream -Seed 1).NextUInt64() | Sort-Object -Unique | Should -HaveCount 4
        (New-RandomStream -Seed 1).Substream(2).NextUInt64() | Should -Be $words[2]
    }
}
