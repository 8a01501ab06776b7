# Help for parameters that several cmdlets share. Any other parameter takes the help of its flag, from Core's catalogue.
@{
    Source      = 'A file, the name of a distribution, or a table, distribution, sampler, dictionary or list of objects.'
    Path        = 'Files to read: CSV or other delimited text, JSON, a workbook, Parquet or a printed histogram, gzipped or not. Several files are one input.'
    LiteralPath = 'Files to read, with no wildcards.'
    InputObject = 'Records, other objects, bare values, a dictionary of weights, or a table, distribution, histogram or sampler that another cmdlet made.'
    Items       = "Values and weights in place of a file: a dictionary, an array of whole values or objects, or one text such as 'heads=3,tails=1'."
    Value       = 'The column or property of values, its position from 1, or a script block that gets the object as $_.'
    Weight      = 'The column or property of weights, its position from 1, a script block that gets the object as $_, or a list with one weight for each object. By default, the one named weight, count, freq, frequency, probability, prob, chance or n.'
    By          = 'Do the job for each group of one or more columns, properties or script blocks. Results get a Group property, or one for each column.'
    Mass        = 'A distribution of your own from -Min (0): a formula in k, or a script block that gets the value as $k or $_. With -Max the masses are weights; without, they must sum to 1.'
    Random      = 'A stream from New-RandomStream, which goes on from one call to the next.'
    Format      = 'Return lines of text in this format instead of objects: text, csv, tsv, json or jsonl.'
    Quiet       = 'Hide the notes on how the input was read, which are otherwise warnings.'
    Sampler     = 'A sampler from New-DynamicSampler.'
    WhatIf      = 'Say what would be written or changed, and do nothing.'
    Confirm     = 'Ask before writing a file or changing a sampler.'
    PassThru    = 'Return the sampler.'
}
