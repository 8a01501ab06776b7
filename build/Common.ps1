# Paths and helpers that every task shares.

$Root = Split-Path $PSScriptRoot
$Artifacts = Join-Path $Root artifacts
$ModuleFolder = Join-Path $Artifacts module DiscreteRv
$PackageFolder = Join-Path $Artifacts packages
$Version = (Select-Xml -LiteralPath (Join-Path $Root Directory.Build.props) -XPath //Version).Node.InnerText

# Such as linux-x64 or linux-musl-arm64. A runtime that a distribution built may name the distribution instead.
$IsMusl = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier -match 'musl|alpine'
$System = if ($IsWindows) { 'win' } elseif ($IsMacOS) { 'osx' } elseif ($IsMusl) { 'linux-musl' } else { 'linux' }
$Platform = "$System-$([Runtime.InteropServices.RuntimeInformation]::OSArchitecture)".ToLowerInvariant()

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

    $null = [IO.Directory]::CreateDirectory($Path)
}

# Runs a script block with some environment variables set, and puts them back.
function Use-Environment([hashtable] $Variables, [scriptblock] $Script) {
    $before = @{}
    try {
        foreach ($name in $Variables.Keys) {
            $before[$name] = [Environment]::GetEnvironmentVariable($name)
            Set-Item -LiteralPath "Env:$name" $Variables[$name]
        }

        & $Script
    }
    finally {
        $before.Keys | ForEach-Object { Set-Item -LiteralPath "Env:$_" $before[$_] }
    }
}

# The native tool needs a C linker, and on x64 a processor with AVX2. On Windows the SDK would put a batch file in front
# of it, and cmd.exe would then act on the ^ and & in the user's text, so Windows always gets the portable tool.
function Test-NativeBuild {
    if ($IsWindows -or ($Platform -like '*-x64' -and -not [Runtime.Intrinsics.X86.Avx2]::IsSupported)) {
        return $false
    }

    # Without the developer tools, the clang of macOS is a stub that opens a dialog.
    if ($IsMacOS) {
        $null = xcode-select --print-path 2>&1
        return $LASTEXITCODE -eq 0
    }

    [bool] (Get-Command clang, gcc -CommandType Application -ErrorAction Ignore)
}
