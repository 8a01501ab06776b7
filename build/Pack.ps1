# Builds the module and the packages, and installs them.

function Build-Module {
    Write-Step 'Building the module'
    Invoke-Dotnet build src/DiscreteRv.Cmdlets --configuration Release
    $built = Join-Path $Artifacts bin DiscreteRv.Cmdlets release
    Reset-Folder $ModuleFolder
    $dependencies = [IO.Directory]::CreateDirectory((Join-Path $ModuleFolder Dependencies)).FullName
    foreach ($library in Get-ChildItem -LiteralPath $built -Filter *.dll) {
        $folder = $library.Name -like 'DiscreteRv.*' ? $ModuleFolder : $dependencies
        Copy-Item -LiteralPath $library.FullName $folder
    }

    Copy-Item -LiteralPath (Join-Path $Root LICENSE), (Join-Path $Root THIRD-PARTY-NOTICES.md) $ModuleFolder
    & (Join-Path $Root build Write-Views.ps1) $ModuleFolder
    $manifest = (Get-Content -LiteralPath (Join-Path $Root DiscreteRv.psd1)) -notmatch '^\s*#'
    $manifest -replace 'artifacts/module/DiscreteRv/' | Set-Content -LiteralPath (Join-Path $ModuleFolder DiscreteRv.psd1)
    Invoke-CleanShell build/Write-Help.ps1 $ModuleFolder
}

function Build-Packages([switch] $Portable) {
    Build-Module
    Reset-Folder $PackageFolder
    Compress-Module
    Invoke-Pack src/DiscreteRv.Core
    if (-not $Portable -and (Test-NativeBuild)) {
        try {
            Build-NativeToolPackages
            return
        }
        catch {
            Write-Warning 'The native tool could not be built here. The portable one gives the same results, and starts more slowly.'
            Get-ChildItem -LiteralPath $PackageFolder -Filter DiscreteRv.Tool* | Remove-Item
        }
    }

    Write-Step 'Packing the portable tool'
    Invoke-Pack src/DiscreteRv.Tool
}

function Invoke-Pack {
    Invoke-Dotnet pack @args --configuration Release --output $PackageFolder
}

# Compress-PSResource takes its paths for wildcards, which the checkout's own path may look like.
function Compress-Module {
    $scratch = [IO.Directory]::CreateTempSubdirectory('discreterv-').FullName
    try {
        Copy-Item -LiteralPath $ModuleFolder $scratch -Recurse
        Compress-PSResource -Path (Join-Path $scratch DiscreteRv) -DestinationPath $scratch
        Copy-Item -LiteralPath (Join-Path $scratch "DiscreteRv.$Version.nupkg") $PackageFolder
    }
    finally {
        Remove-Item -LiteralPath $scratch -Recurse -Force
    }
}

# The native package, the portable one, and one that points each machine to its own.
function Build-NativeToolPackages {
    Write-Step "Packing the native tool for $Platform, and the portable one"
    Invoke-Pack src/DiscreteRv.Tool "-p:NativeRid=$Platform" --runtime $Platform
    Invoke-Pack src/DiscreteRv.Tool "-p:NativeRid=$Platform" --runtime any
    Invoke-Pack src/DiscreteRv.Tool "-p:NativeRid=$Platform"
    if ($System -eq 'linux') {
        Add-MuslPointer (Join-Path $PackageFolder "DiscreteRv.Tool.$Version.nupkg")
    }
}

# NuGet takes musl for a kind of Linux, and would give it a binary that needs glibc. This points it to the portable tool.
function Add-MuslPointer([string] $Package) {
    $archive = [IO.Compression.ZipFile]::Open($Package, 'Update')
    try {
        $stream = $archive.Entries.Where({ $_.Name -eq 'DotnetToolSettings.xml' })[0].Open()
        $settings = [xml]::new()
        $settings.Load($stream)
        $portable = $settings.SelectSingleNode('//RuntimeIdentifierPackage[@RuntimeIdentifier="any"]')
        $musl = $portable.ParentNode.AppendChild($portable.Clone())
        $musl.SetAttribute('RuntimeIdentifier', ($Platform -replace '^linux', 'linux-musl'))
        $stream.SetLength(0)
        $settings.Save($stream)
    }
    finally {
        $archive.Dispose()
    }
}

# Installs from artifacts/packages: for the current user, or else into the tool and modules folders of another place.
function Install-Packages([string] $Into) {
    $tools = $Into ? (Join-Path $Into tool) : (Join-Path ($env:DOTNET_CLI_HOME ?? $HOME) .dotnet tools)
    $modules = $Into ? (Join-Path $Into modules) : (Get-UserModuleFolder)
    $module = Join-Path $modules DiscreteRv $Version
    Install-ModulePackage (Join-Path $PackageFolder "DiscreteRv.$Version.nupkg") $module

    $where = $Into ? @('--tool-path', $tools) : @('--global')
    $null = dotnet tool uninstall DiscreteRv.Tool @where 2>&1
    Invoke-Dotnet tool install DiscreteRv.Tool @where --version $Version --source $PackageFolder
    if (-not $IsWindows) {
        # NuGet lets only the owner run what it unpacks. chmod follows the link to the binary.
        Invoke-Native chmod a+rx (Join-Path $tools discreterv)
    }

    Write-Step "Installed discreterv in $tools, and the module in $module"
    if (-not $Into -and $tools -notin ($env:PATH -split [IO.Path]::PathSeparator)) {
        $remedy = $IsWindows ? 'A new terminal should have it.' : "In bash, add it with: export PATH=`"`$PATH:$tools`""
        Write-Step "That folder is not on your PATH. $remedy"
    }
}

function Get-UserModuleFolder {
    if ($IsWindows) {
        return Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules
    }

    Join-Path ($env:XDG_DATA_HOME ?? (Join-Path $HOME .local share)) powershell Modules
}

# Unpacks beside the target and then swaps the folders, so that the target is always one whole module.
# PowerShell passes over a folder whose name is no version.
function Install-ModulePackage([string] $Package, [string] $Target) {
    $parent = Split-Path $Target
    $new = Join-Path $parent "spare-$(New-Guid)"
    $old = Join-Path $parent "spare-$(New-Guid)"
    [IO.Compression.ZipFile]::ExtractToDirectory($Package, $new)
    Get-ChildItem -LiteralPath $new |
        Where-Object Name -In '_rels', 'package', '[Content_Types].xml', 'DiscreteRv.nuspec' |
        Remove-Item -Recurse -Force
    try {
        if (Test-Path -LiteralPath $Target) {
            [IO.Directory]::Move($Target, $old)
        }

        [IO.Directory]::Move($new, $Target)
    }
    catch {
        if (Test-Path -LiteralPath $old) {
            [IO.Directory]::Move($old, $Target)
        }

        throw "The module in $Target was left as it was. If a PowerShell has it loaded, close that and install again. $_"
    }
    finally {
        # Files that are still loaded stay until the next install.
        Get-ChildItem -LiteralPath $parent -Filter spare-* | ForEach-Object {
            try { $_.Delete($true) } catch { Write-Verbose "$_" }
        }
    }
}
