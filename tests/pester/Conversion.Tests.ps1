# -As reads a text as the rest of the module does.
BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe '-As' {
    It 'reads <Texts> as <Expected>' -ForEach @(
        @{ Texts = '1,5', '2,25'; Options = @{ As = [double]; Decimal = 'comma' }; Expected = 1.5, 2.25 }
        @{ Texts = '1,5', '1.250'; Options = @{ As = [double] }; Expected = 1.5, 1250 }
        @{ Texts = '1.250', '2.5'; Options = @{ As = [double] }; Expected = 1.25, 2.5 }
        @{ Texts = '7', '1.250'; Options = @{ As = [int]; Decimal = 'comma' }; Expected = 7, 1250 }
        @{ Texts = '5%', '1.250,50'; Options = @{ As = [decimal] }; Expected = 0.05d, 1250.50d }
        @{ Texts = '1/4', '$1,200'; Options = @{ As = [Nullable[float]]; Decimal = 'point' }; Expected = 0.25, 1200 }
        @{ Texts = '0,1234567890123456789012', '1'; Options = @{ As = [decimal] }; Expected = 0.1234567890123456789012d, 1 }
        @{ Texts = '1', '18446744073709551615'; Options = @{ As = [ulong] }; Expected = 1, [ulong]::MaxValue }
        @{ Texts = 'FALSE', '0,0', 'true'; Options = @{ As = [bool] }; Expected = $false, $false, $true }
        @{ Texts = 'Monday', '2'; Options = @{ As = [DayOfWeek] }; Expected = 'Monday', 'Tuesday' }
        @{ Texts = '01/02/2026', '01/13/2026'; Options = @{ As = [datetime] }; Expected = [datetime] '2026-01-02', [datetime] '2026-01-13' }
        @{ Texts = '2026-01-02', '03/03/2026'; Options = @{ As = [datetime] }; Expected = [datetime] '2026-01-02', [datetime] '2026-03-03' }
    ) {
        $Texts | Get-DiscreteSample @Options -Fraction 1 -KeepOrder -Strict | Should -Be $Expected
        ($Texts | Get-DiscreteSample @Options -Counts -Strict).Value | Should -Be $Expected
    }

    It 'reads a file with decimal commas, and leaves a number as it is' {
        Set-Content de.csv 'Wert;Anzahl', '1,5;3', '2,25;4'
        Get-DiscreteSample de.csv -Decimal comma -As double -Count 50 -Seed 1 | Sort-Object -Unique | Should -Be 1.5, 2.25
        1.125 | Get-DiscreteSample -Decimal comma -As decimal | Should -Be 1.125
    }

    It 'refuses <Texts> as <Type>' -ForEach @(
        @{ Texts = '2,5'; Type = [int]; Says = 'cannot convert' }
        @{ Texts = '2.5'; Type = [bigint]; Says = 'cannot convert' }
        @{ Texts = '1kb'; Type = [int]; Says = 'cannot convert' }
        @{ Texts = '1,250'; Type = [double]; Says = '-Decimal' }
        @{ Texts = '1e300'; Type = [float]; Says = 'cannot convert' }
        @{ Texts = 'no'; Type = [bool]; Says = 'cannot convert' }
        @{ Texts = '1,5'; Type = [datetime]; Says = 'cannot convert' }
        @{ Texts = '01/02/2026', '13/02/2026'; Type = [datetime]; Says = 'starts with the day' }
    ) {
        (Get-Refusal { $Texts | Get-DiscreteSample -As $Type -Counts }).Exception.Message | Should -BeLike "*$Says*"
    }

    It 'warns once of <_>' -ForEach '1.250', '01.02.2026' {
        $null = $_ | Get-DiscreteSample -As ($_.Length -gt 5 ? [datetime] : [double]) -Count 5 -WarningVariable notes 3>&1
        $notes | Should -HaveCount 1
    }
}
