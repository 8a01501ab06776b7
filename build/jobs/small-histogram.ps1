# Jobs on a small histogram, where start-up counts.

# Weldon's dice, as published by Pearson (1900).
$weldon = 185, 1149, 3265, 5475, 6114, 5194, 3067, 1331, 403, 105, 18
foreach ($scale in 1, 1000000) {
    @('value,count') + (0..10 | ForEach-Object { "$_,$($weldon[$_] * $scale)" }) | Set-Content "weldon-$scale.csv"
    Measure-Shell discreterv "job-bootstrap-counts-x$scale" "discreterv resample weldon-$scale.csv --statistic mean --threads 1" -Repeats 10
    Measure-Memory "job-bootstrap-counts-x$scale" "discreterv resample weldon-$scale.csv --statistic mean"
}

Measure-Shell scipy job-bootstrap-counts-x1 -Runs 2 ("$python -c 'import numpy, scipy.stats; " +
    "scipy.stats.bootstrap((numpy.repeat(range(11), [$($weldon -join ',')]),), numpy.mean, n_resamples=10000, method=`"percentile`", batch=100)'")
Measure-Shell discreterv job-one-draw 'discreterv sample weldon-1.csv' -Repeats 50
Measure-Shell pandas job-one-draw "$python -c 'import pandas'"
