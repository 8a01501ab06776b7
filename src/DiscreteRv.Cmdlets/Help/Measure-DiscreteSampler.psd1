@{
    Synopsis    = 'Times every method on your own weights.'
    Description = 'Returns a row for each method. One that does not suit the weights says why, and a slow one is cut short.'
    Examples    = @(
        @{ Task = 'Compare three methods'; Code = 'Measure-DiscreteSampler loot.csv -Method alias, guide, buckets' }
    )
}
