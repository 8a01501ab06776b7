# Every bash, powershell and csharp block in the README and the docs runs, and so does every example in the help.
# Blocks that build or install are marked sh, and the build itself covers them.
BeforeDiscovery {
    $root = Split-Path (Split-Path $PSScriptRoot)
    $blocks = foreach ($page in Get-ChildItem $root/README.md, $root/docs -Filter *.md) {
        foreach ($match in [regex]::Matches((Get-Content $page -Raw), '(?ms)^```(bash|powershell)\n(.*?)^```')) {
            @{ Page = $page.Name; Shell = $match.Groups[1].Value; Code = $match.Groups[2].Value; Start = ($match.Groups[2].Value -split "`n")[0] }
        }
    }

    $cmdletExamples = Get-Command -Module (Import-Module DiscreteRv -PassThru).Name | ForEach-Object { (Get-Help $_.Name).examples.example } | ForEach-Object { @{ Title = $_.title; Code = $_.code } }
    $toolExamples = (discreterv completion words '') | ForEach-Object { discreterv $_ --help } | Where-Object { $_ -match '^  discreterv ' }
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1

    function Invoke-Bash([string] $Code) {
        $printed = bash -euo pipefail -c $Code 2>&1
        $LASTEXITCODE | Should -Be 0 -Because "$printed"
    }

    function Invoke-Script([string] $Code) {
        Set-StrictMode -Version Latest
        $ErrorActionPreference, $WarningPreference = 'Stop', 'SilentlyContinue'
        { & ([scriptblock]::Create($Code)) | Out-String } | Should -Not -Throw
    }
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'Help examples' {
    It '<Title>' -ForEach $cmdletExamples { Invoke-Script $Code }

    It '<_>' -ForEach $toolExamples -Skip:$IsWindows { Invoke-Bash $_ }
}

Describe 'Documented examples' {
    BeforeAll { Set-Location $TestDrive }

    It '<Page>: <Start>' -ForEach $blocks {
        if ($Shell -eq 'powershell') { Invoke-Script $Code }
        elseif ($IsWindows -or ($Code -match '(?m)^parallel ' -and -not (Get-Command parallel -ErrorAction Ignore))) { Set-ItResult -Skipped -Because 'its shell or GNU parallel is not installed' }
        else { Invoke-Bash $Code }
    }

    It 'the C# blocks, compiled against the public API alone' {
        $pages = Get-ChildItem -LiteralPath $Root, (Join-Path $Root docs) -Filter *.md | Get-Content -Raw
        $blocks = [regex]::Matches($pages -join "`n", '(?ms)^```csharp\n(.*?)^```').ForEach({ $_.Groups[1].Value })
        $blocks.Count | Should -BeGreaterThan 0
        $body = -join $blocks.ForEach({ "{`n$($_ -replace '(?m)^using [\w.]+;$')`n}`n" })
        $usings = -join ('System', 'System.Collections.Generic', 'System.IO', 'System.Linq', 'DiscreteRv').ForEach({ "using $_;`n" })
        $references = 'System.Collections', 'System.Console', 'System.Linq', 'System.Memory', [DiscreteRv.RandomStream].Assembly.Location
        $type = Add-Type "$usings public static class DocExamples { public static void Run() { $body } }" -PassThru -ReferencedAssemblies $references -CompilerOptions '-nowarn:1701'
        $folder, $console = [Environment]::CurrentDirectory, [Console]::Out
        try {
            [Environment]::CurrentDirectory = $PWD.ProviderPath
            [Console]::SetOut([IO.TextWriter]::Null)
            $type.Where({ $_.Name -eq 'DocExamples' })[0]::Run()
        }
        finally {
            [Environment]::CurrentDirectory = $folder
            [Console]::SetOut($console)
        }
    }

    It 'the example scripts' -Skip:$IsWindows {
        ./examples/gillespie.ps1 | Should -Not -BeNullOrEmpty
        bash examples/coprocess.sh | Should -Not -BeNullOrEmpty
        $LASTEXITCODE | Should -Be 0
    }
}
