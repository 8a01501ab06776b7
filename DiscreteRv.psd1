@{
    # In a checkout the module is where ./build.sh puts it. The packed manifest is this one without that folder.
    RootModule           = 'artifacts/module/DiscreteRv/DiscreteRv.Cmdlets.dll'
    # The types name this assembly, and in a folder with brackets in its name PowerShell would load it too late.
    RequiredAssemblies   = @('artifacts/module/DiscreteRv/DiscreteRv.Cmdlets.dll')
    FormatsToProcess     = @('artifacts/module/DiscreteRv/DiscreteRv.Format.ps1xml')
    TypesToProcess       = @('artifacts/module/DiscreteRv/DiscreteRv.Types.ps1xml')
    ModuleVersion        = '1.1.0'
    GUID                 = '7c0b6f0e-5d43-4a8e-9f57-2b1d3c9a6e41'
    Author               = 'DiscreteRv contributors'
    Copyright            = 'Copyright (c) 2026 DiscreteRv contributors. MIT licence.'
    Description          = 'Sample rows and weights, generate test data, resample histograms, and test and fit distributions.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')
    CmdletsToExport      = @(
        'Find-DiscreteDistribution'
        'Get-DiscreteProbability'
        'Get-DiscreteSample'
        'Invoke-HistogramResample'
        'Measure-DiscreteDistribution'
        'Measure-DiscreteSampler'
        'Measure-Histogram'
        'New-AliasTable'
        'New-DiscreteDistribution'
        'New-DiscreteRecord'
        'New-DynamicSampler'
        'New-RandomStream'
        'Remove-DiscreteWeight'
        'Set-DiscreteWeight'
        'Show-Histogram'
        'Test-Goodness'
    )
    FunctionsToExport    = @()
    VariablesToExport    = @()
    AliasesToExport      = @()
    PrivateData          = @{
        PSData = @{ Tags = @('random', 'sampling', 'statistics', 'bootstrap', 'csv', 'PSEdition_Core') }
    }
}
