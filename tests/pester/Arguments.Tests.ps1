# Paths, script blocks and calculated properties as arguments, and how a call is written.
BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $rows = Import-Csv customers.csv
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'A path' {
    It 'may be <_>' -ForEach 'Resolve-Path die.csv', 'Get-Item die.csv', ', @(Get-Item die.csv)' {
        $path = Invoke-Expression $_
        (Test-Goodness die.csv -Expected $path).Statistic, (Test-Goodness $path -Versus $path).Statistic | Should -BeLessThan 1e-20
        ($path | Test-Goodness).PValue | Should -Be (Test-Goodness die.csv).PValue
    }

    It 'may stand for several files' {
        Set-Content part1.csv 'value,count', 'a,30', 'b,10'
        Set-Content part2.csv 'value,count', 'a,10', 'b,30'
        foreach ($parts in 'part?.csv', (Resolve-Path part?.csv), (Get-Item part?.csv)) {
            (Test-Goodness -Items a=40, b=40 -Versus $parts).Statistic | Should -Be 0
        }
    }

    It 'is a value beside piped files that are values' {
        $files = Get-Item *.csv
        ($files | Test-Goodness -Value { $_.Name.Length % 2 } -Versus $files -WarningAction Ignore).Statistic | Should -Be 0
    }

    It 'has no objects for a script block' {
        Get-Refusal { $rows | Test-Goodness -Value { $_.region } -Versus customers.csv } | Should -Match '-Versus is a file.*Import-Csv'
    }
}

Describe 'A script block' {
    It 'that never gives a value is warned of: <_>' -ForEach 'Key', 'By', 'Value' {
        $options = @{ $_ = { $_.regoin }; Seed = 1; WarningVariable = 'notes'; WarningAction = 'SilentlyContinue' }
        try { $null = $rows | Get-DiscreteSample @options } catch { $null = $_ }
        "$notes" | Should -BeLike "*of -$_ gave nothing*"
    }

    It 'that gives a value at times is not' {
        1..9 | Get-DiscreteSample -By { if ($_ -eq 5) { 0 } } -Strict | Should -HaveCount 2
    }

    It 'may be in a calculated property' {
        $initial = @{ n = 'Initial'; e = { $_.region[0] } }
        ($rows | Measure-Histogram -By $initial -Value @{ Expression = 'name' } -Unweighted).Group | Should -Contain $rows[0].region.Substring(0, 1)
        ($rows | Measure-Histogram -By region, $initial -Value name -Unweighted)[0].Initial | Should -Be $rows[0].region[0]
        Get-Refusal { $rows | Measure-Histogram -By @{ region = 1 } } | Should -Match 'calculated property'
    }

    It 'of another runspace runs in the worker, unless it needs a variable there' {
        $factor = 2
        $shared = @{
            Columns = [ordered]@{ a = 'row'; b = { $twice = $_.a * 2; $twice } }
            By = { $_ % 2 }; Mass = { $k }; Statistic = { $args[0].Count }; Outer = { $_ * $factor }
        }
        $results = 1..4 | ForEach-Object -TimeoutSeconds 60 -Parallel {
            $with = $using:shared
            (New-DiscreteRecord $with.Columns -Count 200).Where({ $_.b -eq 2 * $_.a }).Count
            (1..200 | Get-DiscreteSample -By $with.By).Count
            Get-DiscreteSample -Mass $with.Mass -Max 1
            (Invoke-HistogramResample -Items a=50, b=50 -Statistic $with.Statistic -Replicates 20 -Quiet).Estimate
            try { 1..9 | Measure-Histogram -Value $with.Outer } catch { "$_" -match 'another runspace, whose \$factor' ? 'refused' : "$_" }
        }
        $results | ForEach-Object { "$_" } | Sort-Object | Should -Be (@('200', '2', '1', '2', 'refused') * 4 | Sort-Object)
    }
}

