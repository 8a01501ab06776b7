# Bootstrap intervals from many values.

if ('job-p99-difference' -match $Case) {
    # Two sets of 100,000 latencies in whole milliseconds, as histograms of about 700 values.
    discreterv sample --dist negative-binomial --successes 3 --probability 0.02 -n 1e5 --counts --seed 1 --output before.csv
    discreterv sample --dist negative-binomial --successes 3 --probability 0.019 -n 1e5 --counts --seed 2 --output after.csv
    Set-Content difference.py @'
import numpy, scipy.stats
samples = [numpy.repeat(*numpy.loadtxt(name, int, delimiter=",", skiprows=1).T) for name in ("before.csv", "after.csv")]
def difference(first, second, axis):
    return numpy.percentile(second, 99, axis=axis) - numpy.percentile(first, 99, axis=axis)
print(scipy.stats.bootstrap(samples, difference, n_resamples=10000, method="percentile", batch=20).confidence_interval)
'@
    Measure-Shell discreterv job-p99-difference 'discreterv resample before.csv --versus after.csv --statistic p99 --threads 1' -Repeats 10
    Measure-Shell scipy job-p99-difference "$python difference.py" -Runs 1
}

if ('job-median-of-20000-values' -match $Case) {
    bash -c 'seq 20000 > values.txt'
    Measure-Shell discreterv job-median-of-20000-values 'discreterv resample values.txt --statistic median'
}
