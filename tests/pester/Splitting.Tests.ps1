# The sizes of a sample, and what becomes of the rest.
BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'A share' {
    It 'may be any type of number' {
        (2d / 3), [decimal] (2 / 3), [float] (1 / 3), [float] 0.1, 0.1001d |
            ForEach-Object { (1..30 | Get-DiscreteSample -Fraction $_).Count } | Should -Be 20, 20, 10, 3, 4
    }

    It 'may be given as -Count' {
        1..100 | Get-DiscreteSample -Count 7% -Seed 1 | Should -Be (1..100 | Get-DiscreteSample -Fraction 0.07 -Seed 1)
        Get-Refusal { 1..9 | Get-DiscreteSample -Count 7% -Fraction 0.5 } | Should -Match 'cannot be used with'
        Get-Refusal { 1..9 | Get-DiscreteSample -Count ([long]::MinValue) } | Should -Match '-Count'
        Get-Refusal { New-DiscreteRecord 'id=row' -Count 7% } | Should -Match 'whole number'
    }
}

Describe '-Quota' {
    BeforeAll {
        $rows = 0..23 | ForEach-Object { [pscustomobject]@{ site = 'ns'[$_ % 2].ToString(); ok = $_ % 3 -eq 0 } }
        $few = $rows[0, 1, 2]
    }

    It 'takes <_>' -ForEach @(
        '''{"n":2,"s":1}'' | ConvertFrom-Json'
        '$few | Measure-Histogram -Value site'
        '$few | Group-Object site'
        '$few | Group-Object site -NoElement | Select-Object Count, Name'
        'Copy-Serialized ($few.site | Measure-Histogram)'
        '"quota,site", "2,n", "1,s" | ConvertFrom-Csv'
        '@{ site = "n"; size = 2 }, @{ site = "s"; size = 1 }'
        'Set-Content q.csv "site,n", "n,2", "s,1"; Resolve-Path q.csv'
        '"n=2", "s=1"'
    ) {
        ($rows | Get-DiscreteSample -By site -Quota (Invoke-Expression $_) -Strict).site | Should -Be n, n, s
    }

    It 'takes one record, and groups of several columns' {
        ($rows | Get-DiscreteSample -By site -Quota ([pscustomobject]@{ site = 's'; n = 2 }) -Quiet).site | Should -Be s, s
        foreach ($quota in ($few | Group-Object site, ok), ($few | Measure-Histogram -By site -Value ok)) {
            $rows | Get-DiscreteSample -By site, ok -Quota $quota -Quiet | Should -HaveCount 3
        }
    }

    It 'names a Boolean in any letter case' {
        ($rows | Get-DiscreteSample -By ok -Quota true=1, FALSE=2).ok | Should -Be $true, $false, $false
        Get-Refusal { 'true', 'True' | Get-DiscreteSample -By { $_ } -Quota true=1 -Quiet } | Should -Match 'several groups'
    }
}

Describe 'The rest' {
    It 'goes into a typed variable' {
        [int[]] $numbers = @()
        [array] $objects = 0
        $null = 1..10 | Get-DiscreteSample -Fraction 0.7 -RestVariable numbers
        $null = 1..10 | Get-DiscreteSample -Fraction 0.7 -RestVariable +objects
        $numbers.Count, $objects.Count | Should -Be 3, 4
    }

    It 'is left alone by a refused call' {
        $pool = 1..10
        try { $pool | Get-DiscreteSample -Count 20 -NoReplace -RestVariable pool } catch { $null = $_ }
        $pool | Should -Be (1..10)
    }

    It 'is whole when Select-Object stops the sample: <_>' -ForEach '-Fraction 0.5', '-Key id -Fraction 0.5', '-Fraction 0.5 -KeepOrder -Format csv' {
        $draw = "Get-DiscreteSample customers.csv $_ -Seed 1"
        $null = Invoke-Expression "$draw -Rest whole.csv"
        Set-Content part.csv stale
        Invoke-Expression "$draw -Rest part.csv | Select-Object -First 1" | Should -HaveCount 1
        Get-Content part.csv | Should -Be (Get-Content whole.csv)
        $null = Invoke-Expression "$draw -RestVariable others | Select-Object -First 1"
        $others.id | Should -Be (Import-Csv whole.csv).id
    }
}

Describe 'Rows that are written as text' {
    It 'have no column for the script blocks that chose them' {
        $rows = 1..2 | ForEach-Object { [pscustomobject]@{ Name = "u$_"; W = $_ } }
        $rows | Get-DiscreteSample -Key { $_.Name.ToUpper() } -Fraction 100% -Seed 1 -Format csv |
            Should -Be 'Name,W', 'u1,1', 'u2,2'
        $rows | Get-DiscreteSample -By { $_.W -gt 1 } -Weight { $_.W } -Fraction 100% -Format csv |
            Should -Be 'Name,W', 'u1,1', 'u2,2'
    }

    It 'have the contents of a dictionary, and not the name of its type' {
        [pscustomobject]@{ Name = 'u'; Meta = @{ k = 4 } } | Get-DiscreteSample -Rows -Format csv |
            Should -Be 'Name,Meta', 'u,"{""k"":4}"'
    }
}
