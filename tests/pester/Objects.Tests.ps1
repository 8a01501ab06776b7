# Ordinary PowerShell objects and arguments, read as a scripter means them.
BeforeAll {
    . $PSScriptRoot/Setup.ps1

    function Format-Counts { ($input | ForEach-Object { "$($_.Value)=$($_.Count)" }) -join ' ' }

    function Get-Warning([scriptblock] $Script) {
        (& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }) -join "`n"
    }
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'Values that are objects' {
    It 'are distinct when only their text is the same' {
        $draws = @{ C = @{ k = 1 }; Weight = 1 }, @{ C = @{ k = 2 }; Weight = 1 } | Get-DiscreteSample -Value C -Count 50 -Seed 1
        $draws.k | Sort-Object -Unique | Should -Be 1, 2
    }

    It 'are distinct as the keys of a dictionary, and come back themselves' {
        class Card { [int] $Rank }
        $low, $high = [Card] @{ Rank = 1 }, [Card] @{ Rank = 2 }
        $weights = [ordered]@{ $low = 0; $high = 1 }
        [object]::ReferenceEquals(($weights | Get-DiscreteSample).PSObject.BaseObject, $high) | Should -BeTrue
    }

    It 'are distinct within a second' {
        $time = [datetimeoffset] '2026-01-01T00:00:00Z'
        $time, $time.AddMilliseconds(1), $time | Measure-Histogram | ForEach-Object Count | Should -Be 2, 1
    }

    It 'add up when they are equal: <_>' -ForEach '@{ k = 1 }', '[pscustomobject]@{ k = 1, 2 }', '(Get-Item .)', "[regex]::Match('a', 'a')", "[version] '1.2'" {
        $code = $_
        (1..3 | ForEach-Object { [pscustomobject]@{ C = Invoke-Expression $code } } | Measure-Histogram -Value C -Unweighted).Count | Should -Be 3
    }
}

Describe '-Items' {
    It 'reads <Code> as <Expected>' -ForEach @(
        @{ Expected = '/p?id=1=1 /p?id=2=1'; Code = "Measure-Histogram -Items '/p?id=1', '/p?id=2'" }
        @{ Expected = 'q=1=1 q=2=1'; Code = "Measure-Histogram -Items 'q=1', 'q=2'" }
        @{ Expected = 'k=v=1 x=y=1'; Code = "Measure-Histogram -Items 'k=v', 'x=y'" }
        @{ Expected = 'Doe, John=1'; Code = "Measure-Histogram -Items @('Doe, John')" }
        @{ Expected = 'a=1 b=3'; Code = "Measure-Histogram -Items 'a=1,b=3'" }
        @{ Expected = 'a=1 b=3'; Code = 'Measure-Histogram -Items a=1, b=3' }
        @{ Expected = '443=1'; Code = 'Measure-Histogram -Items 443 -Weight 1' }
        @{ Expected = 'a=2'; Code = 'Measure-Histogram -Items a -Weight 2' }
        @{ Expected = 'x=3=1'; Code = "Measure-Histogram -Items @('x=3')" }
        @{ Expected = '443=1'; Code = 'Measure-Histogram -Items @(443) -Weight @(1)' }
    ) {
        (Invoke-Expression "$Code -Strict") | Format-Counts | Should -BeExactly $Expected
    }
}

Describe 'A call that can be read in two ways' {
    It 'warns of <Text>' -ForEach @(
        @{ Text = 'if it is a record'; Script = { @(@{ Id = 7; Port = 80 }) | Get-DiscreteSample } }
        @{ Text = 'if it is a record'; Script = { $disks = @(@{ Used = 7; Free = 80 }); $disks | Get-DiscreteSample } }
        @{ Text = '-Distribution uniform -Min 0 -Max 100'; Script = { Get-DiscreteSample 100 -Count 5 } }
        @{ Text = 'values with weights'; Script = { Get-DiscreteSample -Items 'a=1', 'b=2' } }
        @{ Text = '-Unweighted'; Script = { [pscustomobject]@{ Name = 'a'; N = 1 }, [pscustomobject]@{ Name = 'b'; N = 9 } | Get-DiscreteSample } }
        @{ Text = '-Weight'; Script = { 'face,rolls', 'a,30', 'b,31' | ConvertFrom-Csv | Select-Object *, @{ n = 'n'; e = { 40 } }, @{ n = 'count'; e = { 9 } } | Test-Goodness -Quiet } }
        @{ Text = 'groups are added together'; Script = { Measure-Histogram customers.csv -By region -Value name -Unweighted | Measure-Histogram } }
    ) {
        Get-Warning $Script | Should -BeLike "*$Text*"
    }

    It 'is an error with -Strict' {
        (Get-Refusal { Get-DiscreteSample 100 -Strict }).FullyQualifiedErrorId | Should -BeLike 'AmbiguousInput,*'
    }

    It 'is not a plain dictionary of weights' {
        Get-Warning { @{ heads = 3; tails = 1 } | Get-DiscreteSample } | Should -BeNullOrEmpty
    }
}

