BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $common = @([Management.Automation.Cmdlet]::CommonParameters) + @([Management.Automation.Cmdlet]::OptionalCommonParameters)
    $cmdlets = Get-Command -Module DiscreteRv | Sort-Object Name
    $flags = [ordered]@{}
    foreach ($command in (discreterv completion words '') -ne 'completion') {
        $flags[$command] = (discreterv completion words $command --) -ne '--help'
    }
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'The surface that scripts rely on' {
    It 'holds every line of surface.txt, which lists what was released' {
        $actual = @(
            $flags.Keys | ForEach-Object { $command = $_; discreterv $command --help | Select-String '^  ((-\w, )?--[a-z-]+)' | ForEach-Object { "discreterv $command $($_.Matches[0].Groups[1])" } }
            foreach ($cmdlet in $cmdlets) {
                $cmdlet.ParameterSets[0].Parameters | Where-Object Name -NotIn $common |
                    ForEach-Object { "$cmdlet -$($_.Name) $($_.ParameterType.Name) $($_.Position -ge 0 ? "position $($_.Position)" : '') $($_.Aliases)".Trim() }
            }
            $cmdlets[0].ImplementingType.Assembly.GetExportedTypes().Where({ $_.Name -in 'ValueCount', 'ReplicateCount', 'WeightTable' }) |
                ForEach-Object { $_.GetProperties() } | ForEach-Object { "$($_.DeclaringType.Name).$($_.Name)" }
        )
        $actual | Set-Content (Join-Path $Root artifacts surface.txt)
        Get-Content $PSScriptRoot/surface.txt | Where-Object { $_ -cnotin $actual } | Should -BeNullOrEmpty
    }

    It 'has the same options in both front ends' {
        # --plot is Show-Histogram, --check is -Quiet, and live takes its seed at each draw.
        $toolOnly = '--plot', '--check', '--verbose'
        $moduleOnly = 'Source', 'Path', 'LiteralPath', 'InputObject', 'Random', 'State', 'Substream', 'As', 'RestVariable', 'Take', 'Sampler', 'Add', 'PassThru', 'Title', 'Width', 'Plot'
        foreach ($command in $flags.Keys) {
            $parameters = $cmdlets.Where({ $_.ImplementingType.GetCustomAttributes([DiscreteRv.Cmdlets.JobAttribute], $false)[0].Command -eq $command }).Parameters.Keys
            $fromModule = $parameters.Where({ $_ -notin $common + $moduleOnly }).ForEach({ '--' + [DiscreteRv.Cmdlets.Names]::ToOption($_) }) + ($command -eq 'live' ? '--seed', '--secure' : @())
            $fromModule | Sort-Object -Unique | Should -Be ($flags[$command].Where({ $_ -notin $toolOnly }) | Sort-Object) -Because $command
        }
    }

    It 'has help for every cmdlet and parameter, and a topic' {
        foreach ($cmdlet in $cmdlets) {
            $help = Get-Help $cmdlet.Name -Full
            @($help.examples.example)[0].title | Should -Match '^Example 1: \w'
            $help.inputTypes.inputType.description.Text | Should -Not -BeNullOrEmpty -Because $cmdlet.Name
            $help.returnValues.returnValue.description.Text | Should -Not -BeNullOrEmpty -Because $cmdlet.Name
            $help.parameters.parameter.Where({ $_.description.Text -and $_.name -notin $common }).name | Sort-Object |
                Should -Be ($cmdlet.Parameters.Keys.Where({ $_ -notin $common }) | Sort-Object)
        }

        Get-Help about_DiscreteRv | Out-String | Should -Match 'SEEDS'
    }

    It 'imports from the checkout, with its help and its views' {
        Invoke-NewShell "`$env:PSModulePath = ''; Import-Module '$Root/DiscreteRv.psd1'; (Get-Help New-AliasTable).Synopsis; Test-Goodness die.csv; Get-Help about_DiscreteRv" |
            Out-String | Should -Match '(?s)Builds an alias table.*Passed: .*SEEDS'
    }

    It 'has scripts that parse' {
        foreach ($script in Get-ChildItem $Root/build.ps1, $Root/build, $Root/examples, $Root/tests/pester -Filter *.ps1) {
            $errors = $null
            $null = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $errors)
            $errors | Should -BeNullOrEmpty
        }
    }
}
