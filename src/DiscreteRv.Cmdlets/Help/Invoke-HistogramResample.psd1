@{
    Synopsis    = 'Draws replicates of a histogram, or finds bootstrap intervals for it or for a difference.'
    Description = 'Works on the counts, so the time does not grow with their total. With -Statistic it returns an estimate, a bias, a standard error and an interval for each statistic. With -Versus or -Between those are for a difference, and with -Sizes it returns a rarefaction curve. All of them pipe into Show-Histogram.'
    Inputs      = 'Observations, objects with a value and a weight, the rows of Measure-Histogram, or a dictionary of counts.'
    Outputs     = 'Without -Statistic, a ValueCount for each value, or a ReplicateCount if there are several replicates. With it, a BootstrapInterval for each statistic, a BootstrapDifference with -Versus or -Between, or a RarefactionPoint with -Sizes.'
    Syntax      = @(
        'Source Replicates Size NoReplace AtMost Poisson Seed Shard'
        'Source Statistic! Interval Confidence Replicates Poisson Bins Density Min Max Seed'
        'Source Statistic! Versus! Ratio Interval Confidence Seed'
        'Source Statistic! Between! Ratio Interval Confidence Seed'
        'Source Statistic! Sizes! AtMost Poisson Confidence Seed'
    )
    Parameters  = @{
        Statistic = 'Any of mean, median, sum, variance, sd, p99 (any percentile), entropy, distinct and share. A script block, or a dictionary of named ones, gets the Value and Count rows of a replicate as $_ and returns a number.'
        Versus    = 'A second sample: a file, a dictionary of counts, or objects like the piped ones. The intervals are for its statistics less those of the first.'
    }
    Examples    = @(
        @{ Task = 'Find intervals for the mean and the 99th percentile'; Code = 'Invoke-HistogramResample latency.csv -Statistic mean, p99 -Seed 1' }
        @{ Task = 'See whether the 99th percentile changed'; Code = 'Invoke-HistogramResample releases.csv -Between version -Statistic median, p99' }
        @{ Task = 'Draw a rarefaction curve'; Code = 'Invoke-HistogramResample -Items @{ a = 50; b = 30; c = 15; d = 4; e = 1 } -Statistic distinct -Sizes 10, 25, 50, 100 | Show-Histogram' }
        @{ Task = 'Draw three replicates'; Code = 'Invoke-HistogramResample die.csv -Replicates 3' }
        @{ Task = 'Bootstrap a statistic of your own'; Code = 'Invoke-HistogramResample die.csv -Replicates 200 -Statistic @{ tallest = { ($_ | Measure-Object Count -Maximum).Maximum } }' }
    )
}
