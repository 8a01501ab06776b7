# Runs the Pester tests on a tool and a module that were installed in a folder, and saves the totals.
param([Parameter(Mandatory)] [string] $Installed, [Parameter(Mandatory)] [string] $Report, [string] $Filter = '*')

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$root = Split-Path (Split-Path $PSScriptRoot)
$packages = $env:NUGET_PACKAGES ?? ((dotnet nuget locals global-packages --list) -replace '^global-packages: ')
$versions = ([xml] (Get-Content -LiteralPath (Join-Path $root Directory.Packages.props))).Project.PropertyGroup
Import-Module (Join-Path $packages pester $versions.PesterVersion tools Pester.psd1)

$separator = [IO.Path]::PathSeparator
$env:PATH = (Join-Path $Installed tool) + $separator + $env:PATH
$env:PSModulePath = (Join-Path $Installed modules) + $separator + $env:PSModulePath
$env:DISCRETERV_OLDER_CSVHELPER = Join-Path $packages csvhelper $versions.OlderCsvHelperVersion lib net8.0 CsvHelper.dll

# The manual's remedy, without which PowerShell would read the tool's output in the console's code page.
if ($IsWindows) {
    [Console]::OutputEncoding = [Text.UTF8Encoding]::new()
}

# Wine does not match the pattern by which PowerShell looks for a program that is named without its extension.
if ($IsWindows -and $env:WINEPREFIX) {
    Set-Alias discreterv (Join-Path $Installed tool discreterv.exe) -Scope Global
}

# Pester takes its paths for wildcards, so a checkout with brackets in its path is reached through a link.
if ([WildcardPattern]::ContainsWildcardCharacters($root)) {
    $root = [IO.Directory]::CreateSymbolicLink((Join-Path $Installed checkout), $root).FullName
    Set-Location -LiteralPath $root
}

$files = Get-ChildItem (Join-Path $root tests pester) | Where-Object Name -Like "$Filter.Tests.ps1"
$result = Invoke-Pester -Path $files.FullName -PassThru
@{ Passed = $result.PassedCount; Failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount; Skipped = $result.SkippedCount } |
    ConvertTo-Json | Set-Content -LiteralPath $Report
