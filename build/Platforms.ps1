# Runs the product on other platforms, from Debian or Ubuntu on x64. docs/platforms.md says what each task shows.

function Invoke-AsRoot {
    if ([Environment]::IsPrivilegedProcess) { Invoke-Native @args } else { Invoke-Native sudo @args }
}

function Install-DebianPackages([string[]] $Names) {
    if (-not (Get-Command apt-get -ErrorAction Ignore)) {
        throw "This task needs Debian or Ubuntu, to install $($Names -join ', ')."
    }

    $missing = $Names.Where({ "$(dpkg-query --show '--showformat=${db:Status-Status}' $_ 2>&1)" -ne 'installed' })
    if ($missing) {
        Write-Step "Installing $($missing -join ', ')"
        Invoke-AsRoot apt-get update --quiet
        Invoke-AsRoot env DEBIAN_FRONTEND=noninteractive apt-get install --yes --quiet --no-install-recommends @missing
    }
}

function Invoke-OnArm {
    Install-DebianPackages qemu-user, clang, gcc-aarch64-linux-gnu, libc6-dev-arm64-cross, libstdc++6-arm64-cross
    Write-Step 'Building the native tool for Arm64'
    $folder = Join-Path $Artifacts arm
    $native = '--runtime', 'linux-arm64', '-p:NativeRid=linux-arm64', '-p:ObjCopyName=aarch64-linux-gnu-objcopy'
    Invoke-Dotnet publish src/DiscreteRv.Tool @native --output $folder

    # With no limit the runtime reserves 256 GB of addresses, which takes qemu a second at each start.
    $emulated = Join-Path $folder emulated
    Set-Content -LiteralPath $emulated @(
        '#!/bin/sh'
        'export DOTNET_GCHeapHardLimit=20000000'
        'exec qemu-aarch64 -L /usr/aarch64-linux-gnu "${0%/*}/discreterv" "$@"'
    )
    Invoke-Native chmod +x $emulated
    Invoke-Dotnet build tests/unit --configuration Release
    Write-Totals @(Invoke-Corpus $emulated)
}

