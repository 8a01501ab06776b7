# Each option about input has the same effect in every cmdlet, on files and on piped rows, as it has in the tool.
BeforeDiscovery {
    $cases = Get-Content $PSScriptRoot/../reference/input-options.json | ConvertFrom-Json -AsHashtable |
        ForEach-Object { @{ Case = $_; Name = $_.options.Keys -join ' and ' } }
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1

    # What a cmdlet prints in CSV, or one word if it refuses.
    function Get-Lines([string] $Cmdlet, [hashtable] $Parameters) {
        try { & $Cmdlet @Parameters -Format csv -WarningAction SilentlyContinue -ErrorAction Stop }
        catch [DiscreteRv.DiscreteRvException] { 'refused' }
    }

    function ConvertTo-Parameters([Collections.IDictionary] $Options) {
        $parameters = @{}
        foreach ($name in ${Options}?.Keys) { $parameters[[DiscreteRv.Cmdlets.Names]::ToParameter($name)] = $Options[$name] }
        $parameters
    }

    $cmdlets = @{
        'Get-DiscreteSample'           = @{ Count = 40; Seed = 1 }
        'Measure-Histogram'            = @{}
        'New-AliasTable'               = @{}
        'Measure-DiscreteDistribution' = @{}
        'Invoke-HistogramResample'     = @{ Size = 50; Seed = 1 }
        'Test-Goodness'                = @{ Seed = 1 }
        'Find-DiscreteDistribution'    = @{ Distribution = 'poisson'; Seed = 1 }
    }
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'An option about input' {
    It '<Name>' -ForEach $cases {
        [IO.File]::WriteAllBytes("$PWD/input", [Text.Encoding]::GetEncoding($Case['encoding'] ?? 'utf-8').GetBytes($Case.input))
        [IO.File]::WriteAllText("$PWD/clean", $Case.clean)
        $given, $clean = (ConvertTo-Parameters $Case.options), (ConvertTo-Parameters $Case['cleanOptions'])
        foreach ($cmdlet in $cmdlets.Keys) {
            Get-Lines $cmdlet ($cmdlets[$cmdlet] + $given + @{ Path = 'input' }) |
                Should -BeExactly (Get-Lines $cmdlet ($cmdlets[$cmdlet] + $clean + @{ Path = 'clean' })) -Because $cmdlet
        }

        (New-DynamicSampler @given -Path input -WarningAction SilentlyContinue).GetWeights().Weight |
            Should -Be (New-DynamicSampler @clean -Path clean -WarningAction SilentlyContinue).GetWeights().Weight
        (Measure-DiscreteSampler @given -Path input -Method huffman -WarningAction SilentlyContinue).Comparisons |
            Should -Be (Measure-DiscreteSampler @clean -Path clean -Method huffman -WarningAction SilentlyContinue).Comparisons

        $flags = $Case.options.GetEnumerator() | ForEach-Object { $_.Value -is [bool] ? "--$($_.Key)" : "--$($_.Key)=$($_.Value)" }
        $counts = discreterv count input -q @($flags)
        Get-Lines Measure-Histogram ($given + @{ Path = 'input' }) | Should -BeExactly $counts

        # The others are about bytes and lines, which Import-Csv has already dealt with.
        if ($Name -notmatch 'delimiter|encoding|header|skip-rows|metric|no-escape|decimal') {
            Get-Lines Measure-Histogram ($given + @{ InputObject = Import-Csv input }) | Should -BeExactly $counts
        }
    }
}
