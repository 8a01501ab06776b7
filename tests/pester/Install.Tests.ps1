# How the packages are put in place.
BeforeAll {
    . $PSScriptRoot/Setup.ps1
    . (Join-Path $Root build Pack.ps1)
}
AfterAll { Set-Location $PSScriptRoot }

Describe 'Installing' {
    It 'leaves the old module or the new one, whole, while a file of it is in use' {
        $target = Join-Path $TestDrive modules DiscreteRv 1.0.0
        $null = New-Item "$target/a.dll", "$target/b.dll" -Value old -Force
        $null = New-Item new/a.dll, new/b.dll -Value new -Force
        [IO.Compression.ZipFile]::CreateFromDirectory("$PWD/new", "$PWD/new.nupkg")
        $inUse = [IO.File]::OpenRead("$target/b.dll")
        try {
            Install-ModulePackage "$PWD/new.nupkg" $target
            $expected = 'new'
        }
        catch {
            "$_" | Should -BeLike '*left as it was*'
            $expected = 'old'
        }
        finally {
            $inUse.Dispose()
        }

        Get-Content "$target/*.dll" | Should -Be $expected, $expected
        Install-ModulePackage "$PWD/new.nupkg" $target
        Get-Content "$target/*.dll" | Should -Be new, new
        (Get-ChildItem (Split-Path $target)).Name | Should -Be 1.0.0
    }

    It 'lets others run the tool' -Skip:$IsWindows {
        [IO.File]::GetUnixFileMode((Get-Command discreterv).Source).HasFlag([IO.UnixFileMode]::OtherExecute) | Should -BeTrue
    }
}
