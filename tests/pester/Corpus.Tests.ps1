# Holds the module to what released versions returned for the calls in corpus.tsv.
# A line has the call, the digest of its output, the start of that, and the properties that the digest covers, since
# objects may gain others. To add a call, append it as a line of its own, and run ./build.sh record.
BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $corpusPath = Join-Path $PSScriptRoot corpus.tsv

    # The inputs never change, since the recorded outputs depend on them.
    'item,chance', 'common,70', 'uncommon,20', 'rare,9', 'legendary,1' | Set-Content prizes.csv
    'visits,count', '0,310', '1,402', '2,371', '3,290', '4,199', '5,140', '6,88', '7,51', '8,33' | Set-Content visits.csv
    'age,count', '0-9,1120', '10-39,3755', '40+,4895' | Set-Content bands.csv
    $rows = foreach ($i in 1..6000) { "A$i,r$($i * $i % 7),`"note $i,`nsecond line`",$($i * 37 % 50),$($i * 91 % 900).25" }
    @('order,region,note,units,price') + $rows -join "`n" | Set-Content sales.csv
    $sales = Import-Csv sales.csv | Select-Object -First 600

    function Test-Scalar($Value) { $null -eq $Value -or $Value -is [string] -or $Value -is [ValueType] }

    function Format-Scalar($Value) {
        $text = [Convert]::ToString($Value, [cultureinfo]::InvariantCulture)
        $null -eq $Value ? 'null' : "$($Value.GetType().Name):$text"
    }

    function Get-Record([string] $Call, [string[]] $Properties) {
        $WarningPreference = 'SilentlyContinue'
        $output = @(& ([scriptblock]::Create($Call)))
        if (-not $Properties -and -not (Test-Scalar $output[0])) {
            $Properties = $output[0].PSObject.Properties.Where({ Test-Scalar $_.Value }).Name
        }

        $cells = foreach ($item in $output) {
            $Properties ? $Properties.ForEach({ Format-Scalar $item.$_ }) : (Format-Scalar $item)
        }

        $text = $cells -join ' '
        $hash = [Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($text))
        $digest = [Convert]::ToHexString($hash, 0, 8).ToLowerInvariant()
        $start = $text.Substring(0, [Math]::Min(50, $text.Length)) -replace '\s', ' '
        ($Call, $digest, $start.TrimEnd(), "$Properties" -join "`t").TrimEnd()
    }
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'The module' {
    It 'returns what the release returned' {
        $lines = foreach ($line in Get-Content -LiteralPath $corpusPath) {
            $call, $digest, $null, $properties = $line -split "`t"
            $now = Get-Record $call (-split "$properties")
            @{ Released = ($env:DISCRETERV_RECORD -and -not $digest) ? $now : $line; Now = $now }
        }

        if ($env:DISCRETERV_RECORD) {
            [IO.File]::WriteAllText($corpusPath, ($lines.Released -join "`n") + "`n")
        }

        $lines.Count | Should -BeGreaterThan 50
        $changes = $lines.Where({ $_.Now -cne $_.Released }).ForEach({ "`nreleased: $($_.Released)`n     now: $($_.Now)" })
        -join $changes | Should -BeNullOrEmpty
    }
}
