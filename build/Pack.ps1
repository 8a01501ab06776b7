# Builds the module and the packages, and installs them.

function Build-Module {
    Write-Step 'Building the module'
    Invoke-Dotnet build src/DiscreteRv.Cmdlets --configuration Release
    $built = Join-Path $Artifacts bin DiscreteRv.Cmdlets release
    Reset-Folder $ModuleFolder
    $dependencies = New-Item -ItemType Directory (Join-Path $ModuleFolder Dependencies)
    foreach ($library in Get-ChildItem $built -Filter *.dll) {
        Copy-Item $library ($library.Name -like 'DiscreteRv.*' ? $ModuleFolder : $dependencies)
    }

    Copy-Item LICENSE, THIRD-PARTY-NOTICES.md $ModuleFolder
    & (Join-Path $Root build Write-Views.ps1) $ModuleFolder
    (Get-Content DiscreteRv.psd1) -notmatch '^\s*#' -replace 'artifacts/module/DiscreteRv/' | Set-Content (Join-Path $ModuleFolder DiscreteRv.psd1)
    Invoke-CleanShell build/Write-Help.ps1 $ModuleFolder
}

function Build-Packages([switch] $Portable) {
    Build-Module
    Reset-Folder $PackageFolder
    Compress-PSResource -Path $ModuleFolder -DestinationPath $PackageFolder
    $pack = '--configuration', 'Release', '--output', $PackageFolder
    Invoke-Dotnet pack src/DiscreteRv.Core @pack
    if (-not $Portable -and (Test-NativeBuild)) {
        Write-Step "Packing the native tool for $Platform, and the portable one"
        try {
            Invoke-Dotnet pack src/DiscreteRv.Tool @pack "-p:NativeRid=$Platform" --runtime $Platform
            Invoke-Dotnet pack src/DiscreteRv.Tool @pack "-p:NativeRid=$Platform" --runtime any
            Invoke-Dotnet pack src/DiscreteRv.Tool @pack "-p:NativeRid=$Platform"
            return
        }
        catch {
            Write-Warning 'The native tool could not be built here. The portable one gives the same results, and starts more slowly.'
            Remove-Item (Join-Path $PackageFolder 'DiscreteRv.Tool*')
        }
    }

    Write-Step 'Packing the portable tool'
    Invoke-Dotnet pack src/DiscreteRv.Tool @pack
}

# Installs from artifacts/packages: for the current user, or else into the tool and modules folders of another place.
function Install-Packages([string] $Into) {
    $where = $Into ? @('--tool-path', (Join-Path $Into tool)) : @('--global')
    $null = dotnet tool uninstall DiscreteRv.Tool @where 2>&1
    Invoke-Dotnet tool install DiscreteRv.Tool @where --version $Version --source $PackageFolder

    $modules = $Into ? (Join-Path $Into modules)
        : $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules)
        : (Join-Path ($env:XDG_DATA_HOME ?? (Join-Path $HOME .local share)) powershell Modules)
    $target = Join-Path $modules DiscreteRv $Version
    Reset-Folder $target
    [IO.Compression.ZipFile]::ExtractToDirectory((Join-Path $PackageFolder "DiscreteRv.$Version.nupkg"), $target)
    Get-ChildItem -LiteralPath $target | Where-Object Name -In '_rels', 'package', '[Content_Types].xml', 'DiscreteRv.nuspec' | Remove-Item -Recurse -Force

    $tools = $Into ? (Join-Path $Into tool) : (Join-Path ($env:DOTNET_CLI_HOME ?? $HOME) .dotnet tools)
    Write-Step "Installed discreterv in $tools, and the module in $target"
    if (-not $Into -and $tools -notin ($env:PATH -split [IO.Path]::PathSeparator)) {
        Write-Step "That folder is not on your PATH. In bash, add it with: export PATH=`"`$PATH:$tools`""
    }
}
