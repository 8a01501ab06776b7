# What only a real process shows: signals, pipes, full disks, memory caps and the shells' own completion.
BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $PSScriptRoot }

Describe 'The tool as a process' -Skip:(-not $IsLinux) {
    It 'ends quietly on a closed pipe' {
        bash -c 'set -o pipefail; timeout 60 discreterv sample --items a -n 1e18 2>&1 | head -n 1; echo $?' | Should -Be 'a', '0'
    }

    It 'ends quietly on a closed pipe that is named /dev/stdout' {
        bash -c 'set -o pipefail; timeout 60 discreterv sample --items a -n 1e18 -o /dev/stdout | head -n 1; echo $?' | Should -Be 'a', '0'
    }

    It 'does not call it success when a closed pipe costs the rest' {
        $script = 'seq 500000 | discreterv sample -q --fraction 0.5 --rest rest.txt 2>errors.txt | head -n 1 >/dev/null; echo ${PIPESTATUS[1]}'
        bash -c $script | Should -Be 2
        Get-Content errors.txt | Should -BeLike '*rest.txt was not written'
        'rest.txt' | Should -Not -Exist
    }

    It 'says so when standard input is closed' {
        timeout 60 bash -c 'discreterv count <&- 2>&1' | Should -Be 'discreterv: cannot read standard input: it is not open'
    }

    It 'refuses to put the rest in the place of its own standard output' {
        bash -c 'seq 10 | discreterv sample -q --fraction 0.5 --rest same.txt 2>&1 > same.txt' | Should -BeLike '*goes to "same.txt" too*'
    }

    It 'shares a redirected file with other commands' {
        bash -c '{ echo one; discreterv sample --items two; echo three; } > shared.txt'
        Get-Content shared.txt | Should -Be 'one', 'two', 'three'
    }

    It 'reports a full disk on standard output' {
        bash -c 'discreterv sample --items a -n 1e6 2>&1 >/dev/full; echo $?' | Should -Be 'discreterv: cannot write standard output: No space left on device', '2'
    }

    It 'leaves the old file whole when <Why>' -ForEach @(
        @{ Why = 'the new one cannot grow'; Status = 2; Script = 'trap "" XFSZ; ulimit -f 2000; DOTNET_EnableWriteXorExecute=0 discreterv sample --items a -n 1e8 -o kept/old.txt 2>/dev/null' }
        @{ Why = 'Ctrl+C is pressed'; Status = 130; Script = 'set -m; env --default-signal=INT discreterv sample --dist dice --trials 1e9 --sides 1e9 -n 1e18 -o kept/old.txt & until ls kept/.*.tmp >/dev/null 2>&1; do sleep 0.05; done; kill -INT $!; wait $! 2>/dev/null' }
    ) {
        $null = New-Item kept/old.txt -Value precious -Force
        bash -c "$Script; echo `$?" 2>$null | Should -Be $Status
        (Get-ChildItem kept -Force).Name | Should -Be old.txt
        Get-Content kept/old.txt | Should -Be precious
    }

    It 'leaves no draft after SIG<_>' -ForEach 'QUIT', 'TERM', 'USR1' {
        $null = New-Item stopped/old.txt -Value precious -Force
        $script = @'
ulimit -c 0; set -m
env --default-signal=QUIT discreterv sample --dist dice --trials 1e9 --sides 1e9 -n 1e18 -o stopped/old.txt &
until ls stopped/.*.tmp >/dev/null 2>&1; do sleep 0.05; done
kill -$0 $!; wait $!
'@
        timeout 60 bash -c $script $_ 2>$null
        $LASTEXITCODE | Should -BeGreaterThan 128
        (Get-ChildItem stopped -Force).Name | Should -Be old.txt
    }

    It 'adds to what the shell has written to <_>' -ForEach '/dev/stdout', '/dev/fd/3' {
        bash -c 'echo one > log.txt; { discreterv sample --items two -o "$0"; echo three; } >> log.txt 3>&1' $_
        Get-Content log.txt | Should -Be 'one', 'two', 'three'
    }

    It 'keeps the owner and the mode of a file that it replaces' -Skip:([Environment]::UserName -ne 'root') {
        bash -c 'echo old > theirs; chown 1234:5678 theirs; chmod 640 theirs; discreterv sample --items new -o theirs'
        stat -c '%u:%g %a' theirs | Should -Be '1234:5678 640'
        Get-Content theirs | Should -Be new
    }

    It 'keeps the owner of a file that it may write but not give away' -Skip:([Environment]::UserName -ne 'root') {
        bash -c 'echo a long old text > shared; chown 1234:5678 shared'
        setpriv --bounding-set -chown discreterv sample --items new -o shared
        stat -c '%u:%g' shared | Should -Be '1234:5678'
        Get-Content shared | Should -Be new
    }

    It 'does not chase its own output through a file that it appends to' {
        $script = 'ulimit -f 200000; { echo n; seq 500000; } > grows.csv; discreterv generate grows.csv -c m=n --delimiter none 2>&1 >> grows.csv'
        bash -c $script | Select-Object -Last 1 | Should -BeLike '*grows.csv is the standard output too*'
    }

    It 'waits on pipes that do not block' {
        # dd sets the flag on the pipes, and copies nothing.
        $script = '{ sleep 1; echo a,1; } | { dd iflag=nonblock oflag=nonblock count=0 status=none; discreterv sample -qn 1e6; } | { sleep 1.5; wc -l; }'
        bash -c $script | Should -Be 1000000
    }

    It 'writes through a link and into a named pipe' {
        bash -c 'echo old > real.txt; ln -s real.txt link.txt; discreterv sample --items a -o link.txt; cat real.txt; mkfifo pipe; discreterv sample --items b -o pipe & cat pipe' | Should -Be a, b
    }

    It 'keeps within a 192 MiB heap for <Why>' -ForEach @(
        @{ Why = 'an unclosed quote above endless rows'; Expected = '*16 MiB*'; Script = '{ printf ''k,n\n"''; yes a,1; } 2>/dev/null | discreterv count' }
        @{ Why = 'gzip that expands enormously'; Expected = '*200 times*'; Script = 'yes "$(printf %0999d 0),1" 2>/dev/null | head -c 200000000 | gzip -6 > big.gz; discreterv count -q big.gz' }
        @{ Why = 'a sample of five million rows'; Expected = '*,x'; Script = 'seq -f %.0f,x 5000000 | discreterv sample --rows --no-replace' }
    ) {
        $env:SCRIPT = $Script
        bash -c 'DOTNET_GCHeapHardLimit=C000000 timeout 120 bash -c "$SCRIPT" 2>&1 | tail -n 1' | Should -BeLike $Expected
    }

    It 'runs out of memory with a message under ulimit -v' {
        $isNative = (Get-Item (Get-Command discreterv).Source).LinkTarget -like '*linux-*'
        if (-not $isNative) {
            Set-ItResult -Skipped -Because 'only the native tool starts in so little address space'
        }

        $script = 'ulimit -v 600000; seq -f "a label that is some forty bytes long %.0f" 1e8 2>/dev/null | discreterv count -q --no-header --delimiter none 2>&1; echo $?'
        bash -c $script | Should -Be 'discreterv: the job needs more memory than there is; --rows --no-replace samples a file of any size', '2'
    }

    It 'reads a workbook in both front ends' {
        $book = Join-Path $Root tests pester loot.xlsx
        discreterv count $book | Should -Be (discreterv count loot.csv)
        (New-AliasTable $book).Total | Should -Be 100
    }

    It 'completes in bash, with a column name kept as text' {
        'a b,$(touch ran)' | Set-Content odd.csv
        bash -c 'eval "$(discreterv completion bash)"; COMP_WORDS=(discreterv sample odd.csv --weight ""); COMP_CWORD=4; _discreterv; printf "%s\n" "${COMPREPLY[@]}"' |
            Should -Be 'a\ b', '\$\(touch\ ran\)'
        'ran' | Should -Not -Exist
    }
}
