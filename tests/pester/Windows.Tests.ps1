# What only Windows shows: its shells' habits, its devices and its console.
BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $tool = (Get-Command discreterv).Definition
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'The tool on Windows' -Skip:(-not $IsWindows) {
    It 'gets the text that was typed, with no batch file in between' {
        $tool | Should -BeLike '*.exe'
        discreterv count --items 'R&D=3,Ops=1' | Should -Be 'value,count', 'R&D,3', 'Ops,1'
        (discreterv describe --mass '2^1*k+1' --max 1 --at 1 | ConvertFrom-Csv).pmf | Should -Be 0.75
    }

    It 'ends at once when its reader stops' {
        $start = [Diagnostics.ProcessStartInfo]::new($tool, 'sample --items a -n 1e18')
        $start.RedirectStandardOutput = $true
        $process = [Diagnostics.Process]::Start($start)
        try {
            $process.StandardOutput.ReadLine() | Should -Be a
            $process.StandardOutput.Close()
            $process.WaitForExit(30000) | Should -BeTrue
            $process.ExitCode | Should -Be 0
        }
        finally {
            $process.Kill()
        }
    }

    It 'leaves the code page as it was after writing to the console' {
        $before = [Console]::OutputEncoding
        try {
            [Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437)
            $process = [Diagnostics.Process]::Start($tool, 'sample --items Süd')
            $process.WaitForExit()
            $process.ExitCode | Should -Be 0
            & (Join-Path ([Environment]::SystemDirectory) chcp.com) | Should -Match 437
        }
        finally {
            [Console]::OutputEncoding = $before
        }
    }

    It 'is read rightly with the remedy in the manual, which Run.ps1 applies' {
        discreterv sample --items Süd | Should -BeExactly Süd
    }

    It 'expands wildcards' {
        'k,n', 'a,1' | Set-Content part1.csv, part2.csv
        discreterv count part*.csv | Should -Be 'value,count', 'a,2'
    }

    It 'writes to NUL' {
        discreterv sample loot.csv -n 5 -o NUL | Should -BeNullOrEmpty
        $LASTEXITCODE | Should -Be 0
    }
}