Describe 'The habits of Get-Random' {
    It 'get an error that says <Text>' -ForEach @(
        @{ Text = 'give them as -Items'; Script = { Get-DiscreteSample 'web-01', 'web-02' } }
        @{ Text = 'write (1..6)'; Script = { Get-DiscreteSample 1..6 } }
        @{ Text = 'add -Distribution uniform'; Script = { Get-DiscreteSample -Min 1 -Max 7 } }
        @{ Text = '"Poison" is unknown*poisson'; Script = { Get-DiscreteSample Poison -Mean 3 } }
    ) {
        (Get-Refusal $Script).Exception.Message | Should -BeLike "*$Text*"
    }

    It 'include a count that is whole but for rounding' {
        Get-DiscreteSample loot.csv -Count (100 * 0.07) | Should -HaveCount 7
    }

    It 'include piping a file to a test' {
        (Get-Item die.csv | Test-Goodness).PValue | Should -Be (Test-Goodness die.csv).PValue
    }
}

Describe 'Groups' {
    BeforeAll { $rows = 'site,dept,size,count', 'n,a,1,30', 'n,a,3,30', 'n,b,4,10', 'n,b,8,30' | ConvertFrom-Csv }

    It 'are a property of each result, which keeps its type' {
        $summaries = $rows | Measure-DiscreteDistribution -By dept -Value size
        $summaries | Should -BeOfType DiscreteRv.DistributionSummary
        $summaries.Group + $summaries.Mean | Should -Be a, b, 2, 7
        $summaries | Out-String | Should -Match 'Group\s+Mean'
    }

    It 'may be several columns or script blocks' {
        ($rows | Measure-Histogram -By site, { $_.dept.ToUpper() } -Value size | ConvertTo-Csv -UseQuotes Never)[0, 1] | Should -Be 'site,Group2,Value,Count', 'n,A,1,30'
    }

    It 'that cannot be done are errors that stop no other' {
        $results = $rows + [pscustomobject]@{ site = 'n'; dept = 'c'; size = 'big'; count = 1 } |
            Get-DiscreteProbability -By dept -Value size -Quantile 1 -ErrorAction SilentlyContinue -ErrorVariable errors
        $results.Value | Should -Be 3, 8
        "$errors" | Should -BeLike 'group "c": *'
    }

    It 'must all pass for -Quiet' {
        $rows | Test-Goodness -By dept -Value size -Quiet | Should -BeExactly $false
    }

    It 'are each drawn by Show-Histogram' {
        ($rows | Measure-Histogram -By dept -Value size | Show-Histogram -Width 40) -match '^[ab]$' | Should -Be a, b
        ($rows | Test-Goodness -By dept -Value size | Show-Histogram -Width 60) -match '^[ab]: Chi' | Should -HaveCount 2
    }

    It 'match the columns of several files by header' {
        Set-Content a.csv 'name,city', 'Ann,Oslo'
        Set-Content b.csv 'city,name', 'Rome,Bob'
        (Get-DiscreteSample -Path a.csv, b.csv -Rows -NoReplace -Count 2).name | Sort-Object | Should -Be Ann, Bob
    }
}

Describe 'Results' {
    It 'hold data in CSV and JSON, and no names of types: <_>' -ForEach @(
        'Test-Goodness latency.csv -Distribution Poisson'
        'New-DiscreteDistribution Binomial -Trials 10 -Probability 0.3'
        'Find-DiscreteDistribution latency.csv -Distribution Poisson -Quiet'
    ) {
        $result = Invoke-Expression $_
        "$($result | ConvertTo-Csv) $($result | ConvertTo-Json -Depth 4 -WarningAction Stop)" | Should -Not -Match 'System\.|DiscreteRv\.\w'
    }

    It 'lose the end of a long label, and never of a number' {
        [pscustomobject]@{ Value = 'x' * 77; Count = 25 } | Measure-Histogram | Out-String -Width 80 | Should -Match '(?m) 25\r?$'
    }
}

Describe 'Completion' {
    It 'offers <Expected> for <Typed>' -ForEach @(
        @{ Typed = '$global:people | Get-DiscreteSample -Weight sc'; Expected = 'Score' }
        @{ Typed = 'Get-Process | Get-DiscreteSample -Weight WorkingSet6'; Expected = 'WorkingSet64' }
        @{ Typed = 'New-DiscreteDistribution hyp'; Expected = 'hypergeometric' }
    ) {
        $global:people = @([pscustomobject]@{ Name = 'a'; Score = 1 })
        (TabExpansion2 $Typed $Typed.Length).CompletionMatches.CompletionText | Should -Be $Expected
    }

    It 'still offers files' {
        $typed = 'Get-DiscreteSample loo'
        (TabExpansion2 $typed $typed.Length).CompletionMatches.ListItemText | Should -Be loot.csv
    }
}
