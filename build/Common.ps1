# Paths and helpers that every task shares.

$Root = Split-Path $PSScriptRoot
$Artifacts = Join-Path $Root artifacts
$ModuleFolder = Join-Path $Artifacts module DiscreteRv
$PackageFolder = Join-Path $Artifacts packages
$Version = (Select-Xml -Path (Join-Path $Root Directory.Build.props) -XPath //Version).Node.InnerText
$Platform = ($IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux') + '-' + "$([Runtime.InteropServices.RuntimeInformation]::OSArchitecture)".ToLowerInvariant()

# Standard output is kept for results, such as the benchmark's rows.
function Write-Step([string] $Text) {
    [Console]::Error.WriteLine("==> $Text")
}

function Invoke-Native {
    $command, [object[]] $rest = $args
    & $command @rest
    if ($LASTEXITCODE -ne 0) {
        throw "$($args -join ' ') failed with exit status $LASTEXITCODE."
    }
}

# Runs dotnet, and shows what it printed only if it fails.
function Invoke-Dotnet {
    $printed = dotnet @args 2>&1
    if ($LASTEXITCODE -ne 0) {
        $printed | ForEach-Object { [Console]::Error.WriteLine("$_") }
        throw "dotnet $($args -join ' ') failed with exit status $LASTEXITCODE."
    }
}

# Runs a script in a clean PowerShell, so that this one never holds the module's files open.
function Invoke-CleanShell([string] $Script) {
    Invoke-Native dotnet (Join-Path $PSHOME pwsh.dll) -NoLogo -NoProfile -File $Script @args
}

function Reset-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force
    }

    $null = New-Item -ItemType Directory -Path $Path
}

# The native tool needs a C linker, and on x64 a processor with AVX2.
function Test-NativeBuild {
    $hasLinker = [bool] (Get-Command ($IsWindows ? 'link' : @('clang', 'gcc')) -CommandType Application -ErrorAction Ignore)
    $hasLinker -and ($Platform -notlike '*-x64' -or [Runtime.Intrinsics.X86.Avx2]::IsSupported)
}
