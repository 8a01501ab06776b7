@{
    Synopsis    = 'Makes one random stream for many calls, or restores a saved one.'
    Description = 'Pass the stream as -Random. Its SaveState method gives a line of text, from which -State goes on in this or any later release.'
    Parameters  = @{
        State     = 'Text from the SaveState method of a stream.'
        Substream = 'The number of a worker, which gets an independent stream that depends only on this and on the seed.'
    }
    Inputs      = 'The text of a saved stream.'
    Outputs     = 'A stream, to pass as -Random.'
    Examples    = @(
        @{ Task = 'Make a whole script repeatable'; Code = '$random = New-RandomStream -Seed 7', 'Get-DiscreteSample loot.csv -Random $random', 'Get-DiscreteSample die.csv -Random $random' }
        @{ Task = 'Save a stream, and go on later'; Code = '$state = (New-RandomStream -Seed 7).SaveState()', 'Get-DiscreteSample loot.csv -Random (New-RandomStream -State $state)' }
        @{ Task = 'Give each parallel worker a repeatable stream'; Code = '1..2 | ForEach-Object -Parallel { Get-DiscreteSample Poisson -Mean 4 -Random (New-RandomStream -Seed 7 -Substream $_) }' }
    )
}
