@{
    Synopsis    = 'Draws replicates of a histogram, or finds bootstrap intervals.'
    Description = 'Works on the counts, so the time does not grow with their total. With -Statistic it returns an estimate, a bias, a standard error and an interval for each statistic.'
    Parameters  = @{
        Statistic = 'Any of mean, median, variance, sd, p99 (any percentile), entropy, distinct and share. A script block, or a dictionary of named ones, gets the Value and Count rows of a replicate as $_ and returns a number.'
    }
    Examples    = @(
        @{ Task = 'Find intervals for the mean and the 99th percentile'; Code = 'Invoke-HistogramResample latency.csv -Statistic mean, p99 -Seed 1' }
        @{ Task = 'Draw three replicates'; Code = 'Invoke-HistogramResample die.csv -Replicates 3' }
        @{ Task = 'Bootstrap a statistic of your own'; Code = 'Invoke-HistogramResample die.csv -Replicates 200 -Statistic @{ tallest = { ($_ | Measure-Object Count -Maximum).Maximum } }' }
    )
}
