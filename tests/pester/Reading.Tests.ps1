# Piped records are read by the same rules as the rows of a file.
BeforeAll {
    . $PSScriptRoot/Setup.ps1

    # The tally as text, and then each warning.
    function Measure-Text([string] $Csv, [hashtable] $Options, [switch] $Piped) {
        Set-Content table.csv ($Csv -split '\|')
        $quiet = @{ WarningVariable = 'warnings'; WarningAction = 'SilentlyContinue' }
        $counts = $Piped ? (Import-Csv table.csv | Measure-Histogram @Options @quiet) : (Measure-Histogram -Path table.csv @Options @quiet)
        ($counts | ForEach-Object { "$($_.Group)$($_.Value)=$($_.Count)" }) -join ' '
        $warnings.Message
    }
}

Describe 'Reading' {
    It 'gives <Tally> from <Csv>, as a file and piped' -ForEach @(
        @{ Csv = 'k,m,f|a,1,3|b,2,5'; Options = @{ Wide = $true }; Tally = 'ma=1 mb=2 fa=3 fb=5'; Note = '' }
        @{ Csv = 'id,m,f|1,7,3|2,7,'; Options = @{ Wide = $true; Unweighted = $true }; Tally = 'm7=2 f3=1'; Note = '' }
        @{ Csv = 'k,a,b|count,1,3'; Options = @{ Transpose = $true }; Tally = 'a=1 b=3'; Note = '' }
        @{ Csv = 'k,n|a,-2|b,3'; Options = @{ Negative = 'absolute' }; Tally = 'a=2 b=3'; Note = '' }
        @{ Csv = 'k,n|North,1|NORTH,2'; Options = @{ IgnoreCase = $true }; Tally = 'North=3'; Note = '' }
        @{ Csv = 'k,n|North,1|NORTH,2'; Options = @{}; Tally = 'North=1 NORTH=2'; Note = '-IgnoreCase' }
        @{ Csv = 'id,arm|1,A|2,B|3,A'; Options = @{ Value = 'arm' }; Tally = 'A=2 B=1'; Note = '' }
        @{ Csv = 'id,item,weight|1,a,5|2,b,3'; Options = @{}; Tally = '1=5 2=3'; Note = '-Value' }
        @{ Csv = 'rooms,homes|studio,12|1,30|2,14'; Options = @{}; Tally = 'studio=12 1=30 2=14'; Note = '-Weight' }
        @{ Csv = 'k,n|....Total,30|a,10|b,20'; Options = @{}; Tally = 'a=10 b=20'; Note = '-KeepTotals' }
        @{ Csv = 'word,count|all,5|the,30|of,20'; Options = @{}; Tally = 'all=5 the=30 of=20'; Note = '' }
        @{ Csv = 'item,chance|gem,5%|sword,1%'; Options = @{}; Tally = 'gem=0.05 sword=0.01'; Note = 'total 6%' }
        @{ Csv = 'item,weight|,kg|a,2|b,7'; Options = @{}; Tally = 'a=2 b=7'; Note = 'units' }
    ) {
        foreach ($piped in $false, $true) {
            $actual, $warnings = @(Measure-Text $Csv $Options -Piped:$piped)
            $actual | Should -BeExactly $Tally
            @($warnings | Where-Object { $_ }).Count | Should -Be ([int] [bool] $Note)
            "$warnings" | Should -BeLike "*$Note*"
        }
    }

    It 'matches the columns of several files by header' {
        'name,city', 'Ann,Rome' | Set-Content a.csv
        'city,name', 'Oslo,Bob' | Set-Content b.csv
        (Get-DiscreteSample -Path a.csv, b.csv -Rows -NoReplace -Count 2).name | Sort-Object | Should -Be Ann, Bob
    }

    It 'warns once that drawn objects are weighted by a property, which -Strict refuses' {
        $objects = 1..150 | ForEach-Object { [pscustomobject] @{ Name = "n$_"; N = $_ % 7 } }
        $null = $objects | Get-DiscreteSample -Count 3 -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings.Count | Should -Be 1
        $warnings.Message | Should -BeLike '*"N"*-Unweighted*'
        "$(Get-Refusal { $objects | Get-DiscreteSample -Strict })" | Should -BeLike '*-Strict*'
    }

    It 'takes a list as the weights' {
        (Measure-Histogram -Items 15, 10, 9 -Weight 1).ForEach{ "$($_.Value)=$($_.Count)" } | Should -Be '0=15', '1=10', '2=9'
    }
}
