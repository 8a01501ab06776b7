# Dot-sourced by each test file: imports the installed module, and moves to a copy of the examples.
Import-Module DiscreteRv
$Root = Split-Path (Split-Path $PSScriptRoot)
Copy-Item -LiteralPath (Join-Path $Root examples) $TestDrive -Recurse -Force
Set-Location (Join-Path $TestDrive examples)

# Runs a script in a new process of this PowerShell.
function Invoke-NewShell([string] $Script) {
    $file = Join-Path $TestDrive "$(New-Guid).ps1"
    Set-Content $file "`$ErrorActionPreference = 'Stop'; $Script"
    $command, [string[]] $rest = [Environment]::ProcessPath -match 'dotnet(\.exe)?$' ? @([Environment]::ProcessPath, (Join-Path $PSHOME pwsh.dll)) : @([Environment]::ProcessPath)
    & $command @(@($rest) -ne $null) -NoLogo -NoProfile -File $file
    $LASTEXITCODE | Should -Be 0
}

function Get-Refusal([scriptblock] $Script) {
    try { $null = & $Script } catch { return $_ }
    throw "Nothing was refused by: $Script"
}

# What a job or Import-Clixml leaves of a value.
function Copy-Serialized($Value) {
    [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value))
}
