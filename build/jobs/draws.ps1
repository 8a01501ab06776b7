# Draws from tables and rows, in the tool and in PowerShell.

foreach ($rows in '1e3', '1e6') {
    $file = Get-RowsFile $rows
    Measure-Shell discreterv "job-1e7-draws-of-$rows" "discreterv sample $file -n 1e7 --threads 1"
    Measure-Shell shuf "job-1e7-draws-of-$rows" "shuf -r -n 10000000 labels-$rows.txt"
}

Measure-Memory job-1e7-draws 'discreterv sample rows-1e3.csv -n 1e7'
Measure-Memory job-1e9-draws 'discreterv sample rows-1e3.csv -n 1e9'

foreach ($rows in '1e6', '1e7') {
    $command = "discreterv sample $(Get-RowsFile $rows) --rows --no-replace -n 1000"
    Measure-Shell discreterv "job-1000-rows-of-$rows" $command
    Measure-Memory "job-1000-rows-of-$rows" $command
}

Measure-Shell miller job-1000-rows-of-1e6 'mlr --csv sample -k 1000 rows-1e6.csv'

$table = New-AliasTable rows-1e3.csv
Measure-Script discreterv powershell-1e6-draws { $script:draws = Get-DiscreteSample $table -Count 1000000 }
Measure-Script get-random powershell-1e6-draws { $script:draws = Get-Random -Maximum 1000 -Count 1000000 }
Measure-Script discreterv powershell-read-1e6-rows { $script:draws = New-AliasTable -Path rows-1e6.csv }
Measure-Script import-csv powershell-read-1e6-rows { $script:draws = Import-Csv rows-1e6.csv } -Runs 3