Describe 'A column of New-DiscreteRecord' {
    It 'may be a ranking of fits' {
        $fits = Find-DiscreteDistribution claims.csv -Distribution Poisson, Geometric -Quiet
        $expected = (New-DiscreteRecord @{ c = $fits[0].Distribution } -Count 20 -Seed 1).c
        foreach ($column in $fits, $fits[0], (Copy-Serialized $fits[0])) {
            (New-DiscreteRecord @{ c = $column } -Count 20 -Seed 1).c | Should -Be $expected
        }
    }

    It 'says where the columns of records are chosen' {
        $null = New-DiscreteRecord @{ c = $rows } -WarningVariable notes 3>&1
        $notes | Should -BeLike '*in New-AliasTable*'
    }
}

Describe '-Encoding and -Delimiter' {
    It 'are warned of when no file is read' {
        $rows | Get-DiscreteSample -Shuffle -Output out.csv -Delimiter ';' -Encoding unicode -WarningVariable notes 3>$null
        New-DiscreteRecord 'id=row' -Output out.csv -Delimiter ';' -WarningVariable +notes 3>$null
        $notes -like '*only for reading files*' | Should -HaveCount 3
    }

    It 'are not with a file, or as defaults' {
        $null = Get-DiscreteSample loot.csv -Delimiter ',' -Encoding latin1 -WarningAction Stop
        $null = 'gem' | Test-Goodness -Expected loot.csv -Encoding latin1 -Format json -WarningAction Stop
        $PSDefaultParameterValues = @{ '*:Encoding' = 'unicode'; '*-Discrete*:Delimiter' = ';' }
        $null = 1..3 | Get-DiscreteSample -WarningAction Stop
    }
}

Describe 'A call of several lines' {
    It 'has bare words' {
        Measure-Histogram -Strict `
            -Items a=1,
        b=3 | ForEach-Object Count | Sort-Object | Should -Be 1, 3
    }

    It 'pipes a collection' {
        $one = @(@{ a = 1; b = 2 })
        $null = $one |
            Get-DiscreteSample -WarningVariable notes 3>&1
        "$notes" | Should -BeLike '*one dictionary*'
    }
}

Describe 'The warnings of a test' {
    It 'reach the warning stream: <_>' -ForEach $true, $false {
        $null = Test-Goodness -Items a=5, b=5 -Expected x=1, y=1 -Quiet:$_ -WarningVariable notes 3>&1
        "$notes" | Should -BeLike '*no observed value*'
    }
}

Describe 'On a terminal' -Skip:(-not $IsLinux -or -not (Get-Command script -CommandType Application -ErrorAction Ignore)) {
    BeforeAll {
        function Invoke-OnTerminal([string] $Typed) {
            $shell = [Environment]::ProcessPath -match 'dotnet$' ? "'$([Environment]::ProcessPath)' '$PSHOME/pwsh.dll'" : "'$([Environment]::ProcessPath)'"
            $encoded = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes($Typed))
            '' | script -qec "stty cols 100 rows 40; unset NO_COLOR; TERM=xterm $shell -NoProfile -NonInteractive -OutputFormat Text -EncodedCommand $encoded" /dev/null | Out-String
        }
    }

    It 'bars have colour only on the screen, and a warning is shown once' {
        $screen = Invoke-OnTerminal @'
Show-Histogram die.csv > 1.txt
Show-Histogram die.csv `
    -Width 60 > 2.txt
$bars =
    Show-Histogram die.csv
$more = foreach ($i in 1) {
    Show-Histogram die.csv
}
[IO.File]::WriteAllLines("$PWD/3.txt", $bars + $more)
Show-Histogram -Items "a>b=1"
Test-Goodness -Items a=5, b=5 -Expected x=1, y=1
'@
        Get-Content 1.txt, 2.txt, 3.txt -Raw | Should -Not -Match "`e"
        $screen | Should -Match "a>b.*`e\[\d+m"
        [regex]::Count($screen, 'no observed value') | Should -Be 1
    }
}