function Invoke-OnSlurm {
    Install-DebianPackages slurmctld, slurmd, slurm-client, munge, iproute2
    $folder = Join-Path $Artifacts slurm
    Reset-Folder $folder
    Invoke-Dotnet publish src/DiscreteRv.Tool --output $folder
    $manual = Get-Content -LiteralPath (Join-Path $Root docs platforms.md) -Raw
    $recipes = [regex]::Matches($manual, '(?ms)^```sh\n(.*?)^```').ForEach({ $_.Groups[1].Value }) -match 'sbatch'
    $recipes | Set-Content -LiteralPath (Join-Path $folder recipes.sh)

    # In namespaces of its own, Slurm has no network but loopback, and all its processes end with the script.
    Write-Step "Running $($recipes.Count) recipes on a one-node Slurm"
    $dotnetRoot = Split-Path (Split-Path (Split-Path ([Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory())))
    $isolated = 'unshare', '--net', '--uts', '--pid', '--fork', '--mount-proc', '--kill-child'
    Invoke-AsRoot env "DOTNET_ROOT=$dotnetRoot" timeout --signal KILL 600 @isolated bash build/slurm.sh $folder
}

function Invoke-OnWindows([string] $Case) {
    Install-DebianPackages wine, wine64, bsdutils
    $folder = Join-Path $Artifacts windows
    $packages = (Invoke-Native dotnet nuget locals global-packages --list) -replace '^global-packages: '
    $installed = Join-Path $folder installed
    Build-ForWindows $installed (Join-Path $folder tests)
    Build-WindowsRuntime (Join-Path $folder dotnet) $packages
    $environment = @{
        WINEPREFIX                   = Join-Path $folder wine
        WINEDEBUG                    = '-all'
        DOTNET_ROOT_X64              = ConvertTo-WinePath (Join-Path $folder dotnet)
        DOTNET_EnableWriteXorExecute = '0'
        NUGET_PACKAGES               = ConvertTo-WinePath $packages
        POWERSHELL_TELEMETRY_OPTOUT  = '1'
        POWERSHELL_UPDATECHECK       = 'Off'
        PSModulePath                 = $null
    }
    Use-Environment $environment {
        try {
            Initialize-Wine $installed

            # The whole suite can hang Wine. These are the tests of seeded output, the command line and files.
            $classes = 'Corpus', 'CommandLine', 'OutputFiles', 'Output' | ForEach-Object { '-class', "*.${_}Tests" }
            $runner = 'timeout', '--signal', 'KILL', '90', 'wine', (Join-Path $folder tests DiscreteRv.Tests.exe)
            $results = @(Invoke-UnitTests ($classes + @('-parallelMode', 'none')) $runner)
            $results += Invoke-PesterUnderWine $installed ($Case ? $Case : '*')
            Write-Totals $results
        }
        finally {
            # This ends only the processes of our own WINEPREFIX.
            wineserver --kill
        }
    }
}

function ConvertTo-WinePath([string] $Path) {
    'Z:' + $Path.Replace('/', '\')
}

function Build-ForWindows([string] $Installed, [string] $Tests) {
    Build-Module
    Write-Step 'Building the tool and the tests for Windows'
    Reset-Folder (Join-Path $Installed modules)
    Copy-Item -LiteralPath $ModuleFolder (Join-Path $Installed modules) -Recurse
    $forWindows = '--configuration', 'Release', '--runtime', 'win-x64', '--no-self-contained'
    Invoke-Dotnet publish src/DiscreteRv.Tool @forWindows --output (Join-Path $Installed tool)
    Invoke-Dotnet publish tests/unit @forWindows --output $Tests
}

# NuGet has the parts of .NET for Windows, which go together here as its installer would put them.
function Build-WindowsRuntime([string] $Folder, [string] $Packages) {
    Invoke-Dotnet restore tests/windows-runtime
    $runtime = Invoke-Native dotnet msbuild tests/windows-runtime '-getProperty:BundledNETCoreAppPackageVersion'
    foreach ($framework in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
        $source = Join-Path $Packages "$framework.Runtime.win-x64".ToLowerInvariant() $runtime runtimes
        $target = Join-Path $Folder shared $framework $runtime
        Reset-Folder $target
        Get-ChildItem -LiteralPath $source -File -Recurse -Depth 3 | Copy-Item -Destination $target
    }

    $resolver = Join-Path $Folder host fxr $runtime
    Reset-Folder $resolver
    Copy-Item -LiteralPath (Join-Path $Folder shared Microsoft.NETCore.App $runtime hostfxr.dll) $resolver
}

# Makes a Windows of our own, in which a folder is C:\installed.
function Initialize-Wine([string] $Installed) {
    if (-not (Test-Path -LiteralPath $env:WINEPREFIX)) {
        Write-Step 'Setting Wine up'

        # Otherwise Wine offers to fetch Mono and Gecko.
        Use-Environment @{ WINEDLLOVERRIDES = 'mscoree=;mshtml=' } { Invoke-Native wineboot --init }
        Invoke-Native wine winecfg -v win10
    }

    Invoke-Native ln -sfn $Installed (Join-Path $env:WINEPREFIX drive_c installed)
}

# PowerShell for Windows needs a console, which script gives it.
function Invoke-PesterUnderWine([string] $Installed, [string] $Filter) {
    Write-Step 'Running the Pester tests in PowerShell for Windows'
    $report = Join-Path $Installed totals.json
    [IO.File]::Delete($report)
    $words = @{
        PWSH      = Join-Path (Split-Path $PSHOME) win pwsh.exe
        INSTALLED = 'C:\installed'
        REPORT    = ConvertTo-WinePath $report
        FILTER    = $Filter
    }
    $command = 'stty cols 200 rows 50; timeout --foreground --signal KILL 900 wine "$PWSH" -NoLogo -NoProfile ' +
        '-ExecutionPolicy Bypass -File tests/pester/Run.ps1 "$INSTALLED" "$REPORT" "$FILTER"'
    Use-Environment $words { script --quiet --return --command $command /dev/null | Out-Host }
    Get-Content -LiteralPath $report | ConvertFrom-Json -AsHashtable
}
