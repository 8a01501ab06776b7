@{
    Synopsis    = 'Draws bars in the terminal, or in an SVG file.'
    Description = 'Takes values, a histogram, a table, a distribution, the result of Test-Goodness, or intervals, differences and curves from Invoke-HistogramResample. The bars fit the window, and NO_COLOR turns colour off.'
    Parameters  = @{ Plot = 'Write an SVG file instead.'; Title = 'The title.'; Width = 'The width of the bars, in characters.' }
    Inputs      = 'What Measure-Histogram takes, or the results of Test-Goodness, Find-DiscreteDistribution or Invoke-HistogramResample.'
    Outputs     = 'Lines of text, or nothing with -Plot.'
    Examples    = @(
        @{ Task = 'Look at a distribution'; Code = 'Show-Histogram -Distribution Poisson -Mean 4' }
        @{ Task = 'Save observed against expected as a picture'; Code = 'Test-Goodness die.csv | Show-Histogram -Plot die.svg' }
    )
}
