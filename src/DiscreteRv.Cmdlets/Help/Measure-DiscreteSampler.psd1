@{
    Synopsis    = 'Times every method on your own weights.'
    Description = 'Returns a row for each method. One that does not suit the weights says why, and a slow one is cut short.'
    Outputs     = 'For each method, the nanoseconds that it takes to build, to draw and to update, and its Bytes.'
    Examples    = @(
        @{ Task = 'Compare three methods'; Code = 'Measure-DiscreteSampler loot.csv -Method alias, guide, buckets' }
    )
}
